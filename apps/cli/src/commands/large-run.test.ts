import { closeSync, openSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { motorlife as start, until } from '@motorlife/testbed';
import { motorlife, scratchFile, scratchFolder } from '../testing/motorlife.ts';

const SMALL_HEAP = { env: { ...process.env, NODE_OPTIONS: '--max-old-space-size=40' } };
const table = (rows) =>
  `hours,status\n${Array.from({ length: rows }, (_, row) => `${1 + ((row * 7919) % 100_003) / 8},failed\n`).join('')}`;

test('a table that does not fit in memory ends in one sentence with the way out', () => {
  const { status, stdout, stderr } = motorlife(['--input', scratchFile('large.csv', table(600_000))], SMALL_HEAP);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^Error \[out_of_memory\] .*max-old-space-size.*\n$/);
});

test('so does a log of many motors, after the warnings about its folder, which are given once', () => {
  const rows = Array.from({ length: 20_000 }, (_, motor) => [0, 1, 2].map((hours) => `M${motor},${hours},90\n`));
  const folder = scratchFolder();
  writeFileSync(join(folder, 'fleet.csv'), `motor,hours,winding temperature\n${rows.flat().join('')}`);
  writeFileSync(join(folder, 'notes.pdf'), '');
  const { status, stdout, stderr } = motorlife(['--input', folder], SMALL_HEAP);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^Warning .*notes.pdf.*\nError \[out_of_memory\] .*\n$/);
});

test('a table that only might not fit gives the same output and exit as with room to spare, also from standard input', () => {
  const args = '--input - --json --target b10=99999 --require-target';
  const input = table(15_000);
  const { status, stdout, stderr } = motorlife(args, { input });
  expect(status).toBe(3);
  expect(motorlife(args, { input, ...SMALL_HEAP })).toMatchObject({ status, stdout, stderr });
});

test('a run whose heap fills while it reads begins again in a second process', () => {
  const hook = `if (process.env.MOTORLIFE_LARGE_RUN) console.error('second');
    else globalThis.ballast = new Array(20e6).fill(0.5);`;
  const NODE_OPTIONS = `--max-old-space-size=500 --require ${JSON.stringify(scratchFile('hook.cjs', hook))}`;
  const args = 'records --input data/test_001.csv --threads 1';
  const { stdout, stderr } = motorlife(args);
  const again = motorlife(args, { env: { ...process.env, NODE_OPTIONS } });
  expect(again).toMatchObject({ status: 0, stdout, stderr: `second\n${stderr}` });
});

test('reads settings that are redirected to /dev/stdin', () => {
  const config = openSync(scratchFile('config.yaml', 'shape: 3'));
  const args = ['--input', scratchFile('lot.csv', table(15_000)), '--config', '/dev/stdin', '--json'];
  const run = motorlife(args, { ...SMALL_HEAP, stdio: [config, 'pipe', 'pipe'] });
  closeSync(config);
  expect(run.json().shape.estimate).toBe(3);
});

test.each([
  ['the first process is killed', 'process.ppid', 'SIGKILL', null],
  ['the second process is stopped', 'process.pid', 'SIGTERM', 143],
])('a run ends without a word or a file if %s', async (_, pid, signal, exit) => {
  // The second process sends the signal as it opens its input.
  const hook = `const files = require('fs/promises'), open = files.open, target = ${pid};
    if (process.env.MOTORLIFE_LARGE_RUN) files.open = (...args) => {
      try { process.kill(target, '${signal}') } catch {}
      return open(...args);
    };
    require('module').syncBuiltinESMExports();`;
  const folder = scratchFolder();
  const { ended } = start(['--input', scratchFile('lot.csv', table(30_000)), '--export', folder], {
    NODE_OPTIONS: `--max-old-space-size=150 --require ${JSON.stringify(scratchFile('hook.cjs', hook))}`,
  });
  // This waits for both processes, since they share the standard output.
  expect(await ended).toEqual({ exit, stdout: '', stderr: '' });
  expect(readdirSync(folder)).toEqual([]);
});

test('the copy of standard input goes with a signal, and that of a killed run with the next one', async () => {
  const folder = scratchFolder();
  for (const [signal, copies] of [
    ['SIGINT', 0],
    ['SIGKILL', 1],
  ]) {
    const { child, ended } = start(['--input', '-'], { TMPDIR: folder });
    await until('the copy', () => readdirSync(folder).length > 0);
    child.kill(signal);
    await ended;
    expect([child.signalCode, readdirSync(folder).length]).toEqual([signal, copies]);
  }
  expect(motorlife('--input -', { input: table(5), env: { ...process.env, TMPDIR: folder } }).status).toBe(0);
  expect(readdirSync(folder)).toEqual([]);
});
