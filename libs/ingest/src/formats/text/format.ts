import { InputError, refusal } from '@motorlife/messages';
import type { Format, FormatOptions, FoundTable, Reader, RowVisitor, ScanJob, Scanning } from '../../reader/reader.ts';
import { asBuffer, type Tap } from '../../reader/source.ts';
import type { Block } from '../../samples/block.ts';
import type { ScanPlan } from '../../samples/scan-plan.ts';
import { Byte } from './bytes/byte.ts';
import { afterLines, linesOf } from './bytes/lines.ts';
import { openText, type Text } from './bytes/text.ts';
import { chunksOf, overlongRow } from './csv/chunks.ts';
import { cutTestOf } from './csv/cut-line.ts';
import { NO_DELIMITER, RowParser } from './csv/parser.ts';
import { findTable } from './header/find-table.ts';

function countLines(bytes: Uint8Array, most: number): number {
  let lines = 0;
  for (let at = 0; at < bytes.length && lines < most; lines++) at = afterLines(bytes, at, 1);
  return lines;
}

class TextReader implements Reader {
  readonly description: Reader['description'];

  constructor(
    private readonly file: string,
    private readonly text: Text,
    private readonly delimiter: string,
    private readonly firstLine: number,
  ) {
    const { encoding, sheet } = text;
    this.description = { encoding, sheet, delimiter: sheet === null && delimiter !== NO_DELIMITER ? delimiter : null };
  }

  async eachRow(visit: RowVisitor, tap?: Tap): Promise<void> {
    const { file, delimiter, firstLine } = this;
    const spare: ArrayBuffer[] = [];
    let line = 1;
    for await (const chunk of chunksOf(this.text.open(tap), delimiter, spare)) {
      if (chunk.overlong) throw new InputError(overlongRow(file, line, chunk));
      const parser = new RowParser(asBuffer(chunk.bytes).toString(), delimiter, line);
      spare.push(chunk.bytes.buffer);
      for (let row = parser.next(); row !== null; row = parser.next()) {
        if (row.line < firstLine) continue;
        if (parser.runaway) throw refusal('unclosed_quote', { file, line: row.line });
        const outcome = visit(row, parser.ended ? undefined : cutTestOf(chunk, firstLine));
        if (outcome === true) return;
      }
      line = parser.line;
    }
  }

  async *blocks(plan: ScanPlan, scanning: Scanning, tap?: Tap): AsyncGenerator<{ block: Promise<Block> }> {
    const { spareInputs, spareValues, chunkBytes } = scanning;
    async function scan(job: ScanJob): Promise<Block> {
      const { buffer } = job.chunk.bytes;
      const { block, spent } = await scanning.run(job, job.reuse ? [buffer, job.reuse] : [buffer]);
      spareInputs.push(spent);
      return block;
    }

    let linesAbove = this.firstLine - 1;
    for await (const chunk of chunksOf(this.text.open(tap), this.delimiter, spareInputs, chunkBytes)) {
      const skipLines = countLines(chunk.bytes, linesAbove);
      linesAbove -= skipLines;
      const reuse = spareValues.pop();
      yield { block: scan({ plan, chunk, skipLines, reuse }) };
    }
  }

  async hasRowsAtLeast(count: number): Promise<boolean> {
    // A row takes at least two bytes, and bytes are much quicker to count than lines.
    if (!(await this.hasBytesAtLeast(2 * count))) return false;
    let lines = 0;
    for await (const piece of this.text.open()) {
      const bytes = asBuffer(piece);
      const lineEnd = bytes.includes(Byte.LineFeed) ? Byte.LineFeed : Byte.Return;
      for (let at = 0; at < bytes.length; at++) if (bytes[at] === lineEnd) lines++;
      if (lines - this.firstLine >= count) return true;
    }
    return false;
  }

  async linesAt(lines: readonly number[], tap?: Tap) {
    return { delimiter: this.delimiter, texts: await linesOf(this.text.open(tap), lines) };
  }

  private async hasBytesAtLeast(count: number): Promise<boolean> {
    let bytes = 0;
    for await (const piece of this.text.open()) {
      bytes += piece.length;
      if (bytes >= count) return true;
    }
    return false;
  }
}

/** The table in a text file or in a sheet, or why there is none. */
export async function tableInText(file: string, text: Text, options: FormatOptions): Promise<FoundTable | InputError> {
  const found = await findTable(file, text, options);
  if (found instanceof InputError) return found;
  const { layout } = found;
  return { layout, reader: new TextReader(file, found.text, layout.delimiter, layout.firstLine) };
}

/** Cells between delimiters, in any common encoding, and perhaps packed with gzip. */
export const textFormat: Format = {
  recognises: () => true,
  async open(source, head, options) {
    const text = await openText(source, head, options.settings.encoding);
    return [await tableInText(source.name, text, options)];
  },
};
