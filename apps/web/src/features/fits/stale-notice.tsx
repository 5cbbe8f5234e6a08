import { graphql } from '../../shared/api/graphql.ts';
import { useGraphQuery } from '../../shared/api/queries.ts';
import { LinkButton } from '../../shared/parts/buttons.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { linkTo } from '../../shared/url/view.ts';
import { fitWords } from './words.ts';

/** Opens the form with a fit's settings. `changes` are members of its draft. */
export const runAgainLink = (datasetId: string, fitId: string, changes?: object): string =>
  linkTo('/analysis', { dataset: datasetId, from: fitId, settings: changes && JSON.stringify(changes) });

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
  const why = useGraphQuery(WhyStale, { fitId }).data?.fit?.whyStale;
  const action = mayRun && (
    <LinkButton size="xs" href={runAgainLink(datasetId, fitId)}>
      {fitWords.runAgain}
    </LinkButton>
  );
  return (
    <Notice tone="warn" action={action}>
      <b>{fitWords.stale}.</b> {why?.message}
    </Notice>
  );
}
