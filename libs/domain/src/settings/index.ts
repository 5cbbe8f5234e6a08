import type * as z from 'zod/mini';
import { check, checkKeys } from './check.ts';
import { criteriaSchema, resolveCriteria } from './criteria.ts';
import type { CriteriaSettings } from './criteria.ts';
import { fittingSchema } from './fitting.ts';
import type { FittingSettings } from './fitting.ts';
import { poolingSchema } from './pooling.ts';
import type { PoolingSettings } from './pooling.ts';
import { readingSchema } from './reading.ts';
import type { ReadingSettings } from './reading.ts';

export { splitPair } from './values.ts';
export type { CriteriaSettings, FittingSettings, ReadingSettings };

/** Every setting, checked and with its default. It is plain JSON, and parses to itself as a config file. */
export type Settings = ReadingSettings & CriteriaSettings & FittingSettings & PoolingSettings;

export const SETTING_KEYS: readonly string[] = [fittingSchema, criteriaSchema, readingSchema, poolingSchema].flatMap(
  (schema) => Object.keys(schema.shape),
);

export const READING_KEYS = Object.keys(readingSchema.shape) as readonly (keyof ReadingSettings)[];

/** Checks settings from flags, a config file or an API. A null counts as not given. */
export function parseSettings(raw: Readonly<Record<string, unknown>> = {}): Settings {
  checkKeys(raw, SETTING_KEYS, '');
  const part = <S extends z.ZodMiniObject>(schema: S): z.output<S> => {
    const given = Object.entries(raw).filter(([key, value]) => key in schema.shape && (value ?? null) !== null);
    return check(schema, Object.fromEntries(given), '');
  };
  return {
    ...part(fittingSchema),
    ...resolveCriteria(part(criteriaSchema)),
    ...part(readingSchema),
    ...part(poolingSchema),
  };
}
