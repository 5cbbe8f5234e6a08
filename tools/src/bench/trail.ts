import { execFileSync } from 'node:child_process';
import { createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { motorlife, TestServer } from '@motorlife/testbed';
import { BENCH, median, memoryProbe, seconds, sized, timed, times, type Figure } from './measure.ts';
import { inNewLab, type Lab } from './server-data.ts';
import { fillTrail } from './trail-data.ts';

const LONG = 10 * sized(100_000);
const MOST_TIME = 12;
const MOST_MEMORY = 1.25;

type Costs = Map<string, { seconds: number; megabytes: number }>;

async function exportTrail(server: TestServer, path: string): Promise<void> {
  await server.start();
  const response = await server.request('/audit.jsonl');
  await pipeline(response.body!, createWriteStream(path));
  await server.kill('SIGTERM');
}

/** Runs each piece of work once. Each is a whole process, with its start-up: for the export, that of a server. */
async function costsIn({ server, cluster }: Lab, entries: number): Promise<Costs> {
  const folder = mkdtempSync(join(BENCH, 'trail-'));
  const trail = join(folder, 'audit.jsonl');
  const archive = join(folder, 'backup.tar');
  const probe = memoryProbe(folder);
  const watched = { NODE_OPTIONS: `--require ${JSON.stringify(probe.hook)}` };
  const costs: Costs = new Map();
  async function measure(work: string, action: () => Promise<void>): Promise<void> {
    // No work waits for the disk to take what the one before it wrote.
    execFileSync('sync');
    costs.set(work, { seconds: await timed(action), megabytes: probe.lastMegabytes() });
  }
  const run = (work: string, args: string[], environment = {}) =>
    measure(work, async () => {
      const { exit, stdout, stderr } = await motorlife(args, { ...environment, ...watched }).ended;
      if (exit !== 0 || !stdout.includes(` ${entries}:`))
        throw new Error(`${work} gave exit ${exit}:\n${stdout}${stderr}`);
    });

  const onServer = { DATABASE_URL: cluster.url };
  const exporter = new TestServer({ ...onServer, ...watched }, ['--data', server.folder]);
  try {
    await measure('Exporting the trail', () => exportTrail(exporter, trail));
    await run('Verifying that export', ['verify', trail]);
    await run('`verify --stored`, PostgreSQL', ['verify', '--stored', '--data', server.folder], onServer);
    await run('Backup, PostgreSQL', ['backup', archive, '--data', server.folder], onServer);
    const target = { DATABASE_URL: await cluster.createDatabase('restored') };
    const restore = ['restore', archive, '--data', join(folder, 'files')];
    await run('Restore with its verification, PostgreSQL', restore, target);
    await cluster.rows('drop database restored with (force)');
    const embedded = ['--data', join(folder, 'embedded')];
    await run('Restore with its verification, PGlite', ['restore', archive, ...embedded]);
    await run('Backup, PGlite', ['backup', join(folder, 'again.tar'), ...embedded]);
    return costs;
  } finally {
    await exporter.remove();
    rmSync(folder, { recursive: true, force: true });
  }
}

function withTrail<T>(entries: number, use: (runOnce: () => Promise<Costs>) => Promise<T>): Promise<T> {
  return inNewLab(async (lab) => {
    await fillTrail(lab.server, lab.cluster, entries);
    await lab.server.kill('SIGTERM');
    return use(() => costsIn(lab, entries));
  });
}

export async function* trailFigures(): AsyncGenerator<Figure> {
  // A long run evens out the machine's noise by itself. The short ones, of which the median counts, stand around it.
  const { long, shorts } = await withTrail(LONG / 10, async (runShort) => {
    const before = [await runShort(), await runShort()];
    const costs = await withTrail(LONG, (runLong) => runLong());
    return { long: costs, shorts: [...before, await runShort()] };
  });
  for (const [work, cost] of long) {
    const bases = shorts.map((short) => short.get(work)!);
    const base = {
      seconds: median(bases.map((one) => one.seconds)),
      megabytes: median(bases.map((one) => one.megabytes)),
    };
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
