import { json, pgTable, text } from 'drizzle-orm/pg-core';
import { declareTable } from '../platform/database/table-declaration.ts';

export type MotorChangeKind =
  | 'added'
  | 'failed'
  | 'ran_longer'
  | 'taken_off'
  | 'corrected'
  | 'count_raised'
  | 'count_lowered'
  | 'rejudged'
  | 'excluded'
  | 'restored'
  | 'removed';

/** The motors to which one thing happened between two fits. */
export interface MotorChange {
  readonly kind: MotorChangeKind;
  readonly count: number;
  /** Those of the first few that have one. */
  readonly serials: readonly string[];
}

/** A cache of how the motors of two fits differ, which takes reading the records of both. It can be emptied at any time. */
export const fitSteps = pgTable('fit_steps', {
  /** The ids of the earlier and the later fit, with a dot between them. */
  id: text().primaryKey(),
  motors: json().$type<readonly MotorChange[]>().notNull(),
});

export const FIT_STEPS_TABLE = declareTable(fitSteps, { isBackedUp: false, audit: null });
