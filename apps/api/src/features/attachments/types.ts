import { and, eq, inArray } from 'drizzle-orm';
import { ActorType } from '../../platform/graphql/actor-type.ts';
import type { Sql } from '../../platform/database/database.ts';
import { files } from '../../schema/files.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { arg, Ctx, DateTime, field, Float, ID, Int, objectType, optional, Root } from '../../platform/graphql/declare.ts';
import { lineageOf } from '../records/lineage.ts';
import { idOf } from '../records/validity.ts';
import type { Place } from '../records/validity.ts';
import { IS_STANDING, revisionsOfAttachment } from './standing.ts';
import { attachments } from '../../schema/attachments.ts';
import type { AttachmentRow } from '../../schema/attachments.ts';

@objectType('AttachmentRevision', 'A change to an attachment: another note, its withdrawal or its return.')
class AttachmentRevision {
  @optional(() => String, 'Its note from then on.') note?: string;
  @field(() => Boolean, 'Whether it is withdrawn from then on.') isWithdrawn!: boolean;
  @field(() => String, 'Why.') reason!: string;
  @field(() => ActorType, 'Who changed it.') author!: object;
  @field(() => DateTime, 'When.') createdAt!: Date;
}

@objectType(
  'Attachment',
  'A file that backs a record, an event or a review, such as a teardown photo. It can be withdrawn, but never deleted.',
)
export class Attachment {
  @field(() => ID, 'Opaque.') id!: string;
  @field(() => String, "The file's name.") name!: string;
  @field(() => ID, 'Its SHA-256.') fileId!: string;
  @field(() => ActorType, 'Who attached it.') author!: object;
  @field(() => DateTime, 'When it was attached.') createdAt!: Date;

  @optional(() => String, 'What it shows.')
  async note(@Root() attachment: AttachmentRow, @Ctx() context: Context) {
    return ((await revisionsOfAttachment(context.sql, attachment.id)).at(-1) ?? attachment).note;
  }

  @field(() => Boolean, 'Whether it was withdrawn as wrong.')
  async isWithdrawn(@Root() { id }: AttachmentRow, @Ctx() context: Context) {
    return (await revisionsOfAttachment(context.sql, id)).at(-1)?.isWithdrawn ?? false;
  }

  @field(() => Int, 'From 1. Each of `changes` adds one.')
  async revision(@Root() { id }: AttachmentRow, @Ctx() context: Context) {
    return (await revisionsOfAttachment(context.sql, id)).length + 1;
  }

  @field(() => [AttachmentRevision], 'What was done to it since it was attached, oldest first.')
  changes(@Root() { id }: AttachmentRow, @Ctx() context: Context) {
    return revisionsOfAttachment(context.sql, id);
  }

  @field(() => Float, 'In bytes.')
  async size(@Root() { fileId }: AttachmentRow, @Ctx() context: Context) {
    return (await context.byId(files, fileId))!.size;
  }

  @field(() => String, 'Its path on this server.')
  url(@Root() { id }: AttachmentRow) {
    return `/attachments/${id}`;
  }
}

export const includeWithdrawn = arg(
  'includeWithdrawn',
  () => Boolean,
  'Whether to list the withdrawn ones too.',
  false,
);
const listed = (withWithdrawn: boolean) => (withWithdrawn ? undefined : IS_STANDING);

export const attachmentsOfReview = (database: Sql, id: string, withWithdrawn: boolean) =>
  database
    .select()
    .from(attachments)
    .where(and(eq(attachments.subjectId, id), listed(withWithdrawn)))
    .orderBy(attachments.sequence);

/** With those that the same row got in earlier versions of its file. */
export async function attachmentsOfRecord(database: Sql, place: Place, withWithdrawn = false) {
  const selves = [place, ...(await lineageOf(database, place.datasetId)).earlierSelves(place)];
  return database
    .select()
    .from(attachments)
    .where(and(inArray(attachments.subjectId, selves.map(idOf)), listed(withWithdrawn)))
    .orderBy(attachments.sequence);
}
