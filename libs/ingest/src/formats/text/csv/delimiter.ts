import { asBuffer } from '../../../reader/source.ts';
import { HEAD_BYTES, LIMITS } from '../../../rows/limits.ts';
import { isValue } from '../../../values/is-value.ts';
import { sum } from '../../../values/lists.ts';
import type { DecimalMark } from '../../../values/numbers.ts';
import type { Text } from '../bytes/text.ts';
import { firstRows, NO_DELIMITER } from './parser.ts';

const CANDIDATES = ['\t', ';', '|', ',', NO_DELIMITER];
export const SAMPLE_ROWS = LIMITS.sampledLines;

/** Splits the head at a delimiter. The score is how much of the last rows then reads as values. */
function trySplit(head: string, delimiter: string) {
  const allRows = firstRows(head, delimiter, SAMPLE_ROWS).map(({ cells }) => cells);
  const rows = allRows.filter((cells) => cells.some(Boolean));
  const lastRows = rows.slice(-20);
  const score = sum(lastRows.flat().map((cell) => (isValue(cell) ? cell.length + 1 : 0)));
  const widths = lastRows.map((cells) => cells.length);
  const header = rows.findLast((cells) => !cells.some(isValue));
  // A character that occurs only in a title splits neither the header nor the rows of values under it.
  const firstValues = lastRows.findIndex((cells) => cells.every(isValue));
  const isInTable = widths.slice(Math.max(0, firstValues - 1)).some((width) => width > 1);
  return { delimiter, score, isInTable, widths, header };
}

/** The delimiter under which the most text reads as numbers and dates. */
export function detectDelimiter(head: string, decimal: DecimalMark | undefined): string {
  const declared = /^"?sep=([^\r\n"])/i.exec(head)?.[1];
  if (declared !== undefined && CANDIDATES.includes(declared)) return declared;

  const [best] = CANDIDATES.filter((delimiter) => head.includes(delimiter))
    .map((delimiter) => trySplit(head, delimiter))
    .filter(({ widths }) => widths.some((width) => width > 1))
    .sort((a, b) => Number(b.isInTable) - Number(a.isInTable) || b.score - a.score);
  if (best === undefined) return NO_DELIMITER;
  if (best.delimiter !== ',') return best.delimiter;
  const unsplitScore = trySplit(head, NO_DELIMITER).score;
  if (unsplitScore === 0 || unsplitScore < 0.8 * best.score) return ',';
  // 812,5 is one number or two. A header settles it, and so does a row without a comma.
  const hasSeveralColumns = best.header ? best.header.length > 1 : new Set(best.widths).size === 1 && decimal !== ',';
  return hasSeveralColumns ? ',' : NO_DELIMITER;
}

/** A space before a bracket is part of a name, as in `time [h]`; so is one before the AM or PM of a time. */
const SPACES = String.raw`(?<=\S) +(?=[^\s[(])(?![AP]M\b)`;
const QUOTED_OR_BRACKETED = String.raw`"[^"\r\n]*"|\[[^\]\r\n]{0,40}\]|\([^)\r\n]{0,40}\)`;

/** The ways in which spaces may separate cells: any space, any but that between a date and its time, or two or more. */
const SEPARATORS = [
  SPACES,
  String.raw`${SPACES}(?!(?<=\d[-/.]\d{1,4} )\d\d?:\d\d)`,
  String.raw`(?<=\S) {2,}(?=\S)`,
].map((separator) => new RegExp(`(${QUOTED_OR_BRACKETED})|${separator}`, 'g'));

const toTabs = (lines: Buffer, separator: RegExp): Buffer =>
  Buffer.from(lines.toString().replace(separator, (_, enclosed?: string) => enclosed ?? '\t'));

async function* withTabs(pieces: AsyncIterable<Uint8Array>, separator: RegExp): AsyncGenerator<Uint8Array> {
  let unfinishedLine = Buffer.alloc(0);
  for await (const piece of pieces) {
    const bytes = Buffer.concat([unfinishedLine, asBuffer(piece)]);
    const lineEnd = Math.max(bytes.lastIndexOf('\n'), bytes.lastIndexOf('\r')) + 1;
    // A line past the limit goes on as it is, to be refused.
    const end = bytes.length - lineEnd > HEAD_BYTES ? bytes.length : lineEnd;
    yield toTabs(bytes.subarray(0, end), separator);
    unfinishedLine = bytes.subarray(end);
  }
  yield toTabs(unfinishedLine, separator);
}

/** The readings of a text whose cells may be separated by spaces, each with tabs in their place and the same lines. */
export function spacedReadings(text: Text): Text[] {
  return SEPARATORS.map((separator) => ({ ...text, open: (tap) => withTabs(text.open(tap), separator) }));
}
