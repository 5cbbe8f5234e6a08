import { holdsValue, isUnitsRow } from '../../../rows/row-kinds.ts';
import { statusWord } from '../../../values/statuses.ts';

/** A channel's type of data, or how its samples were reduced. */
const TYPE_OR_PROCESSING =
  /^([fiu]\d\d?|u?int\d*|float\d*|real\d*|double|single|long|bool(ean)?|string|text|date(time)?|number|numeric|smp|avg|min|max|tmx|tmn|std|tot|inst(ant)?|meas)$/i;

export const MOST_ROWS_UNDER = 40;

/** A row that says something of each column, and names none: `f8`, `Avg` or `dt = 10 ms`. */
export function describesColumns(cells: readonly string[]): boolean {
  const filled = cells.filter((cell) => cell !== '' && cell !== '-');
  if (filled.length === 0 || holdsValue(filled) || filled.some(statusWord)) return false;
  const isSetting = (cell: string): boolean => /^[^[(]*\p{L}[^[(]*(=|: )/u.test(cell);
  // Alone, `Max` may be a motor's name, or the start of a row of statistics.
  if (filled.length === 1 && cells[0] !== '') return false;
  return filled.every((cell) => TYPE_OR_PROCESSING.test(cell)) || filled.every(isSetting);
}

interface UnderHeader {
  readonly count: number;
  readonly units: readonly string[] | undefined;
  /** The first row that holds neither units nor a description, and so may name the channels. */
  readonly labels: readonly string[] | undefined;
}

/** The rows between a header and its data. A row of unknown words may be data, so it counts only above a known one. */
export function rowsUnderHeader(rows: readonly string[][]): UnderHeader {
  let count = 0;
  let units: readonly string[] | undefined;
  for (const [index, cells] of rows.entries()) {
    if (units === undefined && isUnitsRow(cells, rows[index + 1])) units = cells;
    else if (holdsValue(cells) || cells.some(statusWord)) break;
    else if (!describesColumns(cells)) continue;
    count = index + 1;
  }
  const labels = rows.slice(0, count).find((cells) => cells !== units && !describesColumns(cells));
  return { count, units, labels };
}
