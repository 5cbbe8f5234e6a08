import type { ReadingSettings } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { LIMITS } from '../limits.ts';
import { detectEncoding, toUtf8, UTF8 } from './encoding.ts';
import { checkIsText, formatOf } from './format.ts';
import { take } from './source.ts';
import type { Source } from './source.ts';

/** Sees a file's own bytes go by, before any unpacking: for its hash and for progress. */
export type Tap = (piece: Uint8Array) => void;

/** A text file, or one sheet of a workbook, as UTF-8. */
export interface Text {
  readonly encoding: string;
  /** A sheet comes as tab-separated text with a line for each row, so that line numbers are row numbers. */
  readonly sheet: string | null;
  open(tap?: Tap): AsyncIterable<Uint8Array>;
}

/** Enough for the longest line that is allowed, and a byte to show that it goes on. */
export const HEAD_BYTES = LIMITS.lineBytes + 2;

async function* tapped(source: Source, tap: Tap | undefined): AsyncGenerator<Uint8Array> {
  for await (const piece of source.open()) {
    tap?.(piece);
    yield piece;
  }
}

/** Zlib and Node's streams are loaded only for a file that needs them. */
async function* gunzipped(source: Source, tap: Tap | undefined): AsyncGenerator<Uint8Array> {
  const { gunzip } = await import('./gunzip.ts');
  yield* gunzip(source.name, tapped(source, tap));
}

async function openSheets(source: Source, wanted: string | undefined): Promise<Text[]> {
  if (source.size > LIMITS.workbookBytes) {
    throw refusal('workbook_too_large', { file: source.name, limit_mb: LIMITS.workbookBytes / 2 ** 20 });
  }
  const { readWorkbook } = await import('../workbook/workbook.ts');
  const sheets = await readWorkbook(source.name, await take(source.open(), Infinity), wanted);
  return sheets.map(({ name, text }) => ({
    encoding: UTF8,
    sheet: name,
    async *open(tap) {
      if (tap) for await (const piece of source.open()) tap(piece);
      yield* text;
    },
  }));
}

/** The texts in a file: one, or for a workbook one for each sheet that may hold the table. */
export async function openTexts(source: Source, settings: ReadingSettings): Promise<Text[]> {
  const file = source.name;
  let head = await take(source.open(), HEAD_BYTES);
  const format = formatOf(file, head);
  if (format === 'zip') return openSheets(source, settings.sheet);

  const unpacked = (tap?: Tap) => (format === 'gzip' ? gunzipped(source, tap) : tapped(source, tap));
  if (format === 'gzip') {
    head = await take(unpacked(), HEAD_BYTES);
    const inner = formatOf(file, head);
    if (inner !== 'text') throw refusal('binary_file', { file, format: `${inner} + gzip` });
  }
  const encoding = await detectEncoding(head, head.length < HEAD_BYTES, settings.encoding);
  const text: Text = { encoding, sheet: null, open: (tap) => toUtf8(unpacked(tap), encoding) };
  checkIsText(file, encoding === UTF8 ? head : await take(text.open(), 4096));
  return [text];
}
