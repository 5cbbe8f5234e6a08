import { splitPair } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { mentions, namesLabel } from '../headings/heading.ts';
import type { Row } from '../rows/layout.ts';
import { cleanText } from '../values/text.ts';
import { amountIn, passes, type Wanted } from '../values/wanted.ts';
import { cellOf, findColumn, type Column, type Table } from './column.ts';

/** A `--where`. */
export interface Filter extends Wanted {
  readonly column: Column;
}

/** As versions, 1.1 and 1.10 differ. They are one amount only under a quantity's name, or if just one occurs. */
function numbersFor(column: Column, values: readonly string[]): number[] {
  const isQuantity = column.unit !== undefined || mentions(column, 'temperature', 'otherQuantity', 'property');
  const isLabel = !column.unit && namesLabel(column) && !mentions(column, 'temperature');
  return values.flatMap((value) => {
    const number = amountIn(value);
    if (number === undefined) return [];
    const isFreeOfSpelling = !isLabel && (isQuantity || !column.cells.includes(value));
    return Number.isInteger(number) || isFreeOfSpelling ? [number] : [];
  });
}

export function filtersOf(table: Table): Filter[] {
  const wanted = new Map<Column, string[]>();
  for (const { key, value } of table.settings.where.map(splitPair)) {
    const column = findColumn(table, key);
    wanted.set(column, [...(wanted.get(column) ?? []), cleanText(value)]);
  }
  return [...wanted].map(([column, values]) => ({ column, values, numbers: numbersFor(column, values) }));
}

export const groupColumn = (table: Table): Column | undefined =>
  table.settings.by === undefined ? undefined : findColumn(table, table.settings.by);

/** The refusal for a `--where` that keeps nothing. */
export function noRowsMatch(table: Table): Error {
  const values = filtersOf(table).flatMap(({ column }) => [...new Set(column.cells)].slice(0, 20));
  return refusal('no_rows_match', { file: table.file, where: table.settings.where, values });
}

/** Those of a table's first rows that `--where` keeps. */
export function firstKept(table: Table): Row[] {
  const filters = filtersOf(table);
  return table.layout.sample.filter((row) => filters.every((filter) => passes(filter, cellOf(row, filter.column))));
}
