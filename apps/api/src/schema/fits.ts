import type { AnalysisResult, Settings } from '@motorlife/domain';
import type { AuditActor, PinnedMission } from '@motorlife/evidence';
import type { Covariance } from '@motorlife/weibull';
import { index, integer, json, pgTable, text, unique } from 'drizzle-orm/pg-core';
import { createdAt, id, sequence } from '../platform/database/columns.ts';
import { declareTable } from '../platform/database/table-declaration.ts';
import { datasetId } from './datasets.ts';

/** Append-only. */
export const fits = pgTable(
  'fits',
  {
    id: id(),
    sequence: sequence().unique('fits_sequence'),
    datasetId: datasetId(),
    datasetVersion: integer().notNull(),
    /** See `seriesOf` and `trialSeriesOf`. */
    series: text().notNull(),
    /** Its place in that series, from 1. */
    ordinal: integer().notNull(),
    author: json().$type<AuditActor>().notNull(),
    settings: json().$type<Settings>().notNull(),
    /** What the setting `mission` named when the fit was made. */
    mission: json().$type<PinnedMission>(),
    engineVersion: text().notNull(),
    recordsDigest: text().notNull(),
    /** The stored file that holds the records used, with their evidence. */
    snapshot: text().notNull(),
    /** `json` keeps the order of keys, so that the export has the command line's bytes. */
    result: json().$type<AnalysisResult>().notNull(),
    resultDigest: text().notNull(),
    covariance: json().$type<Covariance>(),
    /** What 0.1.0 wrote, which its trail holds too. A withdrawal alters what changed, so `changesOf` works it out. */
    changes: json(),
    createdAt: createdAt(),
  },
  (table) => [
    unique('fits_ordinal').on(table.datasetId, table.series, table.ordinal),
    index().on(table.datasetId, table.sequence),
  ],
);
export type FitRow = typeof fits.$inferSelect;

export const FITS_TABLE = declareTable(fits, {
  isBackedUp: true,
  audit: {
    type: 'fit',
    fields: [
      'datasetId',
      'datasetVersion',
      'series',
      'ordinal',
      'author',
      'settings',
      'mission',
      'engineVersion',
      'recordsDigest',
      'snapshot',
      'resultDigest',
      'covariance',
      'changes',
      'createdAt',
    ],
    verification: { key: ['id'], digest: { field: 'resultDigest', of: 'result' } },
  },
});
