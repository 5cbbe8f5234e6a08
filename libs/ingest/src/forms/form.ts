import { splitPair } from '@motorlife/domain';
import type { Column, Columns } from '../columns/column.ts';
import { answersTo } from '../columns/heading.ts';
import type { Derived, UnitColumn } from '../layout/derived.ts';
import type { Row } from '../layout/rows.ts';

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
  /** The columns that went into these, and have no role of their own. */
  readonly usedUp: readonly Column[];
  /** Rows from further down, without which an added column would look empty. */
  readonly moreRows?: readonly Row[];
  /** Whether each sensor's rows stand together, so that the log is in no order of time. */
  readonly isGrouped?: boolean;
}

/** Whether a setting picks the column. The user then reads it as it stands. */
export function isPicked({ settings }: Columns, column: Column): boolean {
  const names = [
    ...settings.column.map((pair) => splitPair(pair).value),
    ...settings.where.map((pair) => splitPair(pair).key),
    settings.by ?? '',
  ];
  const position = new RegExp(`^(column ?)?${column.index + 1}$`, 'i');
  return names.some((name) => name !== '' && (answersTo(column, name) || position.test(name)));
}
