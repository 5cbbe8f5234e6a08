import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import type { Outline } from '../missions/missions.ts';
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
          result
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
        stressColumns {
          name
          unit
          isNumeric
          isLogged
          levels
        }
        loggedMotors(first: 0) {
          totalCount
        }
        design {
          id
          isArchived
          defaultCriteria
          ratedEfficiency
          predecessor {
            name
            headlineFit {
              result
            }
          }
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

/** A dataset, with the missions that it can be carried to. */
export type AnalysisDataset = NonNullable<ResultOf<typeof AnalysisDatasetQuery>['dataset']> & {
  readonly missions: readonly (Outline & { readonly name: string })[];
};
