import { InputError, refusal } from '@motorlife/messages';
import { Byte } from '../bytes/byte.ts';
import type { Chunk } from '../bytes/chunks.ts';
import { afterLines } from '../bytes/line-ends.ts';
import { asBuffer } from '../bytes/source.ts';
import { overlongRow } from '../table.ts';
import { BlockBuilder } from './block-builder.ts';
import { calendarSpans } from './calendar-spans.ts';
import { makeSamples } from './make-samples.ts';
import { rowAt } from './row-at.ts';
import { isPlain, rowPlanOf } from './row-plan.ts';
import { rivalOverThreshold } from './rival-channels.ts';
import type { Block, ScanPlan } from './scan-plan.ts';
import { Scanner } from './scanner.ts';

export interface ScanOptions {
  /** The lines of this chunk that come before the data. */
  readonly skipLines: number;
  /** The buffer of a block that is done with. */
  readonly reuse?: ArrayBuffer | undefined;
  /** False takes every row by the general path, against which the tests hold the scanner. */
  readonly fast?: boolean | undefined;
}

function scanRows(plan: ScanPlan, chunk: Chunk, { skipLines, reuse, fast = true }: ScanOptions): Block {
  const { file, frame } = plan;
  const builder = new BlockBuilder(plan, reuse);
  if (chunk.overlong) return builder.finish(0, overlongRow(file, 0, chunk));
  const bytes = asBuffer(chunk.bytes);
  const { length } = bytes;
  const scanner = new Scanner(plan, bytes, builder);
  // The scanner leaves a last line that has no line end, which may have been cut off.
  const plainEnd = fast
    ? 1 +
      Math.max(bytes.lastIndexOf(Byte.LineFeed), bytes.at(-1) === Byte.LineFeed ? -1 : bytes.lastIndexOf(Byte.Return))
    : 0;

  let at = 0;
  for (; scanner.line < skipLines && at < length; scanner.line++) at = afterLines(bytes, at, 1);
  try {
    while ((at = scanner.scan(at, plainEnd)) < length) {
      const { row, reader, next } = rowAt(bytes, at, frame.delimiter, scanner.line);
      const cutInQuotes = reader.runaway && reader.line === row.line + 1 && bytes.includes(Byte.Quote, at);
      if (cutInQuotes) builder.omitCut(row.line);
      else if (reader.runaway) throw refusal('unclosed_quote', { file, line: row.line });
      else if (builder.addRow(row, reader.ended ? undefined : chunk.tail)) scanner.accept();
      [at, scanner.line] = [next, reader.line];
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return builder.finish(scanner.line, error.detail);
  }
  return builder.finish(scanner.line, null);
}

/** The rows of a log that is not plain are scanned into this, so that it is not made anew for each chunk. */
let rowBuffer: ArrayBuffer | undefined;

function scanSamples(plan: ScanPlan, chunk: Chunk, options: ScanOptions): Block {
  if (isPlain(plan)) return scanRows(plan, chunk, options);
  const rowPlan = rowPlanOf(plan);
  const rows = scanRows(rowPlan.scan, chunk, { ...options, reuse: rowBuffer });
  rowBuffer = rows.values.buffer;
  return makeSamples(plan, rowPlan, rows, options.reuse);
}

/** Turns one chunk of a log into samples. Wrong input ends the block, with the reason in it. */
export function scanChunk(plan: ScanPlan, chunk: Chunk, options: ScanOptions): Block {
  const block = scanSamples(plan, chunk, options);
  const error = block.error ?? rivalOverThreshold(plan, block);
  if (error || !plan.calendar) return { ...block, error };
  return { ...block, calendar: calendarSpans(plan, plan.calendar, asBuffer(chunk.bytes), block) };
}
