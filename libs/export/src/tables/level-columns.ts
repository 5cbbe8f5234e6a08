import { convertLevel, spellingKey, unitInName, valueIn, type Level, type LevelUnits } from '@motorlife/domain';
import type { Cell } from './table.ts';

/** The column of a table that holds the levels of one stress. */
export interface LevelColumn {
  readonly stress: string;
  readonly header: string;
  cellOf(level: Level | undefined): Cell;
}

/**
 * Each is named as its stress, and holds its levels in the unit that the header names, so that the table reads back
 * under the same settings.
 * @param taken the table's own headers. A stress of such a name gets `level_` in front.
 */
export function levelColumns(
  stresses: readonly string[],
  units: LevelUnits | undefined,
  taken: readonly string[],
): LevelColumn[] {
  return stresses.map((stress) => {
    const unit = valueIn(units, stress) ?? null;
    const named = unitInName(stress);
    const name = taken.includes(spellingKey(stress)) ? `level_${stress}` : stress;
    function cellOf(level: Level | undefined): Cell {
      if (typeof level !== 'number' || unit === null || named === null) return level ?? null;
      return convertLevel(level, unit, named);
    }
    return { stress, header: unit !== null && named === null ? `${name} (${unit})` : name, cellOf };
  });
}
