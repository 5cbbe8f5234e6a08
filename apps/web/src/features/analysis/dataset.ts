import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { RequirementFields } from '../requirements/requirement.ts';

export const AnalysisDatasetQuery = graphql(
  `
    query AnalysisSubject($id: ID!, $from: ID!) {
      dataset(id: $id) {
        id
        timeUnit
        isArchived
        failureModes
        recordedMotors
        unitsNeedingEquivalent
        headlineFit {
          status
          assumedShape
        }
        failureRecords(first: 0) {
          totalCount
        }
        suspensions: failureRecords(first: 0, status: SUSPENDED) {
          totalCount
        }
        intervals: failureRecords(first: 0, status: INTERVAL) {
          totalCount
        }
        temperatures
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
          requirements {
            ...RequirementFields
          }
        }
      }
      from: fit(id: $from) {
        status
        createdAt
        result
        ownTargets
        isTrial
        dataset {
          id
        }
      }
      fromJob: job(id: $from) {
        createdAt
        settings
        isTrial
        dataset {
          id
        }
      }
      latest: fits(first: 1, filter: { datasetId: $id, isTrial: false }) {
        nodes {
          status
          createdAt
          result
          ownTargets
          isTrial
        }
      }
    }
  `,
  [RequirementFields],
);
export type AnalysisDataset = NonNullable<ResultOf<typeof AnalysisDatasetQuery>['dataset']>;
