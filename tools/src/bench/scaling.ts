import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { Fleet, type TestServer, type TestWorker } from '@motorlife/testbed';
import { logFile, ROWS_IN_A_GIGABYTE } from './files.ts';
import { median, seconds, speed, timed, times, type Figure } from './measure.ts';

const LOGS = 20;
const ROWS_IN_A_LOG = ROWS_IN_A_GIGABYTE / 20;
const ROUNDS = { folder: 5, bucket: 3 };
const LOGS_IN_AN_IMPORT = 4;
const LEAST_SPEED_UP = 1.6;
const WRITERS = 8;
const WRITES_BY_EACH = 25;
const ROUNDS_OF_WRITES = 7;

const cost = (work: string, measured: string): Figure => ({ work, measured, ratio: '', target: 'none', met: null });

/**
 * Starts a worker that has one core, as on a machine of its own. Without that, a lone worker reads its files and
 * collects its garbage on the core that the second is to bring.
 */
async function workerOnCore(fleet: Fleet, core: number): Promise<TestWorker> {
  const worker = await fleet.worker(['--threads', '1']);
  execFileSync('taskset', ['--all-tasks', '--cpu-list', '--pid', String(core), String(worker.process!.child.pid)]);
  return worker;
}

/** Uploads and imports the logs, and gives the median seconds that each of those takes for one log. */
async function importLogs(server: TestServer, datasetId: string, paths: readonly string[]) {
  const ids: string[] = [];
  const uploads: number[] = [];
  for (const [motor, path] of paths.entries()) {
    const log = readFileSync(path);
    uploads.push(await timed(async () => ids.push(await server.upload(`M${motor}.csv`, log))));
  }
  const imports: number[] = [];
  while (ids.length > 0) imports.push(await timed(() => server.import(datasetId, ids.splice(0, LOGS_IN_AN_IMPORT))));
  return { uploadSeconds: median(uploads), importSeconds: median(imports) / LOGS_IN_AN_IMPORT };
}

/** Writes to different datasets, which only the trail's lock makes wait for each other. */
async function writesInASecond(server: TestServer): Promise<number> {
  const ids = await Promise.all(Array.from({ length: WRITERS }, (_, index) => server.dataset(`Written ${index}`)));
  async function write(id: string): Promise<void> {
    const add = `failureRecordsAdd(datasetId: "${id}", records: [{ time: 1, status: FAILED }])`;
    for (let count = 0; count < WRITES_BY_EACH; count++) await server.mutate(add, 'failureRecords { id }');
  }
  const rounds: number[] = [];
  while (rounds.length < ROUNDS_OF_WRITES) rounds.push(await timed(() => Promise.all(ids.map(write))));
  return (WRITERS * WRITES_BY_EACH) / median(rounds);
}

/** One analysis of many logs, by one worker and by two, and the costs from which the docs size a company. */
export async function* scalingFigures(files: 'folder' | 'bucket'): AsyncGenerator<Figure> {
  const paths = Array.from({ length: LOGS }, (_, motor) => logFile(ROWS_IN_A_LOG, false, motor));
  const bytes = paths.reduce((sum, path) => sum + statSync(path).size, 0);
  const fleet = new Fleet(files, { MOTORLIFE_LOG_LEVEL: 'warn' });
  try {
    await fleet.start();
    const [server] = await Promise.all([fleet.server(), workerOnCore(fleet, 0)]);
    const id = await server.dataset('Scaling');
    const { uploadSeconds, importSeconds } = await importLogs(server, id, paths);
    execFileSync('sync');
    // Asking more often would take a share of the two cores that the workers need.
    server.pollMs = 100;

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
    const secondWorker = await workerOnCore(fleet, 1);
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
      work: `${LOGS} logs (${(bytes / 1e9).toFixed(1)} GB) in a ${files}, two workers of one core against one`,
      measured: `${seconds(median(together))} against ${seconds(median(alone))} (${speed(bytes, median(alone))})`,
      ratio: `${times(speedUp)} its speed`,
      target: files === 'folder' ? `${LEAST_SPEED_UP}×` : 'none',
      met: files === 'folder' ? speedUp >= LEAST_SPEED_UP : null,
    };
    yield cost(`Uploading them to the ${files}, one at a time`, speed(bytes / LOGS, uploadSeconds));
    yield cost(`Importing them from the ${files}, on one core`, speed(bytes / LOGS, importSeconds));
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
