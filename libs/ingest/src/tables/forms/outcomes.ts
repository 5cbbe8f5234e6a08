import { assigned, mostly } from '../../columns/column.ts';
import type { Column, Table } from '../../columns/column.ts';
import { holdsFailures } from '../../columns/status-column.ts';
import { isNamed } from '../../headings/heading.ts';
import { distinctCount } from '../../values/lists.ts';

const QUALITY = /^(quality|qualität|품질|品質)$/;

/** Whether a column says how good each reading is. A historian may call that a status. */
export const holdsQualities = (column: Column): boolean =>
  QUALITY.test(column.key) ||
  (isNamed(column, 'status') && mostly(column, (cell) => /^(good|bad|uncertain)/i.test(cell)));

function tellsOutcomes(column: Column): boolean {
  if (isNamed(column, 'failedFlag', 'censoredFlag', 'censorCode')) return true;
  return isNamed(column, 'status') && !holdsQualities(column) && holdsFailures(column);
}

/** Whether each row is a motor of its own, by its name. */
function hasRowPerMotor({ columns }: Table): boolean {
  const names = columns.find((column) => isNamed(column, 'motor'))?.cells ?? [];
  return names.length > 1 && distinctCount(names) === names.length;
}

/**
 * Whether a table is plainly one of lives, and so in none of a log's forms. It may still give the day on which each
 * motor failed, or the sensor that tripped and its value.
 * @param isSampled whether its rows look like samples, so that an alarm's flag does not make them lives
 */
export function holdsLives(table: Table, isSampled = false): boolean {
  const { kind } = table.settings;
  if (kind !== undefined) return kind === 'life';
  if (hasRowPerMotor(table) || assigned(table, 'status')?.length) return true;
  return !isSampled && table.columns.some(tellsOutcomes);
}
