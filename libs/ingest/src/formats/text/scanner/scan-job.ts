import { InputError, refusal } from '@motorlife/messages';
import type { ScanJob, ScanResult } from '../../../reader/reader.ts';
import { asBuffer } from '../../../reader/source.ts';
import type { Block } from '../../../samples/block.ts';
import { makeBlock } from '../../../samples/make-block.ts';
import { Byte } from '../bytes/byte.ts';
import { afterLines } from '../bytes/lines.ts';
import { overlongRow } from '../csv/chunks.ts';
import { cutTestOf } from '../csv/cut-line.ts';
import { rowAt } from '../csv/parser.ts';
import { BlockBuilder } from './block-builder.ts';
import { calendarSpans } from './calendar-spans.ts';
import { Scanner } from './scanner.ts';

/** The end of the last line that has a line end. The scanner leaves what follows, since it may have been cut off. */
function endOfWholeLines(bytes: Buffer): number {
  if (bytes.at(-1) === Byte.LineFeed) return bytes.length;
  return 1 + Math.max(bytes.lastIndexOf(Byte.LineFeed), bytes.lastIndexOf(Byte.Return));
}

/** Reads a sample from each row. The scanner takes the plain rows, and the general parser those at which it stops. */
function scanRows({ plan, chunk, skipLines, reuse }: ScanJob, useScanner: boolean): Block {
  const { file, frame } = plan;
  const builder = new BlockBuilder(plan, reuse);
  if (chunk.overlong) return builder.finish(0, overlongRow(file, 0, chunk));
  const bytes = asBuffer(chunk.bytes);
  const scanner = new Scanner(plan, chunk, builder);
  const scannerEnd = useScanner ? endOfWholeLines(bytes) : 0;

  scanner.line = skipLines;
  let at = scanner.scan(afterLines(bytes, 0, skipLines), scannerEnd);
  try {
    while (at < bytes.length) {
      const { row, parser } = rowAt(bytes, at, chunk.delimiter, scanner.line);
      if (parser.runaway) {
        const isCutInQuotes = parser.line === row.line + 1 && bytes.includes(Byte.Quote, at);
        if (!isCutInQuotes) throw refusal('unclosed_quote', { file, line: row.line });
        builder.omitCut(row.line);
      } else {
        const label = builder.addRow(row, parser.ended ? undefined : cutTestOf(chunk, frame.firstLine));
        if (label !== undefined) scanner.learnLabel(label);
      }
      scanner.line = parser.line;
      at = scanner.scan(afterLines(bytes, at, parser.line - row.line), scannerEnd);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return builder.finish(scanner.line, error.detail);
  }
  return builder.finish(scanner.line, null);
}

/**
 * Turns one chunk of a log into samples. Wrong input ends the block, with the reason in it.
 * @param useScanner false takes every row by the general path, against which the tests hold the scanner
 */
export function runScanJob(job: ScanJob, useScanner = true): ScanResult {
  const { plan, chunk } = job;
  const block = makeBlock(plan, job.reuse, (rowPlan, reuse) => scanRows({ ...job, plan: rowPlan, reuse }, useScanner));
  const spent = chunk.bytes.buffer;
  if (block.error || !plan.calendar) return { block, spent };
  return { block: { ...block, calendar: calendarSpans(plan, plan.calendar, chunk, block) }, spent };
}
