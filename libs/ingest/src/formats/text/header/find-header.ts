import { namesClock } from '../../../headings/clock-names.ts';
import { answersTo, isNamed, mentions, namesTime, parseHeading, type Heading } from '../../../headings/heading.ts';
import type { Header } from '../../../reader/reader.ts';
import { filledWidth, type Row } from '../../../rows/layout.ts';
import { hasLabel, isUnitsRow } from '../../../rows/row-kinds.ts';
import { isValue } from '../../../values/is-value.ts';
import { describesColumns, MOST_ROWS_UNDER, rowsUnderHeader } from './header-rows.ts';

const SENSORS = ['temperature', 'winding', 'vibration', 'current', 'efficiency'] as const;
export const namesSensor = (heading: Heading): boolean => mentions(heading, ...SENSORS);

const namesOutcomeOrSensor = (heading: Heading): boolean =>
  isNamed(heading, 'status', 'failedFlag', 'censoredFlag', 'censorCode', 'suspensions') || namesSensor(heading);

const valueCount = (cells: readonly string[]): number => cells.filter(isValue).length;

/** Keysight heads a channel with its number and unit, which reads as a quantity: `101 (C)`. */
const isChannelNumber = (cell: string): boolean => /^\d{3,4} ?\(\p{L}+\)$/u.test(cell);

/** A row as a header, if it names a time column and has values under that name. */
function namedHeader(rows: readonly string[][], row: number, timeNames: readonly string[]) {
  const cells = rows[row]!;
  const texts = cells.filter((cell) => cell !== '' && !isValue(cell));
  const isUnderHeader = describesColumns(cells) && (rows[row - 1]?.length ?? 0) >= cells.length;
  if (texts.length === 0 || isUnderHeader) return undefined;

  const firstData = row + 1 + rowsUnderHeader(rows.slice(row + 1, row + MOST_ROWS_UNDER)).count;
  const below = rows.slice(firstData, firstData + 8);
  const valuesBelow = (column: number) => below.filter((data) => isValue(data[column] ?? '')).length;
  const timeColumns = [...cells.keys()].filter((column) => {
    const cell = cells[column]!;
    if (cell === '' || isValue(cell)) return false;
    if (below.length > 0 && valuesBelow(column) === 0 && !/^x_value$/i.test(cell)) return false;
    const heading = parseHeading(cell);
    return namesTime(heading) || isNamed(heading, 'failures') || timeNames.some((name) => answersTo(heading, name));
  });
  if (timeColumns.length === 0) return undefined;

  // A line of a header block, such as "Time: 09:51", is narrower than the table or has a value where a name belongs.
  const width = filledWidth(cells);
  const values = cells.filter((cell) => isValue(cell) && !isChannelNumber(cell));
  if (values.length > 0 && (values.some((cell) => !/^\d+$/.test(cell)) || width < 3)) return undefined;
  if (below.length === 0 && rows.slice(0, row).some((above) => above.some(isValue))) return undefined;
  const isComplete =
    width >= Math.max(...below.map(filledWidth)) - 1 &&
    timeColumns.some((column) => valuesBelow(column) >= 2) &&
    texts.some((cell) => namesOutcomeOrSensor(parseHeading(cell)));
  return { names: cells, row, next: row + 1, recognised: true, isComplete, width };
}

/** A recorder labels its header rows in the time column, as `Tag` and `Unit`. A tag outweighs a channel number. */
function namesInLabelledRows(above: readonly string[][], typical: readonly string[]): string[] | undefined {
  const wideRows = above.filter((cells) => cells.length >= filledWidth(typical));
  const nameRows = wideRows.filter((cells) => hasLabel(cells, 'names')).reverse();
  if (nameRows.length === 0 || !wideRows.some((cells) => hasLabel(cells, 'units'))) return undefined;
  const qualifiers = wideRows.find((cells) => hasLabel(cells, 'qualifier'));
  const tagsFirst = nameRows.toSorted((a, b) => Number(/^ch/i.test(a[0]!)) - Number(/^ch/i.test(b[0]!)));
  return typical.map((_, column) => {
    const name = tagsFirst.find((cells) => cells[column])?.[column] ?? '';
    return column === 0 ? '' : `${name} ${qualifiers?.[column] ?? ''}`.trim();
  });
}

/** The index of the row that names the columns of data of this width, or -1. */
function rowOfNames(above: readonly string[][], width: number): number {
  function couldName(cells: string[]): boolean {
    // pandas gives no name to its index, which is often the time.
    const nameCount = cells.filter(Boolean).length + Number(cells[0] === '' && cells.length === width);
    return nameCount > width / 2 && !isUnitsRow(cells) && !describesColumns(cells);
  }
  // Whatever stands between a row of units and the data, the names are above both.
  const unitsRow = above.findLastIndex((cells) => cells.length >= width && isUnitsRow(cells));
  const aboveUnits = above.slice(0, Math.max(0, unitsRow)).findLastIndex(couldName);
  const isDescribed = aboveUnits >= 0 && above.slice(unitsRow).some(describesColumns);
  const row = isDescribed ? aboveUnits : above.findLastIndex(couldName);
  const isAsWide = (above[row]?.length ?? 0) >= width;
  return isAsWide ? row : Math.max(row, above.findLastIndex(namesClock));
}

/** Finds the data by its form, and then the names above it. */
function headerByForm(rows: readonly string[][]): Header | undefined {
  const data = rows.filter((cells) => cells.some(isValue)).slice(-9);
  const typical = data.toSorted((a, b) => valueCount(a) - valueCount(b))[data.length >> 1];
  if (typical === undefined) return undefined;
  const firstValue = typical.findIndex(isValue);
  const next = rows.findIndex(
    (cells) => isValue(cells[firstValue] ?? '') && cells.length > typical.findLastIndex(isValue),
  );
  const above = rows.slice(0, next);
  const labelled = firstValue === 0 ? namesInLabelledRows(above, typical) : undefined;
  if (labelled) return { names: labelled, row: next, next, recognised: true };
  const row = rowOfNames(above, filledWidth(typical));
  if (row >= 0) return { names: above[row]!, row, next: row + 1, recognised: false };
  const width = Math.max(...data.map((cells) => cells.length));
  return { names: Array<string>(width).fill(''), row: next, next, recognised: false };
}

/**
 * The first header that names a time and a status or sensor wins, so that a second table further down is refused and
 * never read in place of the first. Failing that, the widest header that names a time wins; failing that, form decides.
 */
export function findHeader(allRows: readonly Row[], timeNames: readonly string[]): Header | undefined {
  const rows = allRows.map(({ cells }) => cells);
  const named = rows.flatMap((_, row) => namedHeader(rows, row, timeNames) ?? []);
  const widest = named.toSorted((a, b) => b.width - a.width)[0];
  return named.find(({ isComplete }) => isComplete) ?? widest ?? headerByForm(rows);
}
