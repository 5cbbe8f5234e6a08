import { splitPair } from '@motorlife/domain';
import { InputError, refusal } from '@motorlife/messages';
import { namesTime, parseHeading } from '../../../headings/heading.ts';
import { orRefusal, type FormatOptions } from '../../../reader/reader.ts';
import { firstBytes } from '../../../reader/source.ts';
import { filledWidth, remarkOf, type DecimalHint, type Layout, type Row } from '../../../rows/layout.ts';
import { HEAD_BYTES, LIMITS, tooManyColumns } from '../../../rows/limits.ts';
import { isBlank, isComment, isTotals } from '../../../rows/row-kinds.ts';
import { isValue } from '../../../values/is-value.ts';
import { fold } from '../../../values/text.ts';
import type { Text } from '../bytes/text.ts';
import { breaksOffStamp, mayBeHalfRow } from '../csv/cut-line.ts';
import { detectDelimiter, SAMPLE_ROWS, spacedReadings } from '../csv/delimiter.ts';
import { firstRows, NO_DELIMITER } from '../csv/parser.ts';
import { findHeader, namesSensor } from './find-header.ts';
import { MOST_ROWS_UNDER, rowsUnderHeader, withStackedNames } from './header-rows.ts';
import { channelNames, evenAxisIn, labelledUnits, unitStatedIn } from './preface.ts';

interface TextLayout extends Layout {
  readonly delimiter: string;
  /** Whether each line of data is one value. */
  readonly isListOfValues: boolean;
}

interface LayoutOptions extends FormatOptions {
  readonly file: string;
  readonly isSheet: boolean;
  /** If undefined, it is detected. */
  readonly delimiter: string | undefined;
}

const DECIMAL_HINTS: Readonly<Record<string, DecimalHint>> = {
  ',': 'point',
  ';': 'likely_comma',
  [NO_DELIMITER]: 'likely_point',
};

/** The head as text, without a last line that may be incomplete, and without more lines than are sampled. */
function headText(file: string, head: Buffer): { text: string; isWholeText: boolean } {
  const text = head.toString().replace(/^\ufeff/, '');
  let lines = 0;
  let end = 0;
  for (const lineEnd of text.matchAll(/\r\n?|\n/g)) {
    lines++;
    end = lineEnd.index + lineEnd[0].length;
    if (lines === 2 * SAMPLE_ROWS) break;
  }
  if (head.length < HEAD_BYTES && lines < 2 * SAMPLE_ROWS) return { text, isWholeText: true };
  if (lines < 2) throw refusal('line_too_long', { file, line: lines + 1, limit_bytes: LIMITS.lineBytes });
  return { text: text.slice(0, end), isWholeText: false };
}

/** R's `write.table` numbers its rows and gives that column no header cell. */
function withRowNames(names: readonly string[], data: readonly Row[]): readonly string[] {
  const isNumbered = ({ cells }: Row, index: number) =>
    cells.length === names.length + 1 && cells[0] === String(index + 1);
  return data.length > 1 && data.every(isNumbered) && data[0]!.cells.at(-1) !== '' ? ['', ...names] : names;
}

/** Where numbers follow the sampled rows, the file is not empty, and its table may only start too late. */
function noTableIn(file: string, head: Buffer, sampled: readonly Row[], code: 'no_data' | 'no_table'): InputError {
  const laterLines =
    sampled.length < SAMPLE_ROWS
      ? []
      : head
          .toString()
          .split(/\r\n?|\n/)
          .slice(sampled.at(-1)!.line);
  const mayStartLater = laterLines.some((line) => /\d/.test(line));
  return mayStartLater ? refusal('no_table', { file, searched_lines: SAMPLE_ROWS }) : refusal(code, { file });
}

