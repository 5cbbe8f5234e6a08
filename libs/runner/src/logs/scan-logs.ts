import { afterLines, chunksOf, hashing } from '@motorlife/ingest';
import { InputError, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { ByteMeter, RunOptions } from '../run/options.ts';
import { inOrder } from '../threads/in-order.ts';
import { inline } from '../threads/pool.ts';
import { arranged } from './arrange.ts';
import type { Log } from './open-logs.ts';
import type { PlacedBlock } from './placed-block.ts';

/** Below this, the logs are read before a worker thread has started. */
const THREADS_FROM_BYTES = 16 * 1024 * 1024;

function linesIn(bytes: Uint8Array, most: number): number {
  let lines = 0;
  for (let at = 0; at < bytes.length && lines < most; lines++) at = afterLines(bytes, at, 1);
  return lines;
}

const atLine = (error: Message, firstLine: number): Message =>
  'line' in error.params
    ? ({ ...error, params: { ...error.params, line: Number(error.params.line) + firstLine } } as Message)
    : error;

/**
 * The blocks of the logs, as they are written. This thread reads, hashes and cuts the bytes, and the workers parse them.
 * A fixed number of buffers goes round, so memory does not grow with the logs.
 */
async function* scanRows(logs: readonly Log[], meter: ByteMeter, options: RunOptions): AsyncGenerator<PlacedBlock> {
  const { threads, chunkBytes } = options;
  const size = logs.reduce((sum, { input }) => sum + input.source.size, 0);
  const executor = threads && (size >= THREADS_FROM_BYTES || chunkBytes !== undefined) ? threads : inline;
  const [spare, spareValues]: [ArrayBuffer[], ArrayBuffer[]] = [[], []];

  async function* start() {
    for (const log of logs) {
      const plan = log.plan.scan;
      const { tap, digest } = hashing(meter.count);
      let linesAbove = plan.frame.firstLine - 1;
      for await (const chunk of chunksOf(log.text.open(tap), plan.frame.delimiter, { spare, chunkBytes })) {
        const skipLines = linesIn(chunk.bytes, linesAbove);
        linesAbove -= skipLines;
        const reuse = spareValues.pop();
        const scanned = executor.run('scan', { plan, chunk, skipLines, reuse }, [
          chunk.bytes.buffer,
          ...(reuse ? [reuse] : []),
        ]);
        yield { output: scanned.then((output) => ({ log, ...output })) };
      }
      const sha256 = digest();
      if (log.sha256 !== '' && log.sha256 !== sha256) throw refusal('file_changed', { file: log.name });
      log.sha256 = sha256;
    }
  }

  let place = { log: logs[0], firstLine: 1, firstSample: 0 };
  for await (const { log, block, spent } of inOrder(start(), executor.window)) {
    spare.push(spent);
    if (log !== place.log) place = { log, firstLine: 1, firstSample: 0 };
    yield { ...place, log, block };
    if (block.error) throw new InputError(atLine(block.error, place.firstLine));
    spareValues.push(block.values.buffer);
    place.firstLine += block.lines;
    place.firstSample += block.samples;
  }
}

/** The blocks of the logs, one log after the other, and each in the order of its time. */
export function scanLogs(logs: readonly Log[], meter: ByteMeter, options: RunOptions): AsyncGenerator<PlacedBlock> {
  return arranged(scanRows(logs, meter, options));
}
