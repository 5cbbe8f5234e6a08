import { splitPair } from '@motorlife/domain';
import type { ReadingSettings, Role } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import type { Layout } from '../layout/layout.ts';
import { roughQuantity } from '../values/numbers.ts';
import { ageUnit, findUnit } from '../values/units.ts';
import type { Unit } from '../values/units.ts';
import { answersTo, parseHeading } from './heading.ts';
import type { Heading } from './heading.ts';
import { LETTER } from './unit-in-header.ts';

export interface Column extends Heading {
  readonly index: number;
  /** False where the file gives no name, and `header` is `column N`. */
  readonly named: boolean;
  /** From `--unit`, the header, a units row or the cells, in that order. */
  readonly unit: Unit | undefined;
  /** Its cells in the first rows. */
  readonly cells: readonly string[];
}

/** The columns of a file, and what the user said about them. */
export interface Columns {
  readonly file: string;
  readonly all: readonly Column[];
  readonly settings: ReadingSettings;
  /** The unit of time that a line above the table gives. */
  readonly statedUnit: Unit | undefined;
  readonly remarks: readonly string[];
  /** Whether the columns' cells are all of the table's. */
  readonly isWhole: boolean;
}

function unitInCells(cells: readonly string[]): Unit | undefined {
  return cells.slice(0, 50).reduce<Unit | undefined>((found, cell) => found ?? roughQuantity(cell)?.unit, undefined);
}

/** The names among which a letter is no unit, as the U shows of `Winding (U)`, `Winding (V)` and `Winding (W)`. */
function labelledStems(names: readonly string[]): Set<string> {
  const isLabel = ([, inBrackets, afterSlash]: RegExpExecArray) => !findUnit(inBrackets ?? afterSlash!);
  return new Set(
    names.filter((name) => [...name.matchAll(LETTER)].some(isLabel)).map((name) => name.replace(LETTER, '')),
  );
}

export function describeColumns(file: string, layout: Layout, settings: ReadingSettings): Columns {
  const overrides = settings.unit.map(splitPair);
  const seen = new Map<string, number>();
  const stems = labelledStems(layout.names);
  const all = layout.names.map((name, index): Column => {
    const labelled = stems.has(name.replace(LETTER, '')) || findUnit(layout.units[index] ?? '') !== undefined;
    const heading = parseHeading(name || `column ${index + 1}`, labelled);
    const repeat = (seen.get(heading.header) ?? 0) + 1;
    seen.set(heading.header, repeat);
    const cells = layout.sample.map((row) => row.cells[index] ?? '');
    const given = overrides.findLast(({ key }) => answersTo(heading, key))?.value;
    const inRow = layout.units[index]?.replace(/^[[(](.*)[\])]$/, '$1').replace(/^-$/, '') || undefined;
    const unitText = given ?? heading.unitText ?? inRow;
    const unit = unitText === undefined ? unitInCells(cells) : findUnit(unitText);
    return {
      ...heading,
      header: repeat > 1 ? `${heading.header} #${repeat}` : heading.header,
      unitText,
      unit: unit ?? (given === undefined ? undefined : ageUnit(given)),
      index,
      named: name !== '',
      cells,
    };
  });
  const stray = overrides.find(({ key }) => !all.some((column) => answersTo(column, key)));
  if (stray) throw refusal('column_not_found', { file, name: stray.key, columns: headersOf(all) });
  return { file, all, settings, statedUnit: layout.statedUnit, remarks: layout.remarks, isWhole: layout.whole };
}

export const headersOf = (columns: readonly Column[]): string[] => columns.map(({ header }) => header);

/** The headers of the columns that hold values in their first rows, and are not among `used`. */
export function unusedHeaders({ all }: Columns, used: Iterable<Column | undefined>): string[] {
  const taken = new Set(used);
  return headersOf(all.filter((column) => !taken.has(column) && column.cells.some((cell) => cell !== '')));
}

/** The column that a setting names, by its header or as `column N`. */
export function findColumn({ file, all }: Columns, name: string): Column {
  const exact = all.filter(({ header }) => header === name.normalize('NFC'));
  const found = exact.length > 0 ? exact : all.filter((column) => answersTo(column, name));
  const column = found[0] ?? all[Number(/^(?:column ?)?(\d+)$/i.exec(name)?.[1]) - 1];
  if (found.length > 1) throw refusal('ambiguous_name', { file, name, columns: headersOf(found) });
  if (!column) throw refusal('column_not_found', { file, name, columns: headersOf(all) });
  return column;
}

/** The columns that `--column` gives a role, or undefined if it is silent. `ROLE=` gives the role to none. */
export function assigned(columns: Columns, role: Role): Column[] | undefined {
  const names = columns.settings.column.map(splitPair).filter(({ key }) => key === role);
  if (names.length === 0) return undefined;
  return [...new Set(names.filter(({ value }) => value !== '').map(({ value }) => findColumn(columns, value)))];
}

/** The columns to which `--column` gives no role. */
export function unassigned(columns: Columns): Column[] {
  const names = columns.settings.column.map((pair) => splitPair(pair).value).filter((name) => name !== '');
  const taken = new Set(names.map((name) => findColumn(columns, name)));
  return columns.all.filter((column) => !taken.has(column));
}

export const filled = ({ cells }: Column): string[] => cells.filter((cell) => cell !== '');

/** Whether most of a column's filled cells pass. */
export function mostly(column: Column, test: (cell: string) => unknown): boolean {
  const cells = filled(column).slice(0, 50);
  return cells.filter(test).length > cells.length / 2;
}

export const numbersOf = ({ cells }: Column): number[] => cells.flatMap((cell) => roughQuantity(cell)?.value ?? []);
