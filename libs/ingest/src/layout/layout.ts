import { splitPair } from '@motorlife/domain';
import type { ReadingSettings } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { HEAD_BYTES } from '../bytes/text.ts';
import { LIMITS } from '../limits.ts';
import { isValue } from '../values/is-value.ts';
import { roughQuantity } from '../values/numbers.ts';
import { fold } from '../values/text.ts';
import type { Unit } from '../values/units.ts';
import { channelNames } from './channel-names.ts';
import { breaksOffStamp, mayBeHalfRow } from './cut-line.ts';
import { detectDelimiter, SAMPLE_ROWS } from './delimiter.ts';
import type { Derived, UnitColumn } from './derived.ts';
import { findHeader } from './header.ts';
import type { Header } from './header.ts';
import { hasLabel, isBlank, isComment, isTotals } from './row-kinds.ts';
import { firstRows } from './rows.ts';
import type { Row } from './rows.ts';
import { isSubHeader, joinNames, withGroups } from './stacked-names.ts';
import { unitStatedIn } from './stated-unit.ts';
import { MOST_ROWS_UNDER, rowsUnderHeader } from './under-header.ts';

/** What is needed to tell a data row from the rest. It is plain data, which goes to worker threads. */
export interface Frame {
  readonly delimiter: string;
  readonly names: readonly string[];
  readonly units: readonly string[];
  /** The folded first cells of the rows above the data. A logger writes them again when it restarts. */
  readonly preamble: readonly string[];
  readonly firstLine: number;
  /** In a sheet, cells cannot slip into the wrong column, so notes beside the table do no harm. */
  readonly sheet: boolean;
}

export interface Layout extends Frame {
  readonly recognised: boolean;
  readonly statedUnit: Unit | undefined;
  /** The text of each line above the header, and of each line with no value among or after the first rows. */
  readonly remarks: readonly string[];
  /** What the lines above the table call each channel that the header only numbers. */
  readonly channelNames: readonly string[];
  /** Whether each line of data is one value. */
  readonly isListOfValues: boolean;
  /** Whether spaces part its cells, so that a short row does not show which is missing. */
  readonly isSpaced?: boolean;
  readonly derived: readonly Derived[];
  readonly unitColumns: readonly UnitColumn[];
  /** Whether it has a row for each sensor and time, with each sensor's rows together. */
  readonly isGrouped: boolean;
  /** The first data rows. */
  readonly sample: readonly Row[];
  /** Whether the sample is all of the data. */
  readonly whole: boolean;
  /** The line of the only data row, if that has no line end and may be incomplete. */
  readonly halfRow: number | null;
  /** The start and step of the time axis in seconds, where the header block gives them in place of a column. */
  readonly axis: { readonly origin: number; readonly step: number } | null;
}

export interface LayoutOptions {
  readonly file: string;
  readonly sheet: boolean;
  readonly settings: ReadingSettings;
  /** By default, the one under which the most reads as values. */
  readonly delimiter?: string;
  /** For the events, which need no time column to be known by, and no rows. */
  readonly locate?: ((rows: readonly Row[]) => Header | undefined) | undefined;
}

/** The head as text, without a last line that may be incomplete, and without more lines than are sampled. */
function headText(file: string, head: Buffer): { text: string; whole: boolean } {
  const text = head.toString().replace(/^\ufeff/, '');
  const lineEnd = /\r\n?|\n/g;
  let [lines, end] = [0, 0];
  while (lines < 2 * SAMPLE_ROWS && lineEnd.test(text)) [lines, end] = [lines + 1, lineEnd.lastIndex];
  if (head.length < HEAD_BYTES && lines < 2 * SAMPLE_ROWS) return { text, whole: true };
  if (lines < 2) throw refusal('line_too_long', { file, line: lines + 1, limit_bytes: LIMITS.lineBytes });
  return { text: text.slice(0, end), whole: false };
}

/** R's `write.table` numbers its rows and gives that column no header cell. */
function withRowNames(names: readonly string[], data: readonly Row[]): readonly string[] {
  const numbered = ({ cells }: Row, index: number) =>
    cells.length === names.length + 1 && cells[0] === String(index + 1);
  return data.length > 1 && data.every(numbered) && data[0]!.cells.at(-1) !== '' ? ['', ...names] : names;
}

/** A row's cells as one text. */
export const remarkOf = ({ cells }: Row): string => cells.filter(Boolean).join(', ');

