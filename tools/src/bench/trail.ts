import { createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Cluster, motorlife, TestServer } from '@motorlife/testbed';
import { BENCH, memoryProbe, seconds, timed, times, type Figure } from './measure.ts';
import { fillTrail } from './trail-data.ts';

const LONG = Number(process.env.BENCH_ENTRIES ?? 1_000_000);
const MOST_TIME = 12;
const MOST_MEMORY = 1.25;

type Costs = Map<string, { seconds: number; megabytes: number }>;

/** Runs each piece of work once, as a process of its own, on a trail of so many entries. */
async function costsAt(entries: number): Promise<Costs> {
  const folder = mkdtempSync(join(BENCH, 'trail-'));
  const trail = join(folder, 'audit.jsonl');
  const archive = join(folder, 'backup.tar');
  const probe = memoryProbe(folder);
  const watched = { NODE_OPTIONS: `--require ${JSON.stringify(probe.hook)}` };
  const costs: Costs = new Map();
  const note = (work: string, elapsed: number) =>
    costs.set(work, { seconds: elapsed, megabytes: probe.lastMegabytes() });
  async function run(work: string, args: string[], environment = {}): Promise<void> {
    const start = performance.now();
    const { exit, stdout, stderr } = await motorlife(args, { ...environment, ...watched }).ended;
    if (exit !== 0 || !stdout.includes(` ${entries}:`))
      throw new Error(`${work} gave exit ${exit}:\n${stdout}${stderr}`);
    note(work, (performance.now() - start) / 1000);
  }

  const cluster = await new Cluster().start();
  const server = new TestServer({ DATABASE_URL: cluster.url, ...watched });
  try {
    await server.start();
    await fillTrail(server, cluster, entries);
    const exportSeconds = await timed(async () => {
      const response = await server.request('/audit.jsonl');
      await pipeline(response.body!, createWriteStream(trail));
    });
    await server.kill('SIGTERM');
    note('Exporting the trail', exportSeconds);
    await run('Verifying that export', ['verify', trail]);
    const onServer = { DATABASE_URL: cluster.url };
    const embedded = ['--data', join(folder, 'embedded')];
    await run('`verify --stored`, PostgreSQL', ['verify', '--stored', '--data', server.folder], onServer);
    await run('Backup, PostgreSQL', ['backup', archive, '--data', server.folder], onServer);
    const target = { DATABASE_URL: await cluster.createDatabase('restored') };
    const restore = ['restore', archive, '--data', join(folder, 'files')];
    await run('Restore with its verification, PostgreSQL', restore, target);
    cluster.stop();
    await run('Restore with its verification, PGlite', ['restore', archive, ...embedded]);
    await run('Backup, PGlite', ['backup', join(folder, 'again.tar'), ...embedded]);
    return costs;
  } finally {
    await server.remove();
    cluster.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}

export async function* trailFigures(): AsyncGenerator<Figure> {
  const short = await costsAt(LONG / 10);
  const long = await costsAt(LONG);
  for (const [work, cost] of long) {
    const base = short.get(work)!;
    const time = cost.seconds / base.seconds;
    const memory = cost.megabytes / base.megabytes;
    yield {
      work: `${work}: ${LONG.toLocaleString('en')} entries against a tenth`,
      measured: `${seconds(cost.seconds)} against ${seconds(base.seconds)}; ${cost.megabytes.toFixed(0)} MB against ${base.megabytes.toFixed(0)} MB`,
      ratio: `${time.toFixed(1)}× the time, ${times(memory)} the memory`,
      target: `at most ${MOST_TIME}× and ${MOST_MEMORY}×`,
      met: time <= MOST_TIME && memory <= MOST_MEMORY,
    };
  }
}
