import type { Format } from '../../reader/format.ts';
import { firstBytes } from '../../reader/source.ts';
import type { Source, Tap } from '../../reader/source.ts';
import { HEAD_BYTES } from '../../rows/limits.ts';
import { binaryFormatOf, BYTES_CHECKED, checkControls, checkSignature } from './bytes/binary.ts';
import { detectEncoding, toUtf8, UTF8 } from './bytes/encoding.ts';
import type { Text } from './bytes/text.ts';
import { tableInText } from './text-reader.ts';

async function* tapped(source: Source, tap?: Tap): AsyncGenerator<Uint8Array> {
  for await (const piece of source.open()) {
    tap?.(piece);
    yield piece;
  }
}

/** Zlib and Node's streams are loaded only for a file that needs them. */
async function* gunzipped(source: Source, tap?: Tap): AsyncGenerator<Uint8Array> {
  const { gunzip } = await import('./bytes/gunzip.ts');
  yield* gunzip(source.name, tapped(source, tap));
}

async function openText(source: Source, packedHead: Buffer, givenEncoding: string | undefined): Promise<Text> {
  const isGzip = binaryFormatOf(packedHead) === 'gzip';
  const unpacked = isGzip ? gunzipped : tapped;
  const head = isGzip ? await firstBytes(unpacked(source), HEAD_BYTES) : packedHead;
  checkSignature(source.name, head);
  const encoding = await detectEncoding(head, head.length < HEAD_BYTES, givenEncoding);
  const text: Text = { encoding, sheet: null, open: (tap) => toUtf8(unpacked(source, tap), encoding) };
  checkControls(source.name, encoding === UTF8 ? head : await firstBytes(text.open(), BYTES_CHECKED));
  return text;
}

/** Cells between delimiters, in any common encoding, and perhaps packed with gzip. */
export const textFormat: Format = {
  recognises: () => true,
  async open(source, head, options) {
    const text = await openText(source, head, options.settings.encoding);
    return [await tableInText(source.name, text, options)];
  },
};
