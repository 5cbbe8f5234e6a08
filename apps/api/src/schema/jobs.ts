import type { AuditActor } from '@motorlife/evidence';
import type { Message } from '@motorlife/messages';
import { sql } from 'drizzle-orm';
import { doublePrecision, index, integer, json, pgTable, text } from 'drizzle-orm/pg-core';
import { createdAt, id, moment, sequence } from '../platform/database/columns.ts';
import { declareTable } from '../platform/database/table-declaration.ts';
import { datasetId } from './datasets.ts';

export const UNFINISHED = sql.raw("status in ('queued', 'running')");

/** What an import did with one file. */
export interface FileOutcome {
  readonly name: string;
  readonly outcome: 'added' | 'unchanged' | 'extended' | 'replaced';
  readonly importId: string;
}

/** What users see of a job. The queue decides who runs it and when, and can be rebuilt from the unfinished rows. */
export const jobs = pgTable(
  'jobs',
  {
    id: id(),
    sequence: sequence().unique('jobs_sequence'),
    kind: text({ enum: ['import', 'analysis'] }).notNull(),
    datasetId: datasetId(),
    actor: json().$type<AuditActor>().notNull(),
    request: json().$type<object>().notNull(),
    status: text({ enum: ['queued', 'running', 'succeeded', 'failed', 'cancelled'] })
      .notNull()
      .default('queued'),
    stage: text({ enum: ['reading', 'simulating', 'fitting', 'storing'] }),
    progress: doublePrecision().notNull().default(0),
    /** How many bytes of logs other workers have judged for its latest attempt. */
    helpedBytes: doublePrecision().notNull().default(0),
    /** How often a worker has begun it. */
    attempt: integer().notNull().default(0),
    /** How often its worker vanished. */
    crashes: integer().notNull().default(0),
    /** Those of its crashes that it has since got past, and so did not cause. */
    excusedCrashes: integer().notNull().default(0),
    failure: json().$type<Message>(),
    warnings: json().$type<readonly Message[]>().notNull().default([]),
    files: json().$type<readonly FileOutcome[]>().notNull().default([]),
    fitId: text(),
    createdAt: createdAt(),
    /** When its latest attempt began. */
    startedAt: moment(),
    finishedAt: moment(),
  },
  (table) => [
    index().on(table.datasetId, table.sequence),
    index('jobs_unfinished').on(table.sequence).where(UNFINISHED),
  ],
);
export type JobRow = typeof jobs.$inferSelect;

export const JOBS_TABLE = declareTable(jobs, {
  isBackedUp: true,
  audit: {
    type: 'job',
    fields: ['kind', 'datasetId', 'actor', 'request', 'status', 'failure', 'fitId'],
    verification: {
      key: ['id'],
      // A worker leaves no entry when it takes a job up.
      asAudited: (job) => (job.status === 'running' ? { ...job, status: 'queued' } : job),
    },
  },
});
