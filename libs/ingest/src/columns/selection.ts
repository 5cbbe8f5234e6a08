import { splitPair } from '@motorlife/analysis';
import { refusal } from '@motorlife/messages';
import { roughQuantity } from '../values/numbers.ts';
import { cleanName, cleanText } from '../values/text.ts';
import { findColumn } from './column.ts';
import type { Column, Columns } from './column.ts';

/** A `--where`: the column, and the values of which it must hold one. */
export interface Filter {
  readonly column: Column;
  readonly values: readonly string[];
}

export function filtersOf(columns: Columns): Filter[] {
  const values = new Map<Column, string[]>();
  for (const { key, value } of columns.settings.where.map(splitPair)) {
    const column = findColumn(columns, key);
    values.set(column, [...(values.get(column) ?? []), cleanText(value)]);
  }
  return [...values].map(([column, wanted]) => ({ column, values: wanted }));
}

/** Equal as text, or as numbers: 190 finds 190.0. Names with leading zeros stay names. */
export function passes(values: readonly string[], cell: string): boolean {
  const text = cleanName(cell);
  if (values.includes(text)) return true;
  const number = /^0\d/.test(text) ? undefined : roughQuantity(text)?.value;
  return number !== undefined && values.some((value) => roughQuantity(value)?.value === number);
}

export const groupColumn = (columns: Columns): Column | undefined =>
  columns.settings.by === undefined ? undefined : findColumn(columns, columns.settings.by);

/** The refusal for a `--where` that keeps nothing. */
export function noRowsMatch(columns: Columns): Error {
  const values = filtersOf(columns).flatMap(({ column }) => [...new Set(column.cells)].slice(0, 20));
  return refusal('no_rows_match', { file: columns.file, where: columns.settings.where, values });
}
