import { graphql, UserError, type ResultOf } from '../../shared/api/graphql.ts';
import { AttachmentFields } from '../evidence/attachment-fields.ts';

export const StoredRecord = graphql(
  `
    fragment StoredRecord on FailureRecord {
      id
      revision
      isExcluded
      reason
      line
      motorSerial
      time
      start
      entry
      status
      isRemoved
      count
      mode
      temperature
      attributes {
        name
        value
      }
      import {
        name
        fileId
      }
      attachments(includeWithdrawn: true) {
        ...AttachmentFields
      }
    }
  `,
  [AttachmentFields],
);
export type StoredRecord = ResultOf<typeof StoredRecord>;

export const AddRecord = graphql(
  `
    mutation AddRecord($datasetId: ID!, $record: FailureRecordInput!, $key: String) {
      failureRecordsAdd(datasetId: $datasetId, records: [$record], idempotencyKey: $key) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

export const CorrectRecord = graphql(
  `
    mutation CorrectRecord($id: ID!, $revision: Int, $change: FailureRecordChangeInput!, $reason: String!) {
      failureRecordCorrect(id: $id, expectedRevision: $revision, change: $change, reason: $reason) {
        failureRecord {
          revision
        }
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);
