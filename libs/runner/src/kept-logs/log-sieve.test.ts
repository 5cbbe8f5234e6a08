import { expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { memorySource } from '@motorlife/ingest';
import { compareLogs } from './compare-logs.ts';
import { LogSieve } from './log-sieve.ts';

const ROWS = 5000;
const reading = parseSettings({});

/** A simulated log, with some rows written otherwise. It counts how often it is opened. */
function logOf(rows, changed = {}, rowAt = (row) => `${row},${120 + (row % 17)}.25,4000`) {
  const lines = Array.from({ length: rows }, (_, row) => changed[row] ?? rowAt(row));
  const source = memorySource('log.csv', `time [s],winding [C],speed [rpm]\n${lines.join('\n')}\n`);
  const log = { reading, rows, opened: 0 };
  function open() {
    log.opened++;
    return source.open();
  }
  return Object.assign(log, { source: { ...source, open } });
}

const sieveFor = (logs) => new LogSieve(new Set(logs.map(({ rows }) => rows)), {});

test('rules out exactly the pairs that differ sample by sample', async () => {
  const logs = [
    logOf(ROWS),
    logOf(300),
    logOf(ROWS - 1),
    logOf(ROWS, {}, (row) => `${row}.0004,${120 + (row % 17)}.25000001,4e3`),
    logOf(300, { 299: '299,130.26,4000' }),
    logOf(ROWS, { 4500: '4500,,4000' }),
    logOf(ROWS, { 100: '100,136.25,4000', 101: '101,135.25,4000' }),
    logOf(ROWS, {}, (row) => `${2 * row},${120 + (row % 17)}.25,4000`),
  ];
  const sieve = sieveFor(logs);
  const pairs = logs.flatMap((log, index) => logs.slice(0, index).map((other) => [log, other]));
  const sieved = [];
  const compared = [];
  for (const [first, second] of pairs) {
    sieved.push(await sieve.surelyDiffer(first, second));
    compared.push((await compareLogs(first, second, {})) === null);
  }
  expect(sieved).toEqual(compared);
  expect(new Set(compared).size).toBe(2);
});

test('reads a log no more often for having more to be compared with', async () => {
  const logs = Array.from({ length: 6 }, (_, motor) => logOf(100, { 99: `99,${200 + motor},4000` }));
  const sieve = sieveFor(logs);
  for (const other of logs.slice(1)) expect(await sieve.surelyDiffer(logs[0], other)).toBe(true);
  expect(logs[0].opened).toBe(logs[1].opened);
});
