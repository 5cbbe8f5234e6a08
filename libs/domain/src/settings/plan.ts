import { refusal } from '@motorlife/messages';
import * as z from 'zod/mini';
import { check } from './check.ts';
import { fittingSchema, whole } from './fitting.ts';
import { number, text } from './values.ts';

const { target, shape, confidence_level, equivalent, language } = fittingSchema.shape;

const planSchema = z.object({
  target,
  shape,
  confidence_level,
  units: z.optional(whole('1, 2, 3, …', 1, 1e9)),
  test_time: z.optional(number('> 0', (time) => time > 0)),
  failures_allowed: z._default(whole('0, 1, 2, …', 0, 1e6), 0),
  time_unit: z._default(text('h, cycles, km, …'), 'h'),
  equivalent,
  language,
});

/** What sizes a demonstration test. Exactly one of `units` and `test_time` is given. */
export type PlanSettings = Omit<z.output<typeof planSchema>, 'target'> & { target: string; shape: number };

export const PLAN_SETTING_KEYS: readonly string[] = Object.keys(planSchema.shape);

/** Checks the settings of `plan`. A null counts as not given. */
export function parsePlanSettings(raw: Readonly<Record<string, unknown>>): PlanSettings {
  const given = Object.entries(raw).filter(([, value]) => (value ?? null) !== null);
  const settings = check(planSchema, Object.fromEntries(given), '');
  const { target, shape, units, test_time, failures_allowed } = settings;
  if (target === undefined || shape === undefined) throw refusal('plan_needs_target_and_shape', {});
  if (typeof target !== 'string') throw refusal('plan_takes_one_target', {});
  if ((units === undefined) === (test_time === undefined)) throw refusal('plan_needs_units_or_time', {});
  if (units !== undefined && units <= failures_allowed)
    throw refusal('plan_too_few_units', { units, failures_allowed });
  return { ...settings, target, shape };
}
