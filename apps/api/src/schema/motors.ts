import { doublePrecision, index, json, pgTable, primaryKey, text, unique } from 'drizzle-orm/pg-core';
import { createdAt, id, sequence } from '../platform/database/columns.ts';
import { datasetId } from './datasets.ts';
import { designs } from './designs.ts';
import { imports } from './imports.ts';

export const motors = pgTable(
  'motors',
  {
    id: id(),
    designId: text()
      .notNull()
      .references(() => designs.id),
    serial: text().notNull(),
    attributes: json().$type<Record<string, string>>().notNull().default({}),
    createdAt: createdAt(),
  },
  (table) => [unique('motors_serial').on(table.designId, table.serial)],
);
export type MotorRow = typeof motors.$inferSelect;

export const testRuns = pgTable(
  'test_runs',
  {
    id: id(),
    sequence: sequence(),
    datasetId: datasetId(),
    motorId: text()
      .notNull()
      .references(() => motors.id),
    bench: text(),
    temperature: doublePrecision(),
    speed: doublePrecision(),
    load: doublePrecision(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.datasetId, table.sequence), index().on(table.motorId, table.sequence)],
);
export type TestRunRow = typeof testRuns.$inferSelect;

export const testRunLogs = pgTable(
  'test_run_logs',
  {
    testRunId: text()
      .notNull()
      .references(() => testRuns.id),
    importId: text()
      .notNull()
      .references(() => imports.id),
  },
  (table) => [primaryKey({ columns: [table.testRunId, table.importId] })],
);
