import { hashing, type Scanning } from '@motorlife/ingest';
import { InputError, refusal, type Message } from '@motorlife/messages';
import type { Run } from '../run/options.ts';
import { inOrder } from '../threads/in-order.ts';
import { inline } from '../threads/pool.ts';
import { arranged } from './arrange.ts';
import { bytesIn, type Log } from './open-logs.ts';
import type { PlacedBlock } from './placed-block.ts';

/** Logs smaller than this are read in less time than a worker thread takes to start. */
const THREADS_FROM_BYTES = 16 * 1024 * 1024;

/** A block's error, with its line counted from the start of the file. */
function placedError(error: Message, firstLine: number): InputError {
  const { line } = error.params as { line?: number };
  if (line === undefined) return new InputError(error);
  const params: object = { ...error.params, line: firstLine + line };
  return new InputError({ code: error.code, params } as Message);
}

/** The blocks of the logs, in their written order. This thread reads and hashes, and the workers parse. */
async function* scanRows(logs: readonly Log[], { options, count }: Run): AsyncGenerator<PlacedBlock> {
  const { threads, chunkBytes } = options;
  const executor = threads && (bytesIn(logs) >= THREADS_FROM_BYTES || chunkBytes !== undefined) ? threads : inline;
  const scanning: Scanning = {
    run: (job, transfer) => executor.run('scan', job, transfer),
    spareInputs: [],
    spareValues: [],
    chunkBytes,
  };

  async function* start() {
    for (const log of logs) {
      const { tap, digest } = hashing(count);
      for await (const started of log.reader.blocks(log.plan.scan, scanning, tap)) {
        yield { output: started.block.then((block) => ({ log, block })) };
      }
      const sha256 = digest();
      if (log.sha256 !== '' && log.sha256 !== sha256) throw refusal('file_changed', { file: log.name });
      log.sha256 = sha256;
    }
  }

  let place = { log: logs[0], firstLine: 1, firstSample: 0 };
  for await (const { log, block } of inOrder(start(), executor.window)) {
    if (log !== place.log) place = { log, firstLine: 1, firstSample: 0 };
    yield { ...place, log, block };
    if (block.error) throw placedError(block.error, place.firstLine);
    scanning.spareValues.push(block.values.buffer);
    place.firstLine += block.lines;
    place.firstSample += block.samples;
  }
}

/** The blocks of the logs, one log after the other, and each in the order of its time. */
export const scanLogs = (logs: readonly Log[], run: Run) => arranged(scanRows(logs, run));
