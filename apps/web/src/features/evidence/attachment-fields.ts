import { graphql, type ResultOf } from '../../shared/api/graphql.ts';

export const AttachmentFields = graphql(`
  fragment AttachmentFields on Attachment {
    id
    name
    note
    url
    revision
    isWithdrawn
    changes {
      reason
    }
  }
`);

export type Attachment = ResultOf<typeof AttachmentFields>;
