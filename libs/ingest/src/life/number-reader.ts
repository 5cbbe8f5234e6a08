import { refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { Column } from '../columns/column.ts';
import { decimalMark } from '../columns/decimal-mark.ts';
import type { Table } from '../table.ts';
import { parseDuration } from '../values/durations.ts';
import { numberProblem, parseQuantity } from '../values/numbers.ts';
import { cleanText, excerpt } from '../values/text.ts';
import { convert } from '../values/units.ts';
import type { Unit } from '../values/units.ts';

/** Reads a cell in `unit`, or null for a missing one. `own` is the unit that the cell's row gives. */
export type NumberReader = (cell: string, line: number, own?: Unit) => number | null;

/** A number past this is an instrument's code or a slip, and its powers would overflow. */
const LARGEST = 1e30;

/** Minitab writes `*` for the open end of an interval, JMP `.`, and R `NA` or `Inf`. */
const MISSING = /^(\*|\.|[-–—]+|n\/?a|nan|[+-]?(inf(inity)?|∞)|)$/i;

export const isMissing = (cell: string): boolean => MISSING.test(cleanText(cell));

export async function numberReader(
  table: Table,
  column: Column,
  unit: Unit | null,
  warnings: Message[],
): Promise<NumberReader> {
  const mark = await decimalMark(table, column, warnings);
  return (cell, line, own) => {
    const quantity =
      parseQuantity(cell, mark) ?? (unit?.dimension === 'duration' ? parseDuration(cell, unit) : undefined);
    if (quantity === undefined && isMissing(cell)) return null;
    const from = quantity?.unit ?? own;
    const value = quantity === undefined ? NaN : from && unit ? convert(quantity.value, from, unit) : quantity.value;
    if (value === 0 || (Math.abs(value) < LARGEST && Math.abs(value) > 1 / LARGEST)) return value;
    const params = { file: table.file, line, column: column.header, value: excerpt(cell) };
    if (!Number.isNaN(value)) throw refusal('not_a_number', params);
    if (from && unit && quantity) {
      throw refusal('mixed_units', { ...params, unit: from.symbol, expected: unit.symbol });
    }
    throw refusal(numberProblem(cell), params);
  };
}
