import { createWriteStream, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Cluster, motorlife, TestServer } from '@motorlife/testbed';
import { BENCH, seconds, times } from './measure.ts';
import type { Figure } from './measure.ts';
import { timed } from './server-data.ts';
import { fillTrail } from './trail-data.ts';

const LONG = Number(process.env.BENCH_ENTRIES ?? 1_000_000);
const [MOST_TIME, MOST_MEMORY] = [12, 1.25];

type Costs = Map<string, { seconds: number; megabytes: number }>;

/** Each piece of work once, as a process of its own, on a trail of so many entries. */
async function costsAt(entries: number): Promise<Costs> {
  const folder = mkdtempSync(join(BENCH, 'trail-'));
  const [hook, peak, trail, archive] = ['peak.cjs', 'peak.txt', 'audit.jsonl', 'backup.tar'].map((name) =>
    join(folder, name),
  ) as [string, string, string, string];
  writeFileSync(
    hook,
    `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(peak)}, String(process.resourceUsage().maxRSS)));`,
  );
  const watched = { NODE_OPTIONS: `--require ${JSON.stringify(hook)}` };
  const costs: Costs = new Map();
  const note = (work: string, taken: number) =>
    costs.set(work, { seconds: taken, megabytes: (Number(readFileSync(peak, 'utf8')) * 1024) / 1e6 });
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
    await fillTrail(await server.start(), cluster, entries);
    const taken = await timed(async () =>
      pipeline((await server.request('/audit.jsonl')).body!, createWriteStream(trail)),
    );
    await server.kill('SIGTERM');
    note('Exporting the trail', taken);
    await run('Verifying that export', ['verify', trail]);
    const [onServer, embedded] = [{ DATABASE_URL: cluster.url }, ['--data', join(folder, 'embedded')]];
    await run('`verify --stored`, PostgreSQL', ['verify', '--stored', '--data', server.folder], onServer);
    await run('Backup, PostgreSQL', ['backup', archive, '--data', server.folder], onServer);
    await cluster.connected((client) => client.query('create database restored'));
    const target = { DATABASE_URL: cluster.url.replace(/postgres$/, 'restored') };
    await run(
      'Restore with its verification, PostgreSQL',
      ['restore', archive, '--data', join(folder, 'files')],
      target,
    );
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
  const [short, long] = [await costsAt(LONG / 10), await costsAt(LONG)];
  for (const [work, cost] of long) {
    const base = short.get(work)!;
    const [time, memory] = [cost.seconds / base.seconds, cost.megabytes / base.megabytes];
    yield {
      work: `${work}: ${LONG.toLocaleString('en')} entries against a tenth`,
      measured: `${seconds(cost.seconds)} against ${seconds(base.seconds)}; ${cost.megabytes.toFixed(0)} MB against ${base.megabytes.toFixed(0)} MB`,
      ratio: `${time.toFixed(1)}× the time, ${times(memory)} the memory`,
      target: `at most ${MOST_TIME}× and ${MOST_MEMORY}×`,
      met: time <= MOST_TIME && memory <= MOST_MEMORY,
    };
  }
}
