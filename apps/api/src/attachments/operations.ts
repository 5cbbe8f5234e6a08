import { and, eq } from 'drizzle-orm';
import { changed } from '../audit/fields.ts';
import type { Writing } from '../audit/write.ts';
import type { Sql } from '../database/database.ts';
import { openDataset } from '../datasets/change-dataset.ts';
import { refusalOf } from '../faults.ts';
import { files } from '../files/tables.ts';
import type { Context } from '../graphql/context.ts';
import { arg, Ctx, field, ID, inputType, mutation, operations, optional } from '../graphql/declare.ts';
import { checkedName, demand } from '../graphql/inputs.ts';
import { payloadOf } from '../graphql/messages.ts';
import { latestRevision } from '../records/revisions.ts';
import { failureRecords, motorEvents } from '../records/tables.ts';
import { idOf } from '../records/validity.ts';
import { reviews } from '../reviews/tables.ts';
import { attachments } from './tables.ts';
import { Attachment } from './types.ts';

const LONGEST_NOTE = 4000;

@inputType('AttachmentInput', 'A file, and exactly one thing that it belongs to.')
class AttachmentInput {
  @field(() => ID, 'From `POST /files`.') fileId!: string;
  @optional(() => ID, 'A failure record.') failureRecordId?: string | null;
  @optional(() => ID, 'A motor event.') motorEventId?: string | null;
  @optional(() => ID, 'A review.') reviewId?: string | null;
  @optional(() => String, 'By default that of its latest upload.') name?: string | null;
  @optional(() => String, 'What it shows.') note?: string | null;
}

async function subjectOf(sql: Sql, { failureRecordId, motorEventId, reviewId }: AttachmentInput) {
  const ids = [failureRecordId, motorEventId, reviewId].filter((id) => typeof id === 'string');
  demand(ids.length === 1, 'input', ids, 'failureRecordId | motorEventId | reviewId');
  const id = ids[0]!;
  if (id === reviewId) {
    const [review] = await sql.select().from(reviews).where(eq(reviews.id, id));
    if (!review) throw refusalOf('input.reviewId', 'not_found', { type: 'Review', id });
    return { subjectType: 'review', subjectId: id, datasetId: review.datasetId, fitId: review.fitId } as const;
  }
  const [subjectType, table, type, key] =
    id === failureRecordId
      ? (['failure_record', failureRecords, 'FailureRecord', 'failureRecordId'] as const)
      : (['motor_event', motorEvents, 'MotorEvent', 'motorEventId'] as const);
  const row = await latestRevision(sql, table, id);
  if (!row) throw refusalOf(`input.${key}`, 'not_found', { type, id });
  return { subjectType, subjectId: idOf(row), datasetId: row.datasetId };
}

async function attach(writing: Writing, input: AttachmentInput) {
  const { sql, actor: author } = writing;
  const note = input.note?.trim() || null;
  demand((note?.length ?? 0) <= LONGEST_NOTE, 'input.note', note, `≤ ${LONGEST_NOTE} ×`);
  const [file] = await sql.select().from(files).where(eq(files.id, input.fileId));
  if (!file) throw refusalOf('input.fileId', 'not_found', { type: 'File', id: input.fileId });
  const name = checkedName((input.name ?? file.name).replace(/^.*[\\/]/, ''), 'input.name', 255);
  const subject = await subjectOf(sql, input);
  await openDataset(writing, subject.datasetId, 'input');
  const isSame = and(eq(attachments.subjectId, subject.subjectId), eq(attachments.fileId, file.id));
  const [earlier] = await sql.select().from(attachments).where(isSame);
  if (earlier) return earlier;
  const [attachment] = await sql
    .insert(attachments)
    .values({ ...subject, fileId: file.id, name, note, author })
    .returning();
  writing.log('attachment.add', [changed('attachment', null, attachment!)], note);
  return attachment!;
}

const AttachmentPayload = payloadOf('AttachmentPayload', { attachment: [() => Attachment, 'The attachment.'] });

@operations
export class AttachmentOperations {
  @mutation(
    'engineer',
    () => AttachmentPayload,
    'Attaches a file. It makes no fit stale. The same file is attached once.',
  )
  async attachmentAdd(
    @arg('input', () => AttachmentInput, 'The file and its place.') input: AttachmentInput,
    @Ctx() context: Context,
  ) {
    return { attachment: await context.write((writing) => attach(writing, input)) };
  }
}
