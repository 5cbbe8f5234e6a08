import type { AuditActor } from '@motorlife/evidence';
import { boolean, index, json, pgTable, text, unique } from 'drizzle-orm/pg-core';
import { createdAt, id, sequence } from '../platform/database/columns.ts';
import { declareTable } from '../platform/database/table-declaration.ts';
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

export const ATTACHMENTS_TABLE = declareTable(attachments, {
  isBackedUp: true,
  audit: {
    type: 'attachment',
    fields: ['datasetId', 'subjectType', 'subjectId', 'fitId', 'fileId', 'name', 'note', 'author', 'createdAt'],
    verification: { key: ['id'] },
  },
});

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

export const ATTACHMENT_REVISIONS_TABLE = declareTable(attachmentRevisions, {
  isBackedUp: true,
  audit: {
    type: 'attachment_revision',
    fields: ['attachmentId', 'datasetId', 'subjectId', 'fitId', 'note', 'isWithdrawn', 'reason', 'author', 'createdAt'],
    verification: { key: ['id'] },
  },
});
