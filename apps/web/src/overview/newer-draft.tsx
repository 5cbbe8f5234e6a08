import { Link } from 'wouter';
import { FitSummary } from '../api/fragments.ts';
import { graphql } from '../api/graphql.ts';
import { useAsk } from '../api/queries.ts';
import { kindName } from '../parts/fit-parts.tsx';
import { figureOf, lifeIn } from '../parts/formats.ts';
import { useWords } from '../shell/language.ts';
import { newerDraft } from './standing.ts';
import { overviewWords } from './words.ts';

const LatestFits = graphql(
  `
    query LatestFits($id: ID!, $kind: FitKind!) {
      design(id: $id) {
        parameterHistory(kind: $kind, first: 16, newestFirst: true) {
          nodes {
            ...FitSummary
          }
        }
      }
    }
  `,
  [FitSummary],
);

/** An approved fit stays the current one whatever later fits find, so the latest of those stands under it. */
export function NewerDraft({ designId, current }: { designId: string; current: FitSummary }) {
  const words = useWords(overviewWords);
  const { data } = useAsk(LatestFits, { id: designId, kind: current.kind });
  const draft = newerDraft(current.id, data?.design?.parameterHistory.nodes ?? []);
  if (!draft) return null;
  return (
    <small>
      <Link href={`/results/${draft.id}`}>
        {words.newerDraft(figureOf(draft.b10, draft, lifeIn(draft.timeUnit)).value)}
      </Link>
      {draft.arrhenius && <small>{kindName(draft)}</small>}
    </small>
  );
}
