import { refusal } from '@motorlife/messages';
import { firstBytes, type Source, type Tap } from '../../../reader/source.ts';
import { HEAD_BYTES } from '../../../rows/limits.ts';
import { detectEncoding, toUtf8, UTF8 } from './encoding.ts';

/** A text file, or one sheet of a workbook, as UTF-8. */
export interface Text {
  /** The encoding of the file itself. */
  readonly encoding: string;
  /** A sheet comes as tab-separated text with a line for each row, so that line numbers are row numbers. */
  readonly sheet: string | null;
  open(tap?: Tap): AsyncIterable<Uint8Array>;
}

const SIGNATURES = {
  gzip: '\x1f\x8b',
  zip: 'PK\x03\x04',
  xls: '\xd0\xcf\x11\xe0',
  PNG: '\x89PNG',
  JPEG: '\xff\xd8\xff',
  GIF: 'GIF89a',
  PDF: '%PDF-',
  TDMS: 'TDSm',
  MDF: 'MDF     ',
  HDF5: '\x89HDF',
  MATLAB: 'MATLAB 5.0',
  '7z': '7z\xbc\xaf',
} as const;

export function binaryFormatOf(head: Buffer): string | undefined {
  const start = head.toString('latin1', 0, 16);
  return Object.entries(SIGNATURES).find(([, signature]) => start.startsWith(signature))?.[0];
}

/** Refuses a file whose first bytes, once gzip is taken off, are those of a format that is not text. */
function checkSignature(file: string, head: Buffer): void {
  const format = binaryFormatOf(head);
  if (format === undefined) return;
  if (format === 'xls') throw refusal('old_workbook', { file });
  // Either is read when it stands alone, so here it was inside a gzip file.
  const isPackedTwice = format === 'gzip' || format === 'zip';
  throw refusal('binary_file', { file, format: isPackedTwice ? `${format} + gzip` : format });
}

const BYTES_CHECKED = 4096;

/** Refuses decoded text that is full of control characters. NUL does not count, since loggers pad with it. */
function checkControls(file: string, text: Buffer): void {
  const start = text.subarray(0, BYTES_CHECKED);
  const controls = start.filter((byte) => (byte > 0 && byte < 9) || (byte > 13 && byte < 26)).length;
  if (controls > 4 && controls > start.length / 50) throw refusal('binary_file', { file, format: null });
}

async function* tapped(source: Source, tap?: Tap): AsyncGenerator<Uint8Array> {
  for await (const piece of source.open()) {
    tap?.(piece);
    yield piece;
  }
}

/** Zlib and Node's streams are loaded only for a file that needs them. */
async function* gunzipped(source: Source, tap?: Tap): AsyncGenerator<Uint8Array> {
  const { gunzip } = await import('./gunzip.ts');
  yield* gunzip(source.name, tapped(source, tap));
}

/** Takes off gzip and the encoding, and refuses a file that is not text. */
export async function openText(source: Source, packedHead: Buffer, givenEncoding: string | undefined): Promise<Text> {
  const isGzip = binaryFormatOf(packedHead) === 'gzip';
  const unpacked = isGzip ? gunzipped : tapped;
  const head = isGzip ? await firstBytes(unpacked(source), HEAD_BYTES) : packedHead;
  checkSignature(source.name, head);
  const encoding = await detectEncoding(head, head.length < HEAD_BYTES, givenEncoding);
  const text: Text = { encoding, sheet: null, open: (tap) => toUtf8(unpacked(source, tap), encoding) };
  checkControls(source.name, encoding === UTF8 ? head : await firstBytes(text.open(), BYTES_CHECKED));
  return text;
}
