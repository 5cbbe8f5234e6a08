import { checkCombinations, parseSettings, readEquivalent, READING_KEYS } from '@motorlife/analysis';
import type { CriteriaSettings, ReadingSettings, Settings } from '@motorlife/analysis';
import { ageUnit, convert } from '@motorlife/ingest';
import { InputError, message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { DesignRow } from '../designs/tables.ts';
import { FieldError } from '../faults.ts';
import { camelCase } from '../graphql/inputs.ts';

type Raw = Readonly<Record<string, unknown>>;

/** Runs a check of the settings in the argument `at`, so that its refusal names the field. */
export function inArgument<T>(at: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { params } = error.detail;
    throw new FieldError('setting' in params ? `${at}.${camelCase(String(params.setting))}` : at, error.detail);
  }
}

export const checkedSettings = (raw: Raw, at: string): Settings =>
  inArgument(at, () => {
    const settings = parseSettings(raw);
    checkCombinations(settings);
    return settings;
  });

/** Without `by`, since a dataset is one sample. */
export const readingOf = (settings: ReadingSettings): ReadingSettings =>
  Object.fromEntries(READING_KEYS.filter((key) => key !== 'by').map((key) => [key, settings[key]])) as ReadingSettings;

export function criteriaOf({
  failure_criteria,
  running_when,
  rated_efficiency,
  min_current,
  max_gap,
}: Settings): CriteriaSettings {
  return { failure_criteria, running_when, rated_efficiency, min_current, max_gap };
}

/** A design's target as a setting. It is about the whole motor, and 5,000 h must never be taken for 5,000 km. */
function targetOf({ target }: DesignRow, raw: Raw, timeUnit: string): string | undefined {
  if (target === null || raw.mode !== undefined) return undefined;
  const life = convert(target.life, ageUnit(target.unit), ageUnit(timeUnit));
  if (!Number.isNaN(life)) return `b${target.percent}=${life}`;
  const other = typeof raw.equivalent === 'string' ? readEquivalent(raw.equivalent)?.unit : undefined;
  const otherLife = other === undefined ? NaN : convert(target.life, ageUnit(target.unit), ageUnit(other));
  return Number.isNaN(otherLife) ? undefined : `b${target.percent}=${otherLife}${other}`;
}

/** Tells of a design's target that a whole-motor fit could not be judged against. */
export const targetWarnings = (settings: Settings, { target }: DesignRow, timeUnit: string): Message[] =>
  target !== null && settings.target === undefined && settings.mode === undefined
    ? [message('design_target_unused', { unit: target.unit, time_unit: timeUnit })]
    : [];

/** The settings that were given, with the design's defaults for those that were not. */
export function withDefaults(raw: Raw, design: DesignRow, timeUnit: string): Raw {
  const defaults = { failure_criteria: design.defaultCriteria, rated_efficiency: design.ratedEfficiency };
  return { ...defaults, target: targetOf(design, raw, timeUnit), ...raw };
}
