import { refusal } from '@motorlife/messages';
import { toNumber } from './values.ts';

/** At most `percent` of the units may fail by `life`. */
export interface Target {
  readonly percent: number;
  readonly life: number;
}

/** One unit of test time stands for `factor` of `unit`. */
export interface Equivalent {
  readonly unit: string;
  readonly factor: number;
}

const TARGET = /^([br])\s*([\d.]+)\s*=\s*([\d.]+(?:e[+-]?\d+)?)\s*(\p{L}[\p{L}_ ]*)?$/iu;
const EQUIVALENT = /^(\p{L}[\p{L}_ ]*?)\s*=([^/]+)(?:\/([^/]+))?$/u;
const SPELLINGS = [
  ['h', 'hr', 'hrs', 'hour', 'hours', '시간'],
  ['years', 'year', 'yr', 'yrs', 'y', '년'],
  ['days', 'day', 'd', '일'],
  ['cycles', 'cycle', '사이클'],
  ['miles', 'mile', 'mi'],
];

const isPositive = (value: number): boolean => value > 0 && value < 1e100;
const canonical = (unit: string): string =>
  SPELLINGS.find((spellings) => spellings.includes(unit.toLowerCase()))?.[0] ?? unit.toLowerCase();

/** Reads `b10=5000`, `r90=5000` or `b10=200000km`. `r0.9` is refused: it would mean a reliability of 0.9 %. */
export function readTarget(text: string): (Target & { unit: string | undefined }) | undefined {
  const [, kind, share, amount, unit] = TARGET.exec(text.trim()) ?? [];
  const isReliability = kind?.toLowerCase() === 'r';
  const percent = isReliability ? Number((100 - toNumber(share)).toFixed(10)) : toNumber(share);
  const life = toNumber(amount);
  return percent > 0 && percent < (isReliability ? 99 : 100) && isPositive(life) ? { percent, life, unit } : undefined;
}

/** Reads `km=40`, or a fraction such as `years=1/500`. */
export function readEquivalent(text: string): Equivalent | undefined {
  const [, unit, numerator, denominator = '1'] = EQUIVALENT.exec(text.trim()) ?? [];
  const factor = toNumber(numerator) / toNumber(denominator);
  return unit !== undefined && isPositive(factor) ? { unit, factor } : undefined;
}

/** The target of checked settings, with its life in `timeUnit`. */
export function targetIn(timeUnit: string, target: string, equivalent: string | undefined): Target {
  const { percent, life, unit } = readTarget(target)!;
  const other = equivalent === undefined ? undefined : readEquivalent(equivalent);
  if (unit === undefined) return { percent, life };
  const [isOwn, isOther] = [timeUnit, other?.unit ?? ''].map((name) => canonical(name) === canonical(unit));
  if (isOwn && isOther) throw refusal('target_unit_ambiguous', { unit });
  if (!isOwn && !isOther) throw refusal('target_unit_unknown', { unit, time_unit: timeUnit });
  return { percent, life: isOwn ? life : life / other!.factor };
}
