import { field, ID, inputType, optional } from '../../platform/graphql/declare.ts';

@inputType('AttachmentInput', 'A file, and exactly one thing that it belongs to.')
export class AttachmentInput {
  @field(() => ID, 'From `POST /files`.') fileId!: string;
  @optional(() => ID, 'A failure record.') failureRecordId?: string | null;
  @optional(() => ID, 'A motor event.') motorEventId?: string | null;
  @optional(() => ID, 'A review.') reviewId?: string | null;
  @optional(() => String, 'By default that of its latest upload.') name?: string | null;
  @optional(() => String, 'What it shows.') note?: string | null;
}
