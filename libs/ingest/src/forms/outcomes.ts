import { assigned, mostly } from '../columns/column.ts';
import type { Column, Columns } from '../columns/column.ts';
import { isNamed } from '../columns/heading.ts';
import { statusWord } from '../values/statuses.ts';

const QUALITY = /^(quality|qualität|품질|品質)$/;

/** How good each reading is. A historian may call that a status. */
export const holdsQualities = (column: Column): boolean =>
  QUALITY.test(column.key) ||
  (isNamed(column, 'status') && mostly(column, (cell) => /^(good|bad|uncertain)/i.test(cell)));

function tellsOutcomes(column: Column): boolean {
  if (isNamed(column, 'failedFlag', 'censoredFlag', 'censorCode')) return true;
  const isFailure = (cell: string): boolean => statusWord(cell) === 'failed';
  return isNamed(column, 'status') && !holdsQualities(column) && column.cells.some(isFailure);
}

/** Whether each row is a motor of its own, by its name. */
function hasRowPerMotor({ all }: Columns): boolean {
  const names = all.find((column) => isNamed(column, 'motor'))?.cells ?? [];
  return names.length > 1 && new Set(names).size === names.length;
}

/**
 * Whether a table is plainly one of lives, and so in none of a log's forms. It may still give the day on which each
 * motor failed, or the sensor that tripped and its value.
 * @param isSampled whether its rows look like samples, so that an alarm's flag does not make them lives
 */
export function holdsLives(columns: Columns, isSampled = false): boolean {
  const { kind } = columns.settings;
  if (kind !== undefined) return kind === 'life';
  if (hasRowPerMotor(columns) || assigned(columns, 'status')?.length) return true;
  return !isSampled && columns.all.some(tellsOutcomes);
}
