import { doublePrecision, index, json, pgTable, primaryKey, text, unique } from 'drizzle-orm/pg-core';
import { createdAt, id, sequence } from '../platform/database/columns.ts';
import { declareTable } from '../platform/database/table-declaration.ts';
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

export const MOTORS_TABLE = declareTable(motors, {
  isBackedUp: true,
  audit: { type: 'motor', fields: ['designId', 'serial', 'attributes'], verification: { key: ['id'] } },
});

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

export const TEST_RUNS_TABLE = declareTable(testRuns, {
  isBackedUp: true,
  audit: {
    type: 'test_run',
    fields: ['datasetId', 'motorId', 'bench', 'temperature', 'speed', 'load'],
    verification: { key: ['id'] },
  },
});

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

export const TEST_RUN_LOGS_TABLE = declareTable(testRunLogs, {
  isBackedUp: true,
  audit: { type: 'test_run_log', fields: ['testRunId', 'importId'], verification: { key: ['testRunId', 'importId'] } },
});