/** Finds the table in the first bytes of a text. */
function detectLayout(head: Buffer, options: LayoutOptions): TextLayout {
  const { file, isSheet, settings, locate } = options;
  const { text, isWholeText } = headText(file, head);
  const delimiter = options.delimiter ?? detectDelimiter(text, settings.decimal);
  const allRows = firstRows(text, delimiter, SAMPLE_ROWS);
  const tooWide = allRows.find(({ cells }) => filledWidth(cells) > LIMITS.columns);
  if (tooWide) throw tooManyColumns(file, tooWide.line);
  const rows = allRows.filter(({ cells }) => !isBlank(cells));
  const hasAllRows = isWholeText && allRows.length < SAMPLE_ROWS;
  const unendedRow = hasAllRows && !/[\r\n]$/.test(text) ? allRows.at(-1) : undefined;

  const timeNames = settings.column.map(splitPair).flatMap(({ key, value }) => (key === 'time' ? [value] : []));
  const header = locate ? locate(rows) : findHeader(rows, timeNames);
  if (header === undefined) {
    // A first row may be cut off before its first value.
    const wholeRows = rows.filter((row) => row !== unendedRow);
    const isHeaderOnly = wholeRows.length <= 1 || findHeader(wholeRows, timeNames) !== undefined;
    throw noTableIn(file, head, allRows, isHeaderOnly ? 'no_data' : 'no_table');
  }

  const { names, next } = locate ? header : withStackedNames(rows, header);
  const latestStart = Math.min(header.dataRow ?? Infinity, next + MOST_ROWS_UNDER);
  const underHeader = rowsUnderHeader(rows.slice(next, latestStart).map(({ cells }) => cells));
  const start = next + underHeader.count;
  const preface = rows.slice(0, header.row);
  const aboveData = rows.slice(0, start);
  const repeatsAbove = (cells: string[]) => aboveData.some((row) => row.cells.join() === cells.join());
  const body = rows
    .slice(start)
    .filter(({ cells }) => !isComment(cells, names.length) && !isTotals(cells) && !repeatsAbove(cells));
  if (body.length === 0 && !locate) throw noTableIn(file, head, allRows, 'no_data');
  const isCut = (row: Row): boolean => row === unendedRow && breaksOffStamp(row.cells, body.at(-2)?.cells ?? []);
  const sample = locate ? body : body.filter((row) => row.cells.some(isValue) && !isCut(row));
  const isHalfRow = unendedRow !== undefined && body[0] === unendedRow && mayBeHalfRow(unendedRow.cells, names);
  const wordRows = rows.slice(start).filter(({ cells }) => !cells.some(isValue));

  return {
    delimiter,
    names: withRowNames(names.slice(0, LIMITS.columns), sample),
    units: underHeader.units ?? labelledUnits(preface),
    preamble: aboveData.map(({ cells }) => (isValue(cells[0]!) ? '' : fold(cells[0]!))).filter(Boolean),
    firstLine: rows[start]?.line ?? rows.at(-1)!.line + 1,
    hasFixedColumns: isSheet,
    showsEmptyCells: true,
    decimalHint: isSheet ? 'stored_point' : (DECIMAL_HINTS[delimiter] ?? 'none'),
    recognised: header.recognised,
    channelNames: channelNames(preface, names, underHeader.labels),
    isListOfValues: body.every(({ cells }) => isValue(cells[0]!) && filledWidth(cells) === 1),
    sample,
    whole: hasAllRows && !body.some(isCut),
    halfRow: isHalfRow ? unendedRow.line : null,
    axis: evenAxisIn(aboveData),
    remarks: [...preface, ...wordRows].map(remarkOf),
    statedUnit: unitStatedIn(preface),
  };
}

interface Reading {
  readonly text: Text;
  readonly layout: TextLayout;
}

/** Spaces cannot show an empty cell, so only a table with none is read. In any other, cells may have slipped. */
function isFull({ names, sample, recognised }: Layout): boolean {
  const isWhole = ({ cells }: Row, row: number): boolean =>
    cells.length === names.length || (row > 0 && row === sample.length - 1 && cells.length < names.length);
  // A sentence with a number in it is no table.
  return names.length > 1 && sample.length > (recognised ? 0 : 2) && sample.every(isWhole);
}

const isList = ({ names, isListOfValues, sample }: TextLayout): boolean =>
  names.length === 1 && isListOfValues && sample.length > 0;

function mayBeSpaced(plain: Reading | InputError): boolean {
  if (plain instanceof InputError) return ['no_table', 'no_data', 'not_events'].includes(plain.detail.code);
  const { names, recognised, delimiter, sample } = plain.layout;
  if (names.length > 1) return !recognised && delimiter === ',';
  return !isList(plain.layout) || sample.some(({ cells }) => /\d \d/.test(cells[0]!));
}

function isBetter(spaced: Layout, plain: Reading | InputError): boolean {
  if (plain instanceof InputError) return true;
  const [first, ...others] = spaced.names.map((name) => parseHeading(name));
  const isLog = namesTime(first!) && others.some(namesSensor);
  // `1 234` is one number under `life hours`, and two under `hours winding`.
  return isLog || (spaced.recognised && !isList(plain.layout));
}

/** Finds the table in a text. Spaces are tried as its delimiter only where no other gives a table. */
export async function findTable(file: string, original: Text, options: FormatOptions): Promise<Reading | InputError> {
  const isSheet = original.sheet !== null;
  const read = (text: Text, delimiter: string | undefined) =>
    orRefusal(async () => {
      const head = await firstBytes(text.open(), HEAD_BYTES);
      return { text, layout: detectLayout(head, { ...options, file, isSheet, delimiter }) };
    });

  const plain = await read(original, isSheet ? '\t' : undefined);
  if (isSheet || !mayBeSpaced(plain)) return plain;
  for (const text of spacedReadings(original)) {
    const spaced = await read(text, '\t');
    if (spaced instanceof InputError || !isFull(spaced.layout)) continue;
    if (isBetter(spaced.layout, plain)) return { text, layout: { ...spaced.layout, showsEmptyCells: false } };
  }
  return plain;
}
