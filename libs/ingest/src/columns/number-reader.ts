import { message, refusal, type Message } from '@motorlife/messages';
import type { Row } from '../rows/layout.ts';
import { parseDuration } from '../values/durations.ts';
import { SURVIVOR_MARK } from '../values/is-value.ts';
import { markOf, numberProblem, parseQuantity, type DecimalMark } from '../values/numbers.ts';
import { cleanText, excerpt } from '../values/text.ts';
import { convert, type Unit } from '../values/units.ts';
import { cellOf, placeOf, survey, type Column, type Table } from './column.ts';

const markProvenBy = (cell: string) => markOf(cell.replace(SURVIVOR_MARK, ''));

function agreedMark({ columns, layout }: Table): DecimalMark | undefined {
  const marks = new Set(columns.slice(0, 100).flatMap(({ cells }) => cells.slice(0, 50).map(markProvenBy)));
  if (marks.has('.') === marks.has(',')) return undefined;
  if (marks.has(',')) return ',';
  // Beside semicolons, a stray 2.1 is as likely a version or a date as a number.
  return layout.decimalHint === 'likely_comma' ? undefined : '.';
}

const agreedMarks = new WeakMap<Table['columns'], DecimalMark | undefined>();

/** The mark on which the table's columns agree. */
function markOfTable(table: Table): DecimalMark | undefined {
  if (!agreedMarks.has(table.columns)) agreedMarks.set(table.columns, agreedMark(table));
  return agreedMarks.get(table.columns);
}

/**
 * A column's decimal mark: from its own cells, else from the file's other columns, else from the file's form.
 * Null means that its first rows hold whole numbers only; a later cell that could be read two ways is then refused.
 */
export async function decimalMark(table: Table, column: Column, warnings: Message[]): Promise<DecimalMark | null> {
  const { file, settings } = table;
  const hint = table.layout.decimalHint;
  // `--decimal` does not hold for numbers that the format stores with a point, whatever its text cells use.
  if (settings.decimal !== undefined && hint !== 'stored_point') return settings.decimal;
  const pointIsDecimal = hint === 'stored_point' || hint === 'point';
  const found: { proven?: DecimalMark; doubt?: { line: number; value: string } } = {};
  const see = (cell: string, line: number): void => {
    const mark = found.proven ?? markProvenBy(cell);
    if (mark === 'either' && !(pointIsDecimal && cell.includes('.'))) found.doubt ??= { line, value: excerpt(cell) };
    else if (mark !== null && mark !== 'either') found.proven = mark;
  };
  await survey(table, column, see, () => found.proven !== undefined || found.doubt === undefined);

  const { proven = settings.decimal, doubt } = found;
  if (proven !== undefined) return proven;
  if (doubt === undefined) return pointIsDecimal ? '.' : (markOfTable(table) ?? null);
  const params = { file, column: column.header, ...doubt };
  const isPointLikely = pointIsDecimal || (hint === 'likely_point' && doubt.value.includes('.'));
  const mark = markOfTable(table) ?? (isPointLikely ? '.' : undefined);
  if (mark === undefined) throw refusal('ambiguous_decimal', params);
  // Beside 812, a 1.340 is more likely a thousand than a one, whatever the other columns do.
  const isOutOfScale = doubt.value.includes(mark) && column.cells.some((cell) => /^[1-9]\d\d$/.test(cell));
  if (isOutOfScale) throw refusal('ambiguous_decimal', params);
  warnings.push(message('decimal_assumed', { ...params, mark }));
  return mark;
}

/** A number past this is an instrument's code or a slip, and its powers would overflow. */
const LARGEST = 1e30;

/** Minitab writes `*` for the open end of an interval, JMP `.`, and R `NA` or `Inf`. */
const MISSING = /^(\*|\.|[-–—]+|n\/?a|nan|[+-]?(inf(inity)?|∞)|)$/i;

export const isMissing = (cell: string): boolean => MISSING.test(cleanText(cell));

/**
 * Reads a column's cells in `unit`, or as null where they are missing. It refuses one that is no number or does not
 * convert. The reader may be given the unit that a row states, and the part of the cell that holds the number.
 */
export async function numberReader(table: Table, column: Column, unit: Unit | null, warnings: Message[]) {
  const mark = await decimalMark(table, column, warnings);
  const place = (row: Row, cell: string) => ({ ...placeOf(table, row, column), value: excerpt(cell) });
  return (row: Row, rowUnit?: Unit, cell = cellOf(row, column)): number | null => {
    const quantity =
      parseQuantity(cell, mark) ?? (unit?.dimension === 'duration' ? parseDuration(cell, unit) : undefined);
    if (quantity === undefined) {
      if (isMissing(cell)) return null;
      throw refusal(numberProblem(cell), place(row, cell));
    }
    const from = quantity.unit ?? rowUnit;
    const value = from && unit ? convert(quantity.value, from, unit) : quantity.value;
    if (value === 0 || (Math.abs(value) < LARGEST && Math.abs(value) > 1 / LARGEST)) return value;
    if (!Number.isNaN(value)) throw refusal('not_a_number', place(row, cell));
    throw refusal('mixed_units', { ...place(row, cell), unit: from!.symbol, expected: unit!.symbol });
  };
}
