import { eq, sql } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import { attachmentRevisions } from '../../schema/attachments.ts';

/** Of a row of `attachments`: that it is not withdrawn. */
export const IS_STANDING = sql`not coalesce((select is_withdrawn from attachment_revisions
  where attachment_revisions.attachment_id = attachments.id order by attachment_revisions.sequence desc limit 1), false)`;

/** Oldest first. */
export const revisionsOfAttachment = (database: Sql, id: string) =>
  database
    .select()
    .from(attachmentRevisions)
    .where(eq(attachmentRevisions.attachmentId, id))
    .orderBy(attachmentRevisions.sequence);
