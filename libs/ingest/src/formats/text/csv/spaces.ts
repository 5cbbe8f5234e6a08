import { asBuffer } from '../../../reader/source.ts';
import { HEAD_BYTES } from '../../../rows/limits.ts';
import type { Text } from '../bytes/text.ts';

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
