import { convertUnit, isAge, unitSpelt } from '../units/units.ts';

/** Equal for two spellings of a factor's value, or of a unit, that differ only in letter case, width or spacing. */
export const spellingKey = (text: string): string => text.normalize('NFKC').replace(/\s/g, '').toLowerCase();

/** A level of a stress in another unit, or NaN if the two do not convert. */
export function convertLevel(level: number, from: string, to: string): number {
  if (spellingKey(from) === spellingKey(to)) return level;
  const source = unitSpelt(from);
  const target = unitSpelt(to);
  return source && target ? convertUnit(level, source, target) : NaN;
}

/** A column's name without the unit with which it ends, and that unit. */
export function splitName(column: string): { readonly stem: string; readonly unit: string } | undefined {
  const name = column.trim();
  const [, beforeBrackets, inBrackets = ''] = /^(.+?)[([]([^()[\]]+)[)\]]$/.exec(name) ?? [];
  if (beforeBrackets !== undefined) {
    const unit = unitSpelt(inBrackets);
    return unit && { stem: beforeBrackets.trim(), unit: unit.symbol };
  }
  const words = name.split(/[\s_]+/);
  // In `field_kv_mm` and `torque_n_m`, the last two words are one unit.
  const lastTwo = words.length > 2 ? words.slice(-2) : [];
  const ofTwo = unitSpelt(lastTwo.join('/')) ?? unitSpelt(lastTwo.join(''));
  if (ofTwo) return { stem: words.slice(0, -2).join(' '), unit: ofTwo.symbol };
  const unit = words.length > 1 ? unitSpelt(words.at(-1)!) : undefined;
  // The `min` of `load_min` is no minute.
  return unit && !isAge(unit) ? { stem: words.slice(0, -1).join(' '), unit: unit.symbol } : undefined;
}

/** The unit with which a column's name ends, as `load_kn` and `Load (kN)` do. Null if it names none. */
export const unitInName = (column: string): string | null => splitName(column)?.unit ?? null;

export const isTemperatureUnit = (unit: string | null): boolean =>
  unit !== null && !Number.isNaN(convertLevel(0, unit, '°C'));
