import { readFileSync } from 'node:fs';
import { Fleet } from '@motorlife/testbed';
import type { TestServer } from '@motorlife/testbed';
import { logFile, ROWS_IN_A_GIGABYTE } from './files.ts';
import { median, seconds, times } from './measure.ts';
import type { Figure } from './measure.ts';
import { timed } from './server-data.ts';

const [LOGS, ROWS_IN_A_LOG] = [20, ROWS_IN_A_GIGABYTE / 20];
const ROUNDS = { folder: 5, bucket: 3 };
const LEAST_SPEED_UP = 1.6;
const [WRITERS, WRITES_BY_EACH] = [8, 100];

const cost = (work: string, measured: string): Figure => ({ work, measured, ratio: '', target: 'none', met: null });

/** Each is the same simulated log but for its last few rows, so each is a motor of its own. */
async function uploadLogs(server: TestServer) {
  const whole = readFileSync(logFile(ROWS_IN_A_LOG, false));
  const lastRow = whole.subarray(whole.lastIndexOf('\n', -2) + 1);
  const ids: string[] = [];
  let [end, bytes, spent] = [whole.length - lastRow.length, 0, 0];
  for (let motor = 0; motor < LOGS; motor++, end = whole.lastIndexOf('\n', end - 2) + 1) {
    const log = Buffer.concat([whole.subarray(0, end), lastRow]);
    bytes += log.length;
    spent += await timed(async () => ids.push(await server.upload(`M${motor}.csv`, log)));
  }
  return { ids, bytes, spent };
}

/** Writes to different datasets, which only the trail's lock makes wait for each other. */
async function writesInASecond(server: TestServer): Promise<number> {
  const ids = await Promise.all(Array.from({ length: WRITERS }, (_, index) => server.dataset(`Written ${index}`)));
  async function write(id: string): Promise<void> {
    const add = `mutation { failureRecordsAdd(datasetId: "${id}", records: [{ time: 1, status: FAILED }]) { failureRecords { id } } }`;
    for (let count = 0; count < WRITES_BY_EACH; count++)
      if (!(await server.ask<{ failureRecords: unknown }>(add)).failureRecords) throw new Error('A write was refused');
  }
  return (WRITERS * WRITES_BY_EACH) / (await timed(() => Promise.all(ids.map(write))));
}

/** One analysis of many logs, by one worker and by two, and the costs from which the docs size a company. */
export async function* scalingFigures(files: 'folder' | 'bucket'): AsyncGenerator<Figure> {
  const fleet = new Fleet(files, { MOTORLIFE_LOG_LEVEL: 'warn' });
  try {
    await fleet.start();
    const [server] = await Promise.all([fleet.server(), fleet.worker(['--threads', '1'])]);
    // Asking more often would take a share of the two cores that the workers need.
    server.pollMs = 200;
    const { ids, bytes, spent } = await uploadLogs(server);
    const speed = (time: number) => `${(bytes / 1e6 / time).toFixed(0)} MB/s`;
    const id = await server.dataset('Scaling');
    const imported = await timed(() => server.import(id, ids));

    let threshold = 180;
    async function analyse(): Promise<void> {
      // A new threshold, so that no motor comes from the cache.
      const conditions = [
        { type: 'TEMPERATURE', threshold: threshold++ },
        { type: 'VIBRATION', threshold: 10 },
        { type: 'CURRENT_IMBALANCE' },
        { type: 'EFFICIENCY_DROP' },
      ];
      const settings = { failureCriteria: { mode: 'OR', conditions }, ratedEfficiency: 0.95, shape: 2 };
      const { sample } = await server.fit<{ sample: { failures: number } }>(id, 'sample { failures }', settings);
      if (sample.failures !== LOGS) throw new Error(`${sample.failures} of ${LOGS} failures were found`);
    }
    const { child: second } = (await fleet.worker(['--threads', '1'])).process!;
    const [alone, together]: [number[], number[]] = [[], []];
    await analyse();
    for (let round = 0; round < ROUNDS[files]; round++) {
      second.kill('SIGSTOP');
      alone.push(await timed(analyse));
      second.kill('SIGCONT');
      together.push(await timed(analyse));
    }
    const [one, two] = [median(alone), median(together)];
    // Each round's own ratio, since the machine's speed drifts between rounds.
    const speedUp = median(alone.map((time, round) => time / together[round]!));
    yield {
      work: `${LOGS} logs (${(bytes / 1e9).toFixed(1)} GB) in a ${files}, two workers against one`,
      measured: `${seconds(two)} against ${seconds(one)} (${speed(one)})`,
      ratio: `${times(speedUp)} its speed`,
      target: files === 'folder' ? `${LEAST_SPEED_UP}×` : 'none',
      met: files === 'folder' ? speedUp >= LEAST_SPEED_UP : null,
    };
    yield cost(`Uploading them to the ${files}, one at a time`, speed(spent));
    yield cost(`Importing them from the ${files}, on one thread`, speed(imported));
    if (files === 'bucket') return;
    const [cache] = await fleet.rows<{ size: number }>(
      "select pg_total_relation_size('detections')::float8 / count(*) as size from detections",
    );
    yield cost('The database keeps, for a motor that is judged', `${(cache!.size / 1e3).toFixed(0)} kB`);
    yield cost(
      `Audited writes, by ${WRITERS} clients of one server`,
      `${(await writesInASecond(server)).toFixed(0)} a second`,
    );
  } finally {
    await fleet.stop();
  }
}
