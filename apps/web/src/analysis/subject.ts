import { graphql } from '../api/graphql.ts';
import type { ResultOf } from '../api/graphql.ts';

export const SubjectQuery = graphql(`
  query AnalysisSubject($id: ID!, $from: ID!) {
    dataset(id: $id) {
      id
      timeUnit
      isArchived
      failureRecords(first: 0) {
        totalCount
      }
      loggedMotors(first: 0) {
        totalCount
      }
      design {
        id
        isArchived
        defaultCriteria
        ratedEfficiency
        referenceDataset {
          id
        }
        target {
          percent
          life
          unit
        }
      }
    }
    from: fit(id: $from) {
      createdAt
      result
      dataset {
        id
      }
    }
    latest: fits(first: 1, filter: { datasetId: $id }) {
      nodes {
        createdAt
        result
      }
    }
  }
`);
export type Subject = NonNullable<ResultOf<typeof SubjectQuery>['dataset']>;
