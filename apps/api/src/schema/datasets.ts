import { boolean, index, integer, pgTable, primaryKey, text, unique } from 'drizzle-orm/pg-core';
import { createdAt, id, sequence } from '../platform/database/columns.ts';
import { declareTable } from '../platform/database/table-declaration.ts';
import { designs } from './designs.ts';

export const datasets = pgTable(
  'datasets',
  {
    id: id(),
    sequence: sequence(),
    designId: text()
      .notNull()
      .references(() => designs.id),
    name: text().notNull(),
    /** Null until it is given or the first data settle it. */
    timeUnit: text(),
    version: integer().notNull().default(0),
    /** The failure records that are valid now, kept so that no request has to count a million rows. */
    recordCount: integer().notNull().default(0),
    isArchived: boolean().notNull().default(false),
    createdAt: createdAt(),
  },
  (table) => [unique('datasets_name').on(table.designId, table.name), index().on(table.designId, table.sequence)],
);
export type DatasetRow = typeof datasets.$inferSelect;

export const DATASETS_TABLE = declareTable(datasets, {
  isBackedUp: true,
  audit: {
    type: 'dataset',
    fields: ['designId', 'name', 'timeUnit', 'version', 'recordCount', 'isArchived'],
    verification: { key: ['id'] },
  },
});

export const datasetId = () =>
  text()
    .notNull()
    .references(() => datasets.id);
const tally = () => integer().notNull().default(0);

/** What each version changed. Append-only. */
export const datasetVersions = pgTable(
  'dataset_versions',
  {
    datasetId: datasetId(),
    version: integer().notNull(),
    recordsAdded: tally(),
    recordsCorrected: tally(),
    recordsRemoved: tally(),
    logsAdded: tally(),
    logsRemoved: tally(),
    eventsChanged: tally(),
    testRunsChanged: tally(),
    createdAt: createdAt(),
  },
  (table) => [primaryKey({ columns: [table.datasetId, table.version] })],
);

export const DATASET_VERSIONS_TABLE = declareTable(datasetVersions, { isBackedUp: true, audit: null });

export const idempotencyKeys = pgTable(
  'idempotency_keys',
  { datasetId: datasetId(), key: text().notNull(), requestDigest: text().notNull(), outcome: text().notNull() },
  (table) => [primaryKey({ columns: [table.datasetId, table.key] })],
);

export const IDEMPOTENCY_KEYS_TABLE = declareTable(idempotencyKeys, { isBackedUp: true, audit: null });
