import type { ColumnUse, ReadingSettings } from '@motorlife/domain';
import type { CarriedRow } from '@motorlife/evidence';
import type { Message } from '@motorlife/messages';
import type { LogFacts, LogOutline } from '@motorlife/runner';
import { isNotNull } from 'drizzle-orm';
import { bigint, index, integer, json, pgTable, text, unique } from 'drizzle-orm/pg-core';
import { createdAt, id } from '../platform/database/columns.ts';
import { declareTable } from '../platform/database/table-declaration.ts';
import { datasetId } from './datasets.ts';
import { files } from './files.ts';

// Not `VERSION`, since drizzle-kit loads this file unbundled.
declare const MOTORLIFE_VERSION: string;

export const imports = pgTable(
  'imports',
  {
    id: id(),
    datasetId: datasetId(),
    fileId: text()
      .notNull()
      .references(() => files.id),
    name: text().notNull(),
    size: bigint({ mode: 'number' }).notNull(),
    kind: text({ enum: ['life', 'log', 'events'] }).notNull(),
    reading: json().$type<ReadingSettings>().notNull(),
    columns: json().$type<readonly ColumnUse[]>().notNull(),
    /** The headers that hold values and have no role. Null for 0.1.0, and for logs, whose criteria decide it. */
    unusedColumns: json().$type<readonly string[]>(),
    warnings: json().$type<readonly Message[]>().notNull(),
    log: json().$type<LogFacts>(),
    /** Its failure records or events. */
    recordCount: integer().notNull(),
    /** It is valid from this version of the dataset up to, and not in, `retiredIn`. So are its records and events. */
    addedIn: integer().notNull(),
    retiredIn: integer(),
    retirement: text({ enum: ['superseded', 'replaced', 'removed'] }),
    /** Without the rows that kept their places in a table that grew. */
    carried: json().$type<readonly CarriedRow[]>(),
    /** This and `copies` only save reading, so the trail leaves them out. Null until the log is first compared. */
    outline: json().$type<LogOutline>(),
    /** The ids of other files that were found to hold the same log. */
    copies: json().$type<readonly string[]>(),
    /** The latest release that is known to read the file as it is stored. Null for 0.1.0. */
    readBy: text().$defaultFn(() => MOTORLIFE_VERSION),
    createdAt: createdAt(),
  },
  (table) => [
    unique('imports_version').on(table.datasetId, table.addedIn),
    index().on(table.datasetId, table.retiredIn).where(isNotNull(table.retiredIn)),
  ],
);
export type ImportRow = typeof imports.$inferSelect;

export const IMPORTS_TABLE = declareTable(imports, {
  isBackedUp: true,
  audit: {
    type: 'import',
    fields: [
      'datasetId',
      'fileId',
      'name',
      'size',
      'kind',
      'reading',
      'columns',
      'warnings',
      'log',
      'recordCount',
      'addedIn',
      'retiredIn',
      'retirement',
      'unusedColumns',
      'carried',
    ],
    verification: { key: ['id'] },
  },
});
