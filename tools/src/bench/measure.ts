import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Holds the generated files and the peers. Git ignores it. */
export const BENCH = resolve('.bench');

/** `BENCH_SHARE=0.01` shrinks the large data to that share, to try the benchmark itself. The figures then mean nothing. */
export const SHARE = Number(process.env.BENCH_SHARE ?? 1);
export const sized = (count: number): number => Math.ceil(count * SHARE);

export interface Contender {
  readonly command: readonly string[];
  /** What it must print: a fast wrong answer is no result. */
  readonly prints: RegExp;
}

export const motorlife = (prints: RegExp, ...args: string[]): Contender => ({
  command: [process.execPath, 'dist/motorlife.js', ...args],
  prints,
});

/** Returns the wall time of the whole process, in seconds. */
function runOnce({ command, prints }: Contender): number {
  const start = performance.now();
  const { stdout, stderr, status } = spawnSync(command[0]!, command.slice(1), { encoding: 'utf8', maxBuffer: 2 ** 30 });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0 || !prints.test(stdout)) {
    const output = `${stdout?.slice(0, 500)}\n${stderr?.slice(0, 500)}`;
    throw new Error(`${command.join(' ')} gave exit ${status}, or lacks ${prints}:\n${output}`);
  }
  return seconds;
}

/** Returns the seconds that `work` takes. */
export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

export const quantile = (values: readonly number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor(share * values.length)]!;
export const median = (values: readonly number[]): number => quantile(values, 0.5);

/** The median wall time of each contender. They take turns after a warm-up, so that a slow minute hits all alike. */
export function race<K extends string>(contenders: Readonly<Record<K, Contender>>, rounds: number): Record<K, number> {
  const runRound = () => Object.values<Contender>(contenders).map(runOnce);
  runRound();
  const results = Array.from({ length: rounds }, runRound);
  const medians = Object.keys(contenders).map((name, index) => [name, median(results.map((round) => round[index]!))]);
  return Object.fromEntries(medians) as Record<K, number>;
}

/** The median of what each of two measurements gives. They take turns after a warm-up, as in a `race`. */
export async function inTurns(
  rounds: number,
  first: () => Promise<number>,
  second: () => Promise<number>,
): Promise<[number, number]> {
  await first();
  await second();
  const ofFirst: number[] = [];
  const ofSecond: number[] = [];
  for (let round = 0; round < rounds; round++) {
    ofFirst.push(await first());
    ofSecond.push(await second());
  }
  return [median(ofFirst), median(ofSecond)];
}

/** A Node process that requires `hook` notes its peak resident memory, with its threads, when it exits. */
export function memoryProbe(folder: string) {
  const hook = join(folder, 'peak.cjs');
  const report = join(folder, 'peak.txt');
  // The command makes a large run in a second process, which exits first, and whose peak is added.
  const script = `const fs = require('fs'), report = ${JSON.stringify(report)};
    if (require('worker_threads').isMainThread) {
      fs.writeFileSync(report, '0');
      process.on('exit', () => fs.writeFileSync(report, String(Number(fs.readFileSync(report)) + process.resourceUsage().maxRSS)));
    }`;
  writeFileSync(hook, script);
  return { hook, lastMegabytes: () => (Number(readFileSync(report, 'utf8')) * 1024) / 1e6 };
}

/** The largest peak memory of three runs of a Node process, in MB. */
export function peakMegabytes({ command, prints }: Contender): number {
  const probe = memoryProbe(BENCH);
  const peaks = Array.from({ length: 3 }, () => {
    runOnce({ command: command.toSpliced(1, 0, '--require', probe.hook), prints });
    return probe.lastMegabytes();
  });
  return Math.max(...peaks);
}

/** A line of the table. */
export interface Figure {
  readonly work: string;
  readonly measured: string;
  readonly ratio: string;
  readonly target: string;
  /** Null for an aim, which need not be reached. */
  readonly met: boolean | null;
}

export const seconds = (value: number): string =>
  value < 1 ? `${(value * 1000).toFixed(0)} ms` : `${value.toFixed(2)} s`;
export const times = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;
export const speed = (bytes: number, elapsed: number): string => `${(bytes / 1e6 / elapsed).toFixed(0)} MB/s`;
