import type { Level, Levels } from '../records/duty.ts';
import { spellingKey } from './units.ts';

/** Past this many, rows are too varied to be worth remembering, and a `Map` has a limit. */
const MOST_SHARED = 100_000;

/**
 * Makes the `Levels` of some columns from their values, which are undefined where there is none. Equal ones share an
 * object, and of a factor's spellings that differ only in case or spacing, the first stands for all.
 */
export function levelsPool(columns: readonly string[]): (values: readonly (Level | undefined)[]) => Levels {
  const spellings = columns.map(() => new Map<string, string>());
  const shared = new Map<string, Levels>();

  function respelt(value: Level, index: number): Level {
    if (typeof value === 'number') return value;
    const known = spellings[index]!;
    const key = spellingKey(value);
    if (!known.has(key)) known.set(key, value);
    return known.get(key)!;
  }

  function levelsOf(values: readonly (Level | undefined)[]): Levels {
    return Object.fromEntries(
      values.flatMap((value, index) => (value === undefined ? [] : [[columns[index]!, value]])),
    );
  }

  return (written) => {
    const values = written.map((value, index) => (value === undefined ? value : respelt(value, index)));
    const key = JSON.stringify(values);
    const levels = shared.get(key) ?? levelsOf(values);
    if (shared.size < MOST_SHARED) shared.set(key, levels);
    return levels;
  };
}

/** A column's value among levels or units. A column may be named `constructor`. */
export const valueIn = <T>(values: Readonly<Record<string, T>> | undefined, column: string): T | undefined =>
  values !== undefined && Object.hasOwn(values, column) ? values[column] : undefined;
