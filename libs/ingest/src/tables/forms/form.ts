import { splitPair } from '@motorlife/domain';
import { assigned, mostly, type Column, type Table } from '../../columns/column.ts';
import { holdsFailures } from '../../columns/status-column.ts';
import { answersTo, isNamed } from '../../headings/heading.ts';
import type { Derived, UnitColumn } from '../../rows/derived.ts';
import type { Row } from '../../rows/layout.ts';
import { distinctCount } from '../../values/lists.ts';

/** A column to add, described as a header would describe it. */
export interface Added {
  readonly derived: Derived;
  readonly name: string;
  readonly unit: string;
  /** What it is called in a result, if not `name`. */
  readonly header?: string;
}

/** How a way of writing a table changes its columns into those of a plain one. */
export interface Form {
  readonly added?: readonly Added[];
  readonly unitColumns?: readonly UnitColumn[];
  /** The columns that went into the added ones, and have no role of their own. */
  readonly usedUp: readonly Column[];
  /** Rows from further down, without which an added column would look empty. */
  readonly moreRows?: readonly Row[];
  /** Whether each sensor's rows stand together, so that the log is in no order of time. */
  readonly isGrouped?: boolean;
}

/** Whether a setting names the column. It is then read as it stands, and goes into no derived column. */
export function isPicked({ settings }: Table, column: Column): boolean {
  const names = [
    ...settings.column.map((pair) => splitPair(pair).value),
    ...settings.where.map((pair) => splitPair(pair).key),
    settings.by ?? '',
  ];
  const position = new RegExp(`^(column ?)?${column.index + 1}$`, 'i');
  return names.some((name) => name !== '' && (answersTo(column, name) || position.test(name)));
}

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
