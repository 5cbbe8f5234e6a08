import { refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { parseDuration } from '../values/durations.ts';
import { numberProblem, parseQuantity } from '../values/numbers.ts';
import { cleanText, excerpt } from '../values/text.ts';
import { convert } from '../values/units.ts';
import type { Unit } from '../values/units.ts';
import type { Column, Table } from './column.ts';
import { decimalMark } from './decimal-mark.ts';

/** Reads a cell as a number, or as null if it is missing. `rowUnit` is the unit that the cell's row gives. */
type NumberReader = (cell: string, line: number, rowUnit?: Unit) => number | null;

/** A number past this is an instrument's code or a slip, and its powers would overflow. */
const LARGEST = 1e30;

/** Minitab writes `*` for the open end of an interval, JMP `.`, and R `NA` or `Inf`. */
const MISSING = /^(\*|\.|[-–—]+|n\/?a|nan|[+-]?(inf(inity)?|∞)|)$/i;

export const isMissing = (cell: string): boolean => MISSING.test(cleanText(cell));

/** Reads a column's cells in `unit`, and refuses one that is no number or does not convert. */
export async function numberReader(
  table: Table,
  column: Column,
  unit: Unit | null,
  warnings: Message[],
): Promise<NumberReader> {
  const mark = await decimalMark(table, column, warnings);
  const placeOf = (cell: string, line: number) => ({
    file: table.file,
    line,
    column: column.header,
    value: excerpt(cell),
  });
  return (cell, line, rowUnit) => {
    const quantity =
      parseQuantity(cell, mark) ?? (unit?.dimension === 'duration' ? parseDuration(cell, unit) : undefined);
    if (quantity === undefined) {
      if (isMissing(cell)) return null;
      throw refusal(numberProblem(cell), placeOf(cell, line));
    }
    const from = quantity.unit ?? rowUnit;
    const value = from && unit ? convert(quantity.value, from, unit) : quantity.value;
    if (value === 0 || (Math.abs(value) < LARGEST && Math.abs(value) > 1 / LARGEST)) return value;
    if (!Number.isNaN(value)) throw refusal('not_a_number', placeOf(cell, line));
    throw refusal('mixed_units', { ...placeOf(cell, line), unit: from!.symbol, expected: unit!.symbol });
  };
}
