import { graphql } from '../../shared/api/graphql.ts';
import { useAsk } from '../../shared/api/queries.ts';
import { Notice } from '../../shared/parts/notice.tsx';
import { LinkButton } from '../../shared/parts/page.tsx';
import { linkTo } from '../../shared/url/view.ts';
import { useWords } from '../../shared/words/language.ts';
import { fitWords } from './words.ts';

export const againLink = (datasetId: string, fitId: string): string =>
  linkTo('/analysis', { dataset: datasetId, from: fitId });

const WhyStale = graphql(`
  query WhyStale($fitId: ID!) {
    fit(id: $fitId) {
      whyStale {
        message
      }
    }
  }
`);

export function StaleNotice({ datasetId, fitId, mayRun }: { datasetId: string; fitId: string; mayRun: boolean }) {
  const words = useWords(fitWords);
  const why = useAsk(WhyStale, { fitId }).data?.fit?.whyStale;
  const action = mayRun && (
    <LinkButton size="xs" href={againLink(datasetId, fitId)}>
      {words.runAgain}
    </LinkButton>
  );
  return (
    <Notice tone="warn" action={action}>
      <b>{words.stale}.</b> {why?.message}
    </Notice>
  );
}
