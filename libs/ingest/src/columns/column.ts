import { splitPair, type ReadingSettings, type Role, type WithStresses } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { answersTo, mentions, type Heading } from '../headings/heading.ts';
import type { Reader } from '../reader/reader.ts';
import { cellAt, type Derived, type UnitColumn } from '../rows/derived.ts';
import type { Layout, Row } from '../rows/layout.ts';
import { isComment } from '../rows/row-kinds.ts';
import { isValue } from '../values/is-value.ts';
import { distinctCount } from '../values/lists.ts';
import { roughQuantity } from '../values/numbers.ts';
import { excerpt } from '../values/text.ts';
import { parseStamp } from '../values/timestamps.ts';
import type { Unit } from '../values/units.ts';

export interface Column extends Heading {
  readonly index: number;
  /** False where the file gives no name, and `header` is `column N`. */
  readonly named: boolean;
  /** From `--unit`, the header, a units row or the cells, in that order. */
  readonly unit: Unit | undefined;
  /** Its cells in the first rows. */
  readonly cells: readonly string[];
}

/** A layout, with what it takes to read the table as a plain one. */
export interface TableLayout extends Layout {
  readonly derived: readonly Derived[];
  readonly unitColumns: readonly UnitColumn[];
  /** Whether it has a row for each sensor and time, with each sensor's rows together. */
  readonly isGrouped: boolean;
}

/** A table whose start has been read, with what the user said about it. */
export interface Table {
  readonly file: string;
  /** The file's own columns, and then the derived ones. */
  readonly columns: readonly Column[];
  readonly layout: TableLayout;
  readonly reader: Reader;
  readonly settings: ReadingSettings & WithStresses;
  /** The columns that get no role unless `--column` gives it, since they are stresses. */
  readonly reserved?: readonly Column[];
  /** Whether a question that the first rows leave open stays so, as in a preview. Otherwise the file is read on. */
  readonly surveysSampleOnly?: boolean;
}

/** Whatever has columns, as a table has. */
export type Headed = Pick<Table, 'columns'>;

export const cellOf = (row: Row, column: Column): string => row.cells[column.index] ?? '';

/** The parameters of a refusal of one cell. */
export const placeOf = ({ file }: Table, row: Row, column: Column) => ({
  file,
  line: row.line,
  column: column.header,
  value: excerpt(cellOf(row, column)),
});

export const headersOf = (columns: readonly Column[]): string[] => columns.map(({ header }) => header);

/** The headers of the columns that hold values in their first rows, and are not among `used`. */
export function unusedHeaders({ columns }: Table, used: Iterable<Column | undefined>): string[] {
  const usedColumns = new Set(used);
  return headersOf(columns.filter((column) => !usedColumns.has(column) && column.cells.some(Boolean)));
}

/** The columns that a setting may mean, by their header or as `column N`. */
export function columnsNamed({ columns }: Headed, name: string): Column[] {
  const exact = columns.filter(({ header }) => header === name.normalize('NFC'));
  const found = exact.length > 0 ? exact : columns.filter((column) => answersTo(column, name));
  const numbered = columns[Number(/^(?:column ?)?(\d+)$/i.exec(name)?.[1]) - 1];
  return found.length === 0 && numbered ? [numbered] : found;
}

/** The one column that a setting names. */
export function findColumn(table: Table, name: string): Column {
  const { file, columns } = table;
  const found = columnsNamed(table, name);
  if (found.length > 1) throw refusal('ambiguous_name', { file, name, columns: headersOf(found) });
  if (!found[0]) throw refusal('column_not_found', { file, name, columns: headersOf(columns) });
  return found[0];
}

/** The columns to which `--column` gives a role: none for `ROLE=`, and undefined if it does not name the role. */
export function assigned(table: Table, role: Role): Column[] | undefined {
  const names = table.settings.column.map(splitPair).filter(({ key }) => key === role);
  if (names.length === 0) return undefined;
  return [...new Set(names.filter(({ value }) => value !== '').map(({ value }) => findColumn(table, value)))];
}

/** The columns that are free to get a role. */
export function unassigned(table: Table): Column[] {
  const names = table.settings.column.map((pair) => splitPair(pair).value).filter((name) => name !== '');
  const taken = new Set([...names.map((name) => findColumn(table, name)), ...(table.reserved ?? [])]);
  return table.columns.filter((column) => !taken.has(column));
}

export const filled = ({ cells }: Column): string[] => cells.filter((cell) => cell !== '');

/** Whether most of a column's filled cells pass. */
export function mostly(column: Column, test: (cell: string) => unknown): boolean {
  const cells = filled(column).slice(0, 50);
  return cells.filter(test).length > cells.length / 2;
}

export const numbersOf = ({ cells }: Column): number[] => cells.flatMap((cell) => roughQuantity(cell)?.value ?? []);

export const areAllDifferent = ({ cells }: Column): boolean => distinctCount(cells) === cells.length;

/** Whether a header says nothing of a unit, known or not, and neither do the cells. */
export const hasNoUnit = (column: Column): boolean => !column.unit && column.unitText === undefined;

export const holdsDates = (column: Column): boolean => mostly(column, (cell) => parseStamp(cell)?.date);
export const holdsTimesOfDay = (column: Column): boolean => mostly(column, (cell) => parseStamp(cell)?.date === null);
export const holdsStamps = (column: Column): boolean => holdsDates(column) || holdsTimesOfDay(column);
export const isClock = (column: Column): boolean => holdsDates(column) || mentions(column, 'clock');

/**
 * Shows a column's cells to `see`: those of the first rows, then, until `isSettled`, those of the rest of the file.
 * Most files tell in their first rows how they write numbers and dates, and cost no second reading.
 */
export async function survey(
  table: Table,
  column: Column,
  see: (cell: string, line: number) => void,
  isSettled: () => boolean,
): Promise<void> {
  const { sample, whole, names } = table.layout;
  for (const { cells, line } of sample) see(cellAt(table.layout, cells, column.index), line);
  if (whole || table.surveysSampleOnly || isSettled()) return;
  const seenUpTo = sample.at(-1)?.line ?? 0;
  await table.reader.eachRow(({ cells, line }) => {
    const cell = cellAt(table.layout, cells, column.index);
    if (line > seenUpTo && isValue(cell) && !isComment(cells, names.length)) see(cell, line);
    return isSettled();
  });
}
