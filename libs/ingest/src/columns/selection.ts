import { splitPair } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { roughQuantity } from '../values/numbers.ts';
import { cleanName, cleanText } from '../values/text.ts';
import { findColumn } from './column.ts';
import type { Column, Columns } from './column.ts';
import { mentions, namesLabel } from './heading.ts';

/** The values of which a cell must hold one. It is plain data, which goes to worker threads. */
export interface Wanted {
  readonly values: readonly string[];
  /** The numbers that a cell may also spell in another way: 190 finds 190.0. */
  readonly numbers: readonly number[];
}

/** A `--where`. */
export interface Filter extends Wanted {
  readonly column: Column;
}

/** A number as a measurement is written. 007 and 12E3 are names. */
const amountIn = (text: string): number | undefined =>
  /^0\d|\de\d/i.test(text) ? undefined : roughQuantity(text)?.value;

/** As versions, 1.1 and 1.10 differ. They are one amount only under a header that names a quantity, or if just one occurs. */
function numbersFor(column: Column, values: readonly string[]): number[] {
  const isQuantity =
    column.unit !== undefined ||
    (['temperature', 'otherQuantity', 'property'] as const).some((topic) => mentions(column, topic));
  const isLabel = !column.unit && namesLabel(column) && !mentions(column, 'temperature');
  return values.flatMap((value) => {
    const number = amountIn(value);
    if (number === undefined) return [];
    const isFreeOfSpelling = isLabel ? false : isQuantity || !column.cells.includes(value);
    return Number.isInteger(number) || isFreeOfSpelling ? [number] : [];
  });
}

export function filtersOf(columns: Columns): Filter[] {
  const wanted = new Map<Column, string[]>();
  for (const { key, value } of columns.settings.where.map(splitPair)) {
    const column = findColumn(columns, key);
    wanted.set(column, [...(wanted.get(column) ?? []), cleanText(value)]);
  }
  return [...wanted].map(([column, values]) => ({ column, values, numbers: numbersFor(column, values) }));
}

export function passes({ values, numbers }: Wanted, cell: string): boolean {
  const text = cleanName(cell);
  if (values.includes(text)) return true;
  return numbers.length > 0 && numbers.includes(amountIn(text) ?? NaN);
}

export const groupColumn = (columns: Columns): Column | undefined =>
  columns.settings.by === undefined ? undefined : findColumn(columns, columns.settings.by);

/** The refusal for a `--where` that keeps nothing. */
export function noRowsMatch(columns: Columns): Error {
  const values = filtersOf(columns).flatMap(({ column }) => [...new Set(column.cells)].slice(0, 20));
  return refusal('no_rows_match', { file: columns.file, where: columns.settings.where, values });
}
