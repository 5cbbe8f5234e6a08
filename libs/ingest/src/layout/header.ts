import { answersTo, isNamed, mentions, namesTime, parseHeading } from '../columns/heading.ts';
import type { Heading } from '../columns/heading.ts';
import { isValue } from '../values/is-value.ts';
import { namesClock } from './clock-names.ts';
import { hasLabel, isUnitsRow } from './row-kinds.ts';
import type { Row } from './rows.ts';
import { describesColumns, MOST_ROWS_UNDER, rowsUnderHeader } from './under-header.ts';

/** Where the table starts among a file's first rows that are not blank. */
export interface Header {
  readonly names: readonly string[];
  /** The index of the header's row, or of the first data row if there is none. */
  readonly row: number;
  /** The index of the first row after the header. */
  readonly next: number;
  /** Whether its names are those of a table that Motorlife reads. */
  readonly recognised: boolean;
}

const SENSORS = ['temperature', 'winding', 'vibration', 'current', 'efficiency'] as const;
export const namesSensor = (heading: Heading): boolean => SENSORS.some((topic) => mentions(heading, topic));
const saysMore = (heading: Heading): boolean =>
  isNamed(heading, 'status', 'failedFlag', 'censoredFlag', 'censorCode', 'suspensions') || namesSensor(heading);

const valueCount = (cells: readonly string[]): number => cells.filter(isValue).length;

/** Keysight heads a channel with its number and unit, which reads as a quantity: `101 (C)`. */
const isChannelNumber = (cell: string): boolean => /^\d{3,4} ?\(\p{L}+\)$/u.test(cell);

/** Rows that name a time column and have values under that name. */
function namedHeaders(rows: readonly Row[], timeNames: readonly string[]) {
  return rows.flatMap(({ cells }, row) => {
    const texts = cells.filter((cell) => cell !== '' && !isValue(cell));
    const isUnderHeader = describesColumns(cells) && (rows[row - 1]?.cells.length ?? 0) >= cells.length;
    if (texts.length === 0 || isUnderHeader) return [];
    const first = row + 1 + rowsUnderHeader(rows.slice(row + 1, row + MOST_ROWS_UNDER)).count;
    const below = first < rows.length ? rows.slice(first, first + 8) : [];
    const valuesBelow = (index: number) => below.filter((next) => isValue(next.cells[index] ?? '')).length;
    const headings = cells.map((cell, index) => {
      if (cell === '' || isValue(cell)) return null;
      return valuesBelow(index) > 0 || /^x_value$/i.test(cell) || below.length === 0 ? parseHeading(cell) : null;
    });
    const isTime = (heading: Heading | null): boolean =>
      heading !== null &&
      (namesTime(heading) || isNamed(heading, 'failures') || timeNames.some((name) => answersTo(heading, name)));
    if (!headings.some(isTime)) return [];
    // A line of a header block, such as "Time: 09:51", is narrower than the table or has a value where a name belongs.
    const widest = Math.max(...below.map((next) => next.cells.findLastIndex((cell) => cell !== '') + 1));
    const width = cells.findLastIndex((cell) => cell !== '') + 1;
    const values = cells.filter((cell) => isValue(cell) && !isChannelNumber(cell));
    if (values.length > 0 && (values.some((cell) => !/^\d+$/.test(cell)) || width < 3)) return [];
    if (below.length === 0 && rows.slice(0, row).some((above) => valueCount(above.cells) > 0)) return [];
    const times = Math.max(...headings.map((heading, index) => (isTime(heading) ? valuesBelow(index) : 0)));
    const complete = width >= widest - 1 && times >= 2 && texts.some((cell) => saysMore(parseHeading(cell)));
    return [{ names: cells, row, next: row + 1, recognised: true, complete, width }];
  });
}

/** Finds the data by its form, then the names above it: a plain header, or a recorder's labelled rows. */
function headerByForm(rows: readonly Row[]): Header | undefined {
  const data = rows.filter(({ cells }) => cells.some(isValue)).slice(-9);
  const typical = data.toSorted((a, b) => valueCount(a.cells) - valueCount(b.cells))[Math.floor(data.length / 2)];
  if (typical === undefined) return undefined;
  const lead = typical.cells.findIndex(isValue);
  const width = typical.cells.findLastIndex((cell) => cell !== '') + 1;
  const next = rows.findIndex(
    ({ cells }) => isValue(cells[lead] ?? '') && cells.length > typical.cells.findLastIndex(isValue),
  );
  const above = rows.slice(0, next).map(({ cells }) => cells);

  const wide = above.filter((cells) => cells.length >= width);
  const labelled = wide.filter((cells) => hasLabel(cells, 'names')).reverse();
  if (lead === 0 && labelled.length > 0 && wide.some((cells) => hasLabel(cells, 'units'))) {
    const kinds = wide.find((cells) => hasLabel(cells, 'qualifier'));
    const tagsFirst = labelled.toSorted((a, b) => Number(/^ch/i.test(a[0]!)) - Number(/^ch/i.test(b[0]!)));
    const name = (index: number) => `${tagsFirst.find((cells) => cells[index])?.[index] ?? ''} ${kinds?.[index] ?? ''}`;
    return { names: typical.cells.map((_, i) => (i === 0 ? '' : name(i).trim())), row: next, next, recognised: true };
  }
  // pandas gives its index, which is often the time, no name.
  const nameCount = (cells: string[]) =>
    cells.filter(Boolean).length + Number(cells[0] === '' && cells.length === width);
  const couldName = (cells: string[]) => nameCount(cells) > width / 2 && !isUnitsRow(cells) && !describesColumns(cells);
  // Whatever stands between a row of units and the data, the names are above both.
  const unitsRow = above.findLastIndex((cells) => cells.length >= width && isUnitsRow(cells));
  const aboveUnits = above.slice(0, Math.max(0, unitsRow)).findLastIndex(couldName);
  const isDescribed = aboveUnits >= 0 && above.slice(unitsRow).some(describesColumns);
  const namesRow = isDescribed ? aboveUnits : above.findLastIndex(couldName);
  const isAsWide = (above[namesRow]?.length ?? 0) >= width;
  const row = isAsWide ? namesRow : Math.max(namesRow, above.findLastIndex(namesClock));
  if (row >= 0) return { names: above[row]!, row, next: row + 1, recognised: false };
  return {
    names: Array<string>(Math.max(...data.map(({ cells }) => cells.length))).fill(''),
    row: next,
    next,
    recognised: false,
  };
}

/**
 * The first header that names a time and a status or sensor wins, so that a second table further down is refused and
 * never read in place of the first. Failing that, the widest header that names a time; failing that, form decides.
 */
export function findHeader(rows: readonly Row[], timeNames: readonly string[]): Header | undefined {
  const named = namedHeaders(rows, timeNames);
  return named.find(({ complete }) => complete) ?? named.toSorted((a, b) => b.width - a.width)[0] ?? headerByForm(rows);
}
