import { splitPair } from '@motorlife/domain';
import type { Column, Table } from '../../columns/column.ts';
import { answersTo } from '../../headings/heading.ts';
import type { Derived, UnitColumn } from '../../rows/derived.ts';
import type { Row } from '../../rows/layout.ts';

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
