import type { Format } from '../../reader/reader.ts';
import type { Tap } from '../../reader/source.ts';
import { UTF8 } from '../text/bytes/encoding.ts';
import { binaryFormatOf } from '../text/bytes/text.ts';
import { tableInText } from '../text/format.ts';

/** Excel's workbooks. Each sheet becomes tab-separated text, since people lay out both in the same ways. */
export const xlsxFormat: Format = {
  recognises: (head) => binaryFormatOf(head) === 'zip',
  async open(source, _head, options) {
    // The zip and XML libraries are loaded only for a file that needs them.
    const { readWorkbook } = await import('./workbook.ts');
    const tables = [];
    for (const { name, pieces } of await readWorkbook(source, options.settings.sheet)) {
      async function* open(tap?: Tap): AsyncGenerator<Uint8Array> {
        if (tap) for await (const piece of source.open()) tap(piece);
        yield* pieces;
      }
      tables.push(await tableInText(source.name, { encoding: UTF8, sheet: name, open }, options));
    }
    return tables;
  },
};
