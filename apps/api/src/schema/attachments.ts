import type { AuditActor } from '@motorlife/evidence';
import { boolean, index, json, pgTable, text, unique } from 'drizzle-orm/pg-core';
import { createdAt, id, sequence } from '../platform/database/columns.ts';
import { datasetId } from './datasets.ts';
import { files } from './files.ts';

/** Append-only. */
export const attachments = pgTable(
  'attachments',
  {
    id: id(),
    sequence: sequence(),
    datasetId: datasetId(),
    subjectType: text({ enum: ['failure_record', 'motor_event', 'review'] }).notNull(),
    subjectId: text().notNull(),
    /** For an attachment of a review. */
    fitId: text(),
    fileId: text()
      .notNull()
      .references(() => files.id),
    name: text().notNull(),
    note: text(),
    author: json().$type<AuditActor>().notNull(),
    createdAt: createdAt(),
  },
  (table) => [unique('attachments_file').on(table.subjectId, table.fileId)],
);
export type AttachmentRow = typeof attachments.$inferSelect;

/** Append-only. An attachment's latest revision gives its note, and whether it stands. */
export const attachmentRevisions = pgTable(
  'attachment_revisions',
  {
    id: id(),
    sequence: sequence(),
    attachmentId: text()
      .notNull()
      .references(() => attachments.id),
    // The trail is searched by these three, which repeat the attachment's.
    datasetId: datasetId(),
    subjectId: text().notNull(),
    fitId: text(),
    note: text(),
    isWithdrawn: boolean().notNull(),
    reason: text().notNull(),
    author: json().$type<AuditActor>().notNull(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.attachmentId, table.sequence)],
);
export type AttachmentRevisionRow = typeof attachmentRevisions.$inferSelect;
