import { idOf } from '@motorlife/evidence';
import { and, eq } from 'drizzle-orm';
import type { Scope } from '../../platform/access/scope.ts';
import type { Sql } from '../../platform/database/database.ts';
import { insertRow, selectRow } from '../../platform/database/rows.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkedName, checkedReason, demand } from '../../platform/errors/input-checks.ts';
import { attachmentRevisions, attachments, type AttachmentRow } from '../../schema/attachments.ts';
import { changed } from '../../schema/changed.ts';
import { files } from '../../schema/files.ts';
import { failureRecords, motorEvents } from '../../schema/records.ts';
import { reviews } from '../../schema/reviews.ts';
import { openDataset } from '../datasets/change-dataset.ts';
import { latestRevision } from '../records/revisions.ts';
import { AttachmentEditArgs, type AttachmentInput } from './inputs.ts';
import { revisionsOfAttachments } from './reading.ts';

const LONGEST_NOTE = 4000;

function checkedNote(text: string | null | undefined, field: string): string | null {
  const note = text?.trim() || null;
  demand((note?.length ?? 0) <= LONGEST_NOTE, field, note, `≤ ${LONGEST_NOTE} ×`);
  return note;
}

async function subjectOf(sql: Sql, { failureRecordId, motorEventId, reviewId }: AttachmentInput) {
  const ids = [failureRecordId, motorEventId, reviewId].filter((id) => typeof id === 'string');
  demand(ids.length === 1, 'input', ids, 'failureRecordId | motorEventId | reviewId');
  const id = ids[0]!;
  if (id === reviewId) {
    const review = await selectRow(sql, reviews, id);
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

export function attach(scope: Scope, input: AttachmentInput): Promise<AttachmentRow> {
  return scope.write(async (writing) => {
    const { sql, actor: author } = writing;
    const note = checkedNote(input.note, 'input.note');
    const file = await selectRow(sql, files, input.fileId);
    if (!file) throw refusalOf('input.fileId', 'not_found', { type: 'File', id: input.fileId });
    const name = checkedName((input.name ?? file.name).replace(/^.*[\\/]/, ''), 'input.name', 255);
    if (file.size === 0) throw refusalOf('input.fileId', 'attachment_empty', { name });
    const subject = await subjectOf(sql, input);
    await openDataset(writing, subject.datasetId, 'input');
    const isSame = and(eq(attachments.subjectId, subject.subjectId), eq(attachments.fileId, file.id));
    const [earlier] = await sql.select().from(attachments).where(isSame);
    if (earlier) {
      const last = (await revisionsOfAttachments(sql, [earlier.id])).at(-1);
      if (last?.isWithdrawn)
        throw refusalOf('input.fileId', 'attachment_withdrawn', { by: last.author.name, reason: last.reason });
      // Passing over a new note in silence would lose it.
      if (note !== null && note !== (last ?? earlier).note)
        throw refusalOf('input.note', 'attached_already', { name: earlier.name });
      return earlier;
    }
    const attachment = await insertRow(sql, attachments, { ...subject, fileId: file.id, name, note, author });
    writing.log('attachment.add', [changed('attachment', null, attachment)], note);
    return attachment;
  });
}

/** Adds a revision. An edit that changes nothing writes nothing, so a retry is safe. Only `correct` takes a note. */
export function reviseAttachment(
  scope: Scope,
  verb: 'correct' | 'withdraw' | 'restore',
  { id, expectedRevision, ...edit }: AttachmentEditArgs,
  newNote?: string,
): Promise<AttachmentRow> {
  return scope.write(async (writing) => {
    const reason = checkedReason(edit.reason);
    const attachment = await selectRow(writing.sql, attachments, id);
    if (!attachment) throw refusalOf('id', 'not_found', { type: 'Attachment', id });
    await openDataset(writing, attachment.datasetId, 'id');
    const revisions = await revisionsOfAttachments(writing.sql, [id]);
    const revision = revisions.length + 1;
    const last = revisions.at(-1);
    const current = { note: (last ?? attachment).note, isWithdrawn: last?.isWithdrawn ?? false, revision };
    if ((expectedRevision ?? revision) !== revision)
      throw refusalOf('expectedRevision', 'revision_outdated', { expected: expectedRevision!, revision, current });
    if (verb === 'correct' && last?.isWithdrawn)
      throw refusalOf('id', 'attachment_withdrawn', { by: last.author.name, reason: last.reason });
    const note = verb === 'correct' ? checkedNote(newNote, 'note') : current.note;
    const isWithdrawn = verb === 'withdraw';
    const isChange = note !== current.note || isWithdrawn !== current.isWithdrawn;
    if (!isChange) return attachment;
    const { datasetId, subjectId, fitId } = attachment;
    const values = { attachmentId: id, datasetId, subjectId, fitId, note, reason, isWithdrawn, author: writing.actor };
    const added = await insertRow(writing.sql, attachmentRevisions, values);
    writing.log(`attachment.${verb}`, [changed('attachment_revision', null, added)], reason);
    return attachment;
  });
}
