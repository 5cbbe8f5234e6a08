import type { AnalysisResult } from '@motorlife/domain';
import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { parseDraft } from '../../shared/url/draft.ts';
import { useView } from '../../shared/url/view.ts';
import { criteriaOf } from '../criteria/draft.ts';
import { judgingDraft, judgingInput, judgingOf } from '../criteria/judging.ts';

export const DatasetQuery = graphql(`
  query Dataset($id: ID!) {
    dataset(id: $id) {
      id
      name
      version
      timeUnit
      isArchived
      recordedMotors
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

/** A dataset, with what the parts of its page need besides. */
export type Dataset = NonNullable<Answer['dataset']> & {
  readonly latestFit: Answer['fits']['nodes'][number] | undefined;
  readonly mayWrite: boolean;
};

/** The criteria by which the page judges logs: those in the URL, or else the latest fit's, or else the design's. */
export function useJudging({ latestFit, design }: Dataset) {
  const tried = parseDraft(judgingDraft, useView().get('criteria'));
  const fitSettings = (latestFit?.result as AnalysisResult | undefined)?.provenance.settings;
  const draft = tried ?? judgingOf(fitSettings, design);
  const storedSource = latestFit ? 'fit' : 'design';
  const source = tried ? 'view' : storedSource;
  return { draft, source, criteria: criteriaOf(draft.criteria), settings: judgingInput(draft) } as const;
}
