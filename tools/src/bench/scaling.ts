import { readFileSync } from 'node:fs';
import { Fleet, type TestServer } from '@motorlife/testbed';
import { logFile, ROWS_IN_A_GIGABYTE } from './files.ts';
import { median, seconds, speed, timed, times, type Figure } from './measure.ts';

const LOGS = 20;
const ROWS_IN_A_LOG = ROWS_IN_A_GIGABYTE / 20;
const ROUNDS = { folder: 5, bucket: 3 };
const LEAST_SPEED_UP = 1.6;
const WRITERS = 8;
const WRITES_BY_EACH = 100;

const cost = (work: string, measured: string): Figure => ({ work, measured, ratio: '', target: 'none', met: null });

/** Each log is one row shorter than the one before it, so that none is taken for a copy. All end in the same failure. */
async function uploadLogs(server: TestServer) {
  const whole = readFileSync(logFile(ROWS_IN_A_LOG, false));
  const lastRow = whole.subarray(whole.lastIndexOf('\n', -2) + 1);
  const ids: string[] = [];
  let end = whole.length - lastRow.length;
  let bytes = 0;
  let uploadSeconds = 0;
  for (let motor = 0; motor < LOGS; motor++) {
    const log = Buffer.concat([whole.subarray(0, end), lastRow]);
    bytes += log.length;
    uploadSeconds += await timed(async () => {
      ids.push(await server.upload(`M${motor}.csv`, log));
    });
    end = whole.lastIndexOf('\n', end - 2) + 1;
  }
  return { ids, bytes, uploadSeconds };
}

/** Writes to different datasets, which only the trail's lock makes wait for each other. */
async function writesInASecond(server: TestServer): Promise<number> {
  const ids = await Promise.all(Array.from({ length: WRITERS }, (_, index) => server.dataset(`Written ${index}`)));
  async function write(id: string): Promise<void> {
    const add = `failureRecordsAdd(datasetId: "${id}", records: [{ time: 1, status: FAILED }])`;
    for (let count = 0; count < WRITES_BY_EACH; count++) await server.mutate(add, 'failureRecords { id }');
  }
  const elapsed = await timed(() => Promise.all(ids.map(write)));
  return (WRITERS * WRITES_BY_EACH) / elapsed;
}

/** One analysis of many logs, by one worker and by two, and the costs from which the docs size a company. */
export async function* scalingFigures(files: 'folder' | 'bucket'): AsyncGenerator<Figure> {
  const fleet = new Fleet(files, { MOTORLIFE_LOG_LEVEL: 'warn' });
  try {
    await fleet.start();
    const [server] = await Promise.all([fleet.server(), fleet.worker(['--threads', '1'])]);
    // Asking more often would take a share of the two cores that the workers need.
    server.pollMs = 200;
    const { ids, bytes, uploadSeconds } = await uploadLogs(server);

    const id = await server.dataset('Scaling');
    const importSeconds = await timed(() => server.import(id, ids));

    let threshold = 179;
    async function analyse(): Promise<void> {
      // Each analysis has a new threshold, so that no motor comes from the cache.
      threshold++;
      const conditions = [
        { type: 'TEMPERATURE', threshold },
        { type: 'VIBRATION', threshold: 10 },
        { type: 'CURRENT_IMBALANCE' },
        { type: 'EFFICIENCY_DROP' },
      ];
      const settings = { failureCriteria: { mode: 'OR', conditions }, ratedEfficiency: 0.95, shape: 2 };
      const { sample } = await server.fit<{ sample: { failures: number } }>(id, 'sample { failures }', settings);
      if (sample.failures !== LOGS) throw new Error(`${sample.failures} of ${LOGS} failures were found`);
    }
    const secondWorker = await fleet.worker(['--threads', '1']);
    const second = secondWorker.process!.child;
    const alone: number[] = [];
    const together: number[] = [];
    await analyse();
    for (let round = 0; round < ROUNDS[files]; round++) {
      second.kill('SIGSTOP');
      alone.push(await timed(analyse));
      second.kill('SIGCONT');
      together.push(await timed(analyse));
    }

    // The ratio is taken within each round, since the machine's speed drifts between rounds.
    const speedUp = median(alone.map((time, round) => time / together[round]!));
    yield {
      work: `${LOGS} logs (${(bytes / 1e9).toFixed(1)} GB) in a ${files}, two workers against one`,
      measured: `${seconds(median(together))} against ${seconds(median(alone))} (${speed(bytes, median(alone))})`,
      ratio: `${times(speedUp)} its speed`,
      target: files === 'folder' ? `${LEAST_SPEED_UP}×` : 'none',
      met: files === 'folder' ? speedUp >= LEAST_SPEED_UP : null,
    };
    yield cost(`Uploading them to the ${files}, one at a time`, speed(bytes, uploadSeconds));
    yield cost(`Importing them from the ${files}, on one thread`, speed(bytes, importSeconds));
    if (files === 'bucket') return;
    const [cache] = await fleet.rows<{ size: number }>(
      "select pg_total_relation_size('detections')::float8 / count(*) as size from detections",
    );
    yield cost('The database keeps, for a motor that is judged', `${(cache!.size / 1e3).toFixed(0)} kB`);
    const writes = await writesInASecond(server);
    yield cost(`Audited writes, by ${WRITERS} clients of one server`, `${writes.toFixed(0)} a second`);
  } finally {
    await fleet.stop();
  }
}
