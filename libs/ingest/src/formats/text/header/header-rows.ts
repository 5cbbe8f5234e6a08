import type { Header } from '../../../reader/reader.ts';
import type { Row } from '../../../rows/layout.ts';
import { holdsValue, isComment, isUnitsRow, sharesStatusColumn } from '../../../rows/row-kinds.ts';
import { isValue } from '../../../values/is-value.ts';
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

/** A merged cell is saved as its text followed by blanks. This gives each column the text above it. */
function spread(upper: readonly string[], lower: readonly string[]): string[] {
  const texts: string[] = [];
  for (let at = 0; at < Math.max(upper.length, lower.length); at++) {
    const continued = lower[at] ? texts.at(-1) : '';
    texts.push(upper[at] || continued || '');
  }
  return texts;
}

/** Whether the row under a header holds the second halves of its names: `U, V, W` under one `Winding`. */
function isSubHeader(names: readonly string[], cells: readonly string[], below: readonly string[]): boolean {
  if (cells.filter(Boolean).length < 2 || isComment(cells, Infinity) || !below.some(isValue)) return false;
  const holdsReading = cells.some((cell) => isValue(cell) && !/^\d\d?$/.test(cell));
  if (holdsReading || sharesStatusColumn(cells, below)) return false;
  const isAboveValue = (at: number): boolean => isValue(below[at] ?? '');
  const isUnderMergedCell = cells.some((cell, at) => cell !== '' && at > 0 && !names[at] && isAboveValue(at));
  // A data row does not have both a gap above a value and words above values.
  const hasGap = names.some((name, at) => name !== '' && !cells[at] && isAboveValue(at));
  const words = cells.filter((cell, at) => /\p{L}/u.test(cell) && isAboveValue(at)).length;
  return hasGap && (isUnderMergedCell || (words >= 2 && !isUnitsRow(cells, below)));
}

/** Names that say too little alone, such as a second `Temp` or a bare `U`, take the group's name from the row above. */
function withGroups(groups: readonly string[], names: readonly string[]): readonly string[] {
  const isVague = (name: string) =>
    /^([A-Za-z]|[UVW]상)( ?[[(].*)?$/.test(name) || names.indexOf(name) !== names.lastIndexOf(name);
  if (groups.some(isValue) || !groups.slice(1).some(Boolean) || groups.length < names.length - 2) return names;
  const above = spread(groups, names);
  return names.map((name, at) => (name !== '' && at > 0 && isVague(name) ? `${above[at]} ${name}`.trim() : name));
}

/** A header whose names are completed from the row below it or the row above it, where they span two rows. */
export function withStackedNames(rows: readonly Row[], header: Header): Header {
  const { names, row, next } = header;
  if (next === row) return header;
  const cellsAt = (index: number): string[] => rows[index]?.cells ?? [];
  const lower = cellsAt(next);
  const data = cellsAt(next + 1).some(isValue) ? cellsAt(next + 1) : cellsAt(next + 2);
  if (!isSubHeader(names, lower, data)) return { ...header, names: withGroups(cellsAt(row - 1), names) };
  const joined = spread(names, lower).map((name, at) => `${name} ${lower[at] ?? ''}`.trim());
  return { ...header, names: joined, next: next + 1 };
}
