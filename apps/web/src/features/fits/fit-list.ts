import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { FitSummary } from './fragments.ts';
import { Judged } from './judged.ts';

const ChangedFit = graphql(
  `
    fragment ChangedFit on Fit {
      ...FitSummary
      series
      targets {
        ...Judged
      }
      changes {
        motors {
          kind
          count
          serials
        }
        eventsChanged
        testRunsChanged
        previousEngineVersion
        settings {
          name
          before
          after
        }
      }
    }
  `,
  [FitSummary, Judged],
);

export type ChangedFit = ResultOf<typeof ChangedFit>;

/** Lists fits, newest first. */
export const FitList = graphql(
  `
    query FitList($filter: FitFilterInput!, $first: Int!, $after: String) {
      fits(filter: $filter, first: $first, after: $after) {
        nodes {
          ...ChangedFit
          dataset {
            id
            name
          }
        }
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [ChangedFit],
);
