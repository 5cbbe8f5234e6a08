import { checkedPieces, idOf, type Place } from '@motorlife/evidence';
import { refusal } from '@motorlife/messages';
import { and, inArray, sql } from 'drizzle-orm';
import { listLoader, rowLoader } from '../../platform/access/loaders.ts';
import type { Scope } from '../../platform/access/scope.ts';
import { loadRows } from '../../platform/access/selections.ts';
import type { Sql } from '../../platform/database/database.ts';
import {
  attachmentRevisions,
  attachments,
  type AttachmentRevisionRow,
  type AttachmentRow,
} from '../../schema/attachments.ts';
import { earlierSelvesOf } from '../records/lineage.ts';

/** Of a row of `attachments`: that it is not withdrawn. */
export const IS_STANDING = sql`not coalesce((select is_withdrawn from attachment_revisions
  where attachment_revisions.attachment_id = attachments.id order by attachment_revisions.sequence desc limit 1), false)`;

/** Oldest first. */
export const revisionsOfAttachments = (database: Sql, ids: string[]) =>
  database
    .select()
    .from(attachmentRevisions)
    .where(inArray(attachmentRevisions.attachmentId, ids))
    .orderBy(attachmentRevisions.sequence);

export const changesOfAttachment = listLoader(
  (revision: AttachmentRevisionRow) => revision.attachmentId,
  revisionsOfAttachments,
);

/** Those of a review, or of several states of one record or event. Oldest first. */
export function attachmentsOf(scope: Scope, subjectIds: string[], includeWithdrawn: boolean): Promise<AttachmentRow[]> {
  const where = and(inArray(attachments.subjectId, subjectIds), includeWithdrawn ? undefined : IS_STANDING);
  return loadRows(scope, attachments, { where, orderBy: [attachments.sequence] });
}

/** With those that the same row got in earlier versions of its file. */
export async function attachmentsOfRecord(scope: Scope, place: Place, includeWithdrawn: boolean) {
  const selves = [place, ...(await earlierSelvesOf(scope, place))];
  return attachmentsOf(scope, selves.map(idOf), includeWithdrawn);
}

const findAttachment = rowLoader(attachments);

export async function openAttachment(scope: Scope, id: string) {
  const attachment = await findAttachment(scope, id);
  if (!attachment) throw refusal('not_found', { type: 'Attachment', id });
  return { name: attachment.name, pieces: await checkedPieces(scope.platform.store, attachment.fileId) };
}
