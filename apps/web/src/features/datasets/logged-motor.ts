import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { UsedRecord } from '../evidence/evidence.tsx';

export const LoggedMotors = graphql(
  `
    query LoggedMotors($id: ID!, $settings: AnalysisSettingsInput, $serial: String, $after: String) {
      dataset(id: $id) {
        loggedMotors(first: 25, after: $after, settings: $settings, serial: $serial) {
          nodes {
            serial
            headers
            isRemoved
            record {
              ...UsedRecord
            }
            failure {
              message
            }
            warnings {
              code
              message
            }
          }
          totalCount
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [UsedRecord],
);
export type LoggedMotor = NonNullable<ResultOf<typeof LoggedMotors>['dataset']>['loggedMotors']['nodes'][number];
