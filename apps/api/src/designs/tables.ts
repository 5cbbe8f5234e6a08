import { boolean, doublePrecision, json, pgTable, text } from 'drizzle-orm/pg-core';
import type { AnyPgColumn } from 'drizzle-orm/pg-core';
import { createdAt, id, sequence } from '../database/columns.ts';

export interface LifeTarget {
  readonly percent: number;
  readonly life: number;
  readonly unit: string;
}

export const designs = pgTable('designs', {
  id: id(),
  sequence: sequence().unique('designs_sequence'),
  name: text().notNull().unique('designs_name'),
  predecessorId: text().references((): AnyPgColumn => designs.id),
  ratedEfficiency: doublePrecision(),
  /** `failure_criteria`, as a config file has it. */
  defaultCriteria: json().$type<object>(),
  target: json().$type<LifeTarget>(),
  attributes: json().$type<Record<string, string>>().notNull().default({}),
  referenceDatasetId: text(),
  isArchived: boolean().notNull().default(false),
  createdAt: createdAt(),
});
export type DesignRow = typeof designs.$inferSelect;
