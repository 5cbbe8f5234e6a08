import { and, eq, sql } from 'drizzle-orm';
import { ActorType } from '../audit/actor-type.ts';
import type { Sql } from '../database/database.ts';
import { files } from '../files/tables.ts';
import type { Context } from '../graphql/context.ts';
import { Ctx, DateTime, field, Float, ID, objectType, optional, Root } from '../graphql/declare.ts';
import type { Place } from '../records/validity.ts';
import { attachments } from './tables.ts';
import type { AttachmentRow } from './tables.ts';

@objectType(
  'Attachment',
  'A file that backs a record, an event or a review, such as a teardown photo. It stays for ever.',
)
export class Attachment {
  @field(() => ID, 'Opaque.') id!: string;
  @field(() => String, "The file's name.") name!: string;
  @field(() => ID, 'Its SHA-256.') fileId!: string;
  @optional(() => String, 'What it shows.') note?: string;
  @field(() => ActorType, 'Who attached it.') author!: object;
  @field(() => DateTime, 'When it was attached.') createdAt!: Date;

  @field(() => Float, 'In bytes.')
  async size(@Root() { fileId }: AttachmentRow, @Ctx() context: Context) {
    return (await context.byId(files, fileId))!.size;
  }

  @field(() => String, 'Its path on this server.')
  url(@Root() { id }: AttachmentRow) {
    return `/attachments/${id}`;
  }
}

export const attachmentsOfReview = (database: Sql, id: string) =>
  database.select().from(attachments).where(eq(attachments.subjectId, id)).orderBy(attachments.sequence);

/** With those that the same row got before its file grew. */
export function attachmentsOfRecord(database: Sql, { datasetId, addedIn, position }: Place) {
  const earlierSelves = sql`(with recursive selves(added_in) as (select ${addedIn}::int union
      select imports.added_in from imports join selves on imports.retired_in = selves.added_in
      where imports.dataset_id = ${datasetId} and imports.retirement = 'superseded')
    select ${datasetId}::text || '.' || added_in || ${`.${position}`}::text from selves)`;
  return database
    .select()
    .from(attachments)
    .where(and(eq(attachments.datasetId, datasetId), sql`${attachments.subjectId} in ${earlierSelves}`))
    .orderBy(attachments.sequence);
}
