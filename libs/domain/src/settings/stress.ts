import { groupBy } from '../collections/group-by.ts';
import { RELATION_NAMES, STRESS_RELATIONS, type RelationName } from '../stress/relations.ts';
import { toNumber } from './values.ts';

/** One value of the setting `stress`. */
export interface Stress {
  readonly column: string;
  readonly relation: RelationName;
  /** Undefined where the fit estimates it. */
  readonly coefficient: number | undefined;
}

/** What the settings, or those of one mode, say of stresses. */
export interface WithStresses {
  readonly stress?: readonly string[] | undefined;
  readonly modes?: Readonly<Record<string, WithStresses>> | undefined;
}

/** Each estimated term is another dimension of the likelihood, and each logged one of the bins. */
export const MOST_STRESSES = 8;

/** Reads `COLUMN=RELATION` or `COLUMN=RELATION:COEFFICIENT`. The coefficient may be followed by its unit. */
export function readStress(text: string): Stress | undefined {
  const [, column, name, given] = /^\s*(\S.*?)\s*=\s*([a-z]+)\s*(?::([^=]*))?$/isu.exec(text) ?? [];
  const relation = RELATION_NAMES.find((candidate) => candidate === name?.toLowerCase());
  if (column === undefined || relation === undefined) return undefined;
  if (given === undefined) return { column, relation, coefficient: undefined };
  const { isHarmful, coefficient: about } = STRESS_RELATIONS[relation];
  const coefficient = toNumber(given.replace(new RegExp(`${about.unit ?? ''}\\s*$`, 'i'), ''));
  const isAllowed = Number.isFinite(coefficient) && (coefficient > 0 || !isHarmful);
  return isAllowed ? { column, relation, coefficient } : undefined;
}

export const isCycling = ({ relation }: Stress): boolean => relation === 'cycling';

/** The text that `readStress` reads back. */
export const writeStress = ({ column, relation, coefficient }: Stress): string =>
  `${column}=${relation}${coefficient === undefined ? '' : `:${coefficient}`}`;

/** Those of checked settings, without their modes' own. */
export const stressesOf = ({ stress = [] }: WithStresses): Stress[] => stress.map((text) => readStress(text)!);

/** The stresses of each model that checked settings ask for. Reading gathers the levels of each set together. */
export const stressSetsOf = (settings: WithStresses): Stress[][] =>
  [settings, ...Object.values(settings.modes ?? {})].map(stressesOf).filter((stresses) => stresses.length > 0);

/** A column that some model has as a stress, and what its values must be. */
export interface StressColumn {
  readonly name: string;
  readonly takes: 'temperature' | 'number' | 'names';
}

/** Each column of `stressSetsOf(settings)` once. Where relations differ, it takes what the strictest needs. */
export function stressColumnsOf(settings: WithStresses): StressColumn[] {
  const byColumn = groupBy(stressSetsOf(settings).flat(), ({ column }) => column);
  return [...byColumn].map(([name, stresses]) => {
    const needs = stresses.map(({ relation }) => STRESS_RELATIONS[relation].takes);
    if (needs.includes('temperature')) return { name, takes: 'temperature' };
    return { name, takes: needs.every((need) => need === 'names') ? 'names' : 'number' };
  });
}

/** A level as `use` and `test_at` give it, such as `130`, `403 K` or `4kN`. Undefined if it begins with no number. */
export function readLevel(text: string): { readonly level: number; readonly unit: string | null } | undefined {
  const [, digits, unit] = /^([+-]?[\d.]+(?:e[+-]?\d+)?)\s*([\p{L}°℃℉%].*)?$/iu.exec(text.trim()) ?? [];
  const level = toNumber(digits);
  return Number.isFinite(level) ? { level, unit: unit ?? null } : undefined;
}

/** Cycles as `use` and `test_at` give them: `60..120/4h` swings from 60 to 120 and back every 4 hours. */
export function readSwing(
  text: string,
): { readonly low: number; readonly high: number; readonly hours: number } | undefined {
  const [, from, to, period, unit] = /^(.+?)\.\.(.+?)\/\s*([\d.]*)\s*(h|min)$/i.exec(text.trim()) ?? [];
  const low = toNumber(from);
  const high = toNumber(to);
  const hours = toNumber(period || 1) / (unit?.toLowerCase() === 'min' ? 60 : 1);
  return high > low && hours > 0 && Number.isFinite(high - low) ? { low, high, hours } : undefined;
}

/** The 5 % and 95 % points of what is believed of β. */
export interface ShapeRange {
  readonly low: number;
  readonly high: number;
}

export const SHAPE_LIMITS = { min: 0.05, max: 100 };

/** Reads `1.5..3.5`, also with a dash or a tilde. */
export function readShapeRange(text: string): ShapeRange | undefined {
  const [low = NaN, high = NaN, ...more] = text.split(/\.\.|[-–~]/).map(toNumber);
  return more.length === 0 && low >= SHAPE_LIMITS.min && high > low && high <= SHAPE_LIMITS.max
    ? { low, high }
    : undefined;
}
