import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { build } from 'esbuild';
import fc from 'fast-check';
import { runAnalysis, ThreadPool } from '../index.ts';
import { folderOf, read, refusalOf } from '../testing/inputs.ts';

let pools;
beforeAll(async () => {
  const folder = folderOf({});
  const outfile = join(folder, 'helper-thread.cjs');
  // The helper must use the same copy of Piscina as its thread.
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  const entryPoints = ['libs/runner/src/threads/helper-thread.ts'];
  await build({ entryPoints, outfile, bundle: true, platform: 'node', external: ['piscina'] });
  pools = [2, 4].map((size) => new ThreadPool(pathToFileURL(outfile), size));
});
afterAll(() => Promise.all(pools.map((pool) => pool.close())));

const cell = fc.oneof(
  { arbitrary: fc.integer({ min: 100, max: 183 }), weight: 30 },
  fc.constantFrom('', 'OL', '', 'OL', 'about 5'),
);
const rows = fc.array(fc.tuple(fc.constantFrom('A', 'B', 'C'), cell, fc.constantFrom('', '"two\nlines"')), {
  maxLength: 40,
  size: 'max',
});

test('neither the cuts nor the number of threads change a record, its line, a warning or an error', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.tuple(rows, rows),
      fc.integer({ min: 20, max: 500 }),
      fc.nat(1),
      fc.nat(3),
      async (parts, chunkBytes, pool, hold) => {
        const text = (samples, from) =>
          `Bench 3\nmotor,hours,winding [°C],note\n${[...'ABC'].map((motor) => `${motor},${from},100,\n`).join('')}` +
          samples.map(([motor, ...cells], index) => `${motor},${from + index + 1},${cells.join()}\n`).join('');
        const files = { 'a.csv': text(parts[0], 100), 'b.csv': text(parts[1], 0) };
        const outcome = async (options) => {
          const run = read(files, { hold: hold * 3600 }, options);
          return JSON.stringify((await refusalOf(run)) ?? (await run));
        };
        const alone = await outcome({});
        expect(alone).toMatch(/"records"|not_a_number/);
        expect(await outcome({ threads: pools[pool], chunkBytes })).toBe(alone);
      },
    ),
  );
});

test('Monte Carlo gives the same result on any number of threads', async () => {
  const set = await read({ a: 'time,status,count\n10,F,20\n20,F,30\n35,F,30\n40,S,120\n' });
  const settings = parseSettings({ monte_carlo: true, iterations: 8000, seed: 5 });
  const results = await Promise.all(
    [undefined, ...pools].map((threads) => runAnalysis(set, settings, { version: '0', threads })),
  );
  const [alone, ...others] = results.map(({ result }) => JSON.stringify(result.monte_carlo));
  expect(JSON.parse(alone).iterations).toBe(8000);
  expect(others).toEqual([alone, alone]);
});

test('a pool whose script is missing fails its tasks, and leaves none waiting', async () => {
  const pool = new ThreadPool(pathToFileURL(join(folderOf({}), 'missing.js')), 2);
  const outcomes = await Promise.allSettled(Array.from({ length: 10 }, () => pool.run('simulate', {})));
  await pool.close();
  expect(outcomes.map(({ reason }) => reason.message)).toEqual(Array(10).fill(expect.stringContaining('missing.js')));
});
