import type { Result } from '@motorlife/domain';
import { graphql } from '../../shared/api/graphql.ts';
import type { ResultOf } from '../../shared/api/graphql.ts';
import { parsedDraft } from '../../shared/url/draft.ts';
import { useView } from '../../shared/url/view.ts';
import { criteriaOf, judgingDraft, judgingInput, judgingOf } from '../criteria/draft.ts';

export const DatasetQuery = graphql(`
  query Dataset($id: ID!) {
    dataset(id: $id) {
      id
      name
      version
      timeUnit
      isArchived
      design {
        id
        name
        isArchived
        defaultCriteria
        ratedEfficiency
      }
      failureRecords(first: 0) {
        totalCount
      }
      loggedMotors(first: 0) {
        totalCount
      }
      motorEvents(first: 0) {
        totalCount
      }
      imports(first: 0) {
        totalCount
      }
    }
    allFits: fits(first: 0, filter: { datasetId: $id }) {
      totalCount
    }
    fits(first: 1, filter: { datasetId: $id, isTrial: false }) {
      nodes {
        id
        isStale
        result
      }
    }
  }
`);
type Answer = ResultOf<typeof DatasetQuery>;

/** A dataset as its page's parts see it. */
export type Dataset = NonNullable<Answer['dataset']> & {
  readonly latestFit: Answer['fits']['nodes'][number] | undefined;
  readonly mayWrite: boolean;
};

/** What a log comes to depends on the criteria: those in the URL, else the latest fit's, else the design's. */
export function useJudging({ latestFit, design }: Dataset) {
  const tried = parsedDraft(judgingDraft, useView().get('criteria'));
  const draft = tried ?? judgingOf((latestFit?.result as Result | undefined)?.provenance.settings, design);
  const source = tried ? 'view' : latestFit ? 'fit' : 'design';
  return { draft, source, criteria: criteriaOf(draft.criteria), settings: judgingInput(draft) } as const;
}
