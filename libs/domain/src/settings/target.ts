import { refusal, tidy } from '@motorlife/messages';
import { hourIn } from '../records/durations.ts';
import type { Mission } from '../records/record.ts';
import { isWithin, TOO_LARGE, toNumber } from './values.ts';

/** At most `percent` of the units may fail by `life`. */
export interface Target {
  readonly percent: number;
  readonly life: number;
  /** Its own confidence level, such as 0.9. Without one, the setting `confidence_level` holds. */
  readonly confidence?: number | undefined;
}

/** One unit of test time stands for `factor` of `unit`. */
export interface Equivalent {
  readonly unit: string;
  readonly factor: number;
}

const TARGET = /^([br])\s*([\d.]+)\s*(?:\/?\s*c\s*([\d.]+)\s*)?=\s*([\d.]+(?:e[+-]?\d+)?)\s*(\p{L}[\p{L}_ ]*)?$/iu;
const EQUIVALENT = /^(\p{L}[\p{L}_ ]*?)\s*=([^/]+)(?:\/([^/]+))?$/u;
const SPELLINGS = [
  ['h', 'hr', 'hrs', 'hour', 'hours', '시간'],
  ['years', 'year', 'yr', 'yrs', 'y', '년'],
  ['months', 'month', '개월'],
  ['days', 'day', 'd', '일'],
  ['cycles', 'cycle', '사이클'],
  ['miles', 'mile', 'mi'],
];

/** Units of service that convert: one `large` is `size` of `small`. A week or a day may be a working one, so neither does. */
const RATIOS = [
  { large: 'miles', small: 'km', size: 1.609344 },
  { large: 'years', small: 'months', size: 12 },
];

/** Factors this close differ by the rounding of the one that was typed. */
const SAME_FACTOR = 0.001;

const isPositive = (value: number): boolean => value > 0 && value < TOO_LARGE;
const canonical = (unit: string): string =>
  SPELLINGS.find((spellings) => spellings.includes(unit.toLowerCase()))?.[0] ?? unit.toLowerCase();

/** Whether two texts spell one unit of a target. */
export const isSameUnit = (one: string, other: string): boolean => canonical(one) === canonical(other);

/** Each requirement of a design is a further analysis of every fit that is judged. */
export const MOST_REQUIREMENTS = 20;

export const CONFIDENCE_LIMITS = { min: 0.5, max: 0.99 };

/**
 * Reads `b10=5000`, `r90=5000`, `b10=200000km` or, with its own confidence, `r90c80=5000`. `r0.9` is refused: it would
 * mean a reliability of 0.9 %.
 */
export function readTarget(text: string): (Target & { unit: string | undefined }) | undefined {
  const [, kind, share, level, amount, unit] = TARGET.exec(text.trim()) ?? [];
  const isReliability = kind?.toLowerCase() === 'r';
  const percent = isReliability ? Number((100 - toNumber(share)).toFixed(10)) : toNumber(share);
  const life = toNumber(amount);
  if (!(percent > 0 && percent < (isReliability ? 99 : 100) && isPositive(life))) return undefined;
  if (level === undefined) return { percent, life, unit };
  const confidence = tidy(toNumber(level) / 100);
  return isWithin(confidence, CONFIDENCE_LIMITS) ? { percent, life, unit, confidence } : undefined;
}

/** The text that `readTarget` reads back. */
export function writeTarget({ percent, life, confidence, unit }: Target & { unit?: string | undefined }): string {
  const level = confidence === undefined ? '' : `c${tidy(100 * confidence)}`;
  return `b${percent}${level}=${life}${unit ?? ''}`;
}

/** The setting holds one target as its text, and several as a list. */
export function targetsOf({ target }: { readonly target?: string | readonly string[] | undefined }): readonly string[] {
  return typeof target === 'string' ? [target] : (target ?? []);
}

/** Reads `km=40`, or a fraction such as `years=1/500`. */
export function readEquivalent(text: string): Equivalent | undefined {
  const [, unit, numerator, denominator = '1'] = EQUIVALENT.exec(text.trim()) ?? [];
  const factor = toNumber(numerator) / toNumber(denominator);
  return unit !== undefined && isPositive(factor) ? { unit, factor } : undefined;
}

/** The equivalent in `unit`, or else one that converts to it, as km do to miles and years to months. */
export function equivalentIn(unit: string, equivalents: readonly Equivalent[]): Equivalent | undefined {
  const find = (wanted: string) => equivalents.find((equivalent) => isSameUnit(wanted, equivalent.unit));
  const own = find(unit);
  const ratio = RATIOS.find(({ large, small }) => isSameUnit(unit, large) || isSameUnit(unit, small));
  if (own || !ratio) return own;
  const isLarge = isSameUnit(unit, ratio.large);
  const other = find(isLarge ? ratio.small : ratio.large);
  if (!other) return undefined;
  return isLarge
    ? { unit: ratio.large, factor: other.factor / ratio.size }
    : { unit: ratio.small, factor: other.factor * ratio.size };
}

/**
 * The units in which lives can be given beside `timeUnit`: that of the setting `equivalent`, then a mission's km and
 * years. It refuses a setting that contradicts the mission, be it in miles or months.
 */
export function equivalentsOf(
  timeUnit: string,
  equivalent: string | undefined,
  mission?: Pick<Mission, 'kmPerHour' | 'hoursPerYear'>,
): Equivalent[] {
  const hour = hourIn(timeUnit) ?? NaN;
  const ofMission = [
    { unit: 'km', factor: (mission?.kmPerHour ?? NaN) / hour },
    { unit: 'years', factor: 1 / (mission?.hoursPerYear ?? NaN) / hour },
  ].filter(({ factor }) => isPositive(factor));
  if (equivalent === undefined) return ofMission;
  const given = readEquivalent(equivalent)!;
  const rival = equivalentIn(given.unit, ofMission);
  if (rival && Math.abs(given.factor / rival.factor - 1) > SAME_FACTOR) {
    throw refusal('equivalent_beside_mission', { ...rival, given: given.factor, time_unit: timeUnit });
  }
  return [given, ...ofMission.filter((other) => other !== rival)];
}

/** The target of checked settings, with its life in `timeUnit`. */
export function targetIn(timeUnit: string, target: string, equivalents: readonly Equivalent[]): Target {
  const { unit, ...goal } = readTarget(target)!;
  if (unit === undefined) return goal;
  const isTestUnit = isSameUnit(unit, timeUnit);
  const isServiceUnit = equivalents.some((equivalent) => isSameUnit(unit, equivalent.unit));
  if (isTestUnit && isServiceUnit) throw refusal('target_unit_ambiguous', { unit });
  if (isTestUnit) return goal;
  const inService = equivalentIn(unit, equivalents);
  if (inService) return { ...goal, life: goal.life / inService.factor };
  // Days may be those of the calendar, so only shorter units convert.
  const hour = hourIn(timeUnit) ?? 0;
  if (isSameUnit(unit, 'h') && hour > 1) return { ...goal, life: goal.life * hour };
  throw refusal('target_unit_unknown', { unit, time_unit: timeUnit });
}