function axisOf(above: readonly Row[]): Layout['axis'] {
  const [step, origin] = (['step', 'origin'] as const).map((label) => {
    const cell = above.findLast(({ cells }) => hasLabel(cells, label))?.cells[1] ?? '';
    return roughQuantity(cell.replace(',', '.'))?.value;
  });
  return step === undefined || !(step > 0) ? null : { origin: origin ?? 0, step };
}

/** Finds the table in the first bytes of a text. */
export function detectLayout(head: Buffer, options: LayoutOptions): Layout {
  const { file, sheet, settings, locate } = options;
  const { text, whole } = headText(file, head);
  const delimiter = options.delimiter ?? (sheet ? '\t' : detectDelimiter(text, settings.decimal));
  const all = firstRows(text, delimiter, SAMPLE_ROWS);
  const wide = all.find(({ cells }) => cells.findLastIndex(Boolean) >= LIMITS.columns);
  if (wide) throw refusal('too_many_columns', { file, line: wide.line, limit: LIMITS.columns });
  const rows = all.filter(({ cells }) => !isBlank(cells));

  const timeNames = settings.column.map(splitPair).flatMap(({ key, value }) => (key === 'time' ? [value] : []));
  const header = locate ? locate(rows) : findHeader(rows, timeNames);
  const unended = whole && all.length < SAMPLE_ROWS && !/[\r\n]$/.test(text) ? all.at(-1) : undefined;
  if (header === undefined) {
    // A first row may be cut off before its first value.
    const wholeRows = rows.filter((row) => row !== unended);
    const isHeaderOnly = wholeRows.length <= 1 || findHeader(wholeRows, timeNames) !== undefined;
    throw refusal(isHeaderOnly ? 'no_data' : 'no_table', { file });
  }

  const cellsAt = (row: number): string[] => rows[row]?.cells ?? [];
  const named = header.next > header.row && !locate;
  const stacked =
    named &&
    isSubHeader(
      header.names,
      cellsAt(header.next),
      cellsAt(header.next + 1).some(isValue) ? cellsAt(header.next + 1) : cellsAt(header.next + 2),
    );
  const names = stacked
    ? joinNames(header.names, cellsAt(header.next))
    : named
      ? withGroups(cellsAt(header.row - 1), header.names)
      : header.names;
  const next = header.next + Number(stacked);
  const under = rowsUnderHeader(rows.slice(next, next + MOST_ROWS_UNDER));
  const start = next + under.count;
  const above = rows.slice(0, start);
  const labelled = rows.slice(0, header.row).findLast(({ cells }) => hasLabel(cells, 'units') && cells.length > 2);
  const units = under.units ?? ['', ...(labelled?.cells.slice(1) ?? [])];
  const width = names.length;
  const repeats = (cells: string[]) => above.some((row) => row.cells.join() === cells.join());
  const body = rows.slice(start).filter(({ cells }) => !isComment(cells, width) && !isTotals(cells) && !repeats(cells));
  if (body.length === 0 && !locate) throw refusal('no_data', { file });
  const isCut = (row: Row): boolean => row === unended && breaksOffStamp(row.cells, body.at(-2)?.cells ?? []);
  const sample = locate ? body : body.filter((row) => row.cells.some(isValue) && !isCut(row));

  return {
    delimiter,
    names: withRowNames(names.slice(0, LIMITS.columns), sample),
    units,
    preamble: above.map(({ cells }) => (isValue(cells[0]!) ? '' : fold(cells[0]!))).filter((label) => label !== ''),
    firstLine: rows[start]?.line ?? rows.at(-1)!.line + 1,
    sheet,
    recognised: header.recognised,
    channelNames: channelNames(rows.slice(0, header.row), names, under.labels),
    derived: [],
    unitColumns: [],
    isGrouped: false,
    isListOfValues: body.every(({ cells }) => isValue(cells[0]!) && !cells.slice(1).some(Boolean)),
    sample,
    whole: whole && all.length < SAMPLE_ROWS && !body.some(isCut),
    halfRow: unended && body[0] === unended && mayBeHalfRow(unended.cells, names) ? unended.line : null,
    axis: axisOf(above),
    remarks: [...rows.slice(0, header.row), ...rows.slice(start).filter(({ cells }) => !cells.some(isValue))].map(
      remarkOf,
    ),
    statedUnit: unitStatedIn(rows.slice(0, header.row)),
  };
}
