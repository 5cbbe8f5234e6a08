import type { Level } from '@motorlife/domain';
import type { AuditActor } from '@motorlife/evidence';
import type { MissionOutline } from '@motorlife/runner';
import { bigint, boolean, integer, json, pgTable, text, unique } from 'drizzle-orm/pg-core';
import { createdAt, id, sequence } from '../platform/database/columns.ts';
import { declareTable } from '../platform/database/table-declaration.ts';
import { files } from './files.ts';

export const missions = pgTable('missions', {
  id: id(),
  sequence: sequence().unique('missions_sequence'),
  /** It never changes, since fits and signed reports call the mission by it. */
  name: text().notNull().unique('missions_name'),
  note: text(),
  latestRevision: integer().notNull(),
  isArchived: boolean().notNull().default(false),
  createdAt: createdAt(),
});
export type MissionRow = typeof missions.$inferSelect;

export const MISSIONS_TABLE = declareTable(missions, {
  isBackedUp: true,
  audit: { type: 'mission', fields: ['name', 'note', 'latestRevision', 'isArchived'], verification: { key: ['id'] } },
});

/** What a mission's file holds, for people to read. An analysis reads the file itself. */
export interface Outline extends MissionOutline {
  /** The first rows of a table, each with a level for each of `columns`. A column that cannot be read has nulls. */
  readonly conditions: readonly { readonly share: number; readonly levels: readonly (Level | null)[] }[];
  readonly conditionCount: number;
}

/** Append-only. */
export const missionRevisions = pgTable(
  'mission_revisions',
  {
    id: id(),
    missionId: text()
      .notNull()
      .references(() => missions.id),
    /** From 1. */
    number: integer().notNull(),
    fileId: text()
      .notNull()
      .references(() => files.id),
    fileName: text().notNull(),
    size: bigint({ mode: 'number' }).notNull(),
    /** Equal for tables that read alike, however they were saved. For a log it is `fileId`. */
    contentDigest: text().notNull(),
    outline: json().$type<Outline>().notNull(),
    outlineDigest: text().notNull(),
    /** Null for the first. */
    reason: text(),
    author: json().$type<AuditActor>().notNull(),
    createdAt: createdAt(),
  },
  (table) => [unique('mission_revisions_number').on(table.missionId, table.number)],
);
export type MissionRevisionRow = typeof missionRevisions.$inferSelect;

export const MISSION_REVISIONS_TABLE = declareTable(missionRevisions, {
  isBackedUp: true,
  audit: {
    type: 'mission_revision',
    fields: [
      'missionId',
      'number',
      'fileId',
      'fileName',
      'size',
      'contentDigest',
      'outlineDigest',
      'reason',
      'author',
      'createdAt',
    ],
    verification: { key: ['id'], digest: { field: 'outlineDigest', of: 'outline' } },
  },
});
