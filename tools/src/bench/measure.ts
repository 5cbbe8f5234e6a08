import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Holds the generated files and the peers. Git ignores it. */
export const BENCH = resolve('.bench');

export interface Contender {
  readonly command: readonly string[];
  /** What it must print: a fast wrong answer is no result. */
  readonly prints: RegExp;
}

export const motorlife = (prints: RegExp, ...args: string[]): Contender => ({
  command: [process.execPath, 'dist/motorlife.js', ...args],
  prints,
});

function runOnce({ command, prints }: Contender): { seconds: number; stdout: string } {
  const start = performance.now();
  const { stdout, stderr, status } = spawnSync(command[0]!, command.slice(1), { encoding: 'utf8', maxBuffer: 2 ** 30 });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0 || !prints.test(stdout)) {
    throw new Error(
      `${command.join(' ')} gave exit ${status}, or lacks ${prints}:\n${stdout?.slice(0, 500)}\n${stderr?.slice(0, 500)}`,
    );
  }
  return { seconds, stdout };
}

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;

/** The median wall time of each whole process. They take turns after a warm-up, so that a slow minute hits all alike. */
export function race<K extends string>(contenders: Readonly<Record<K, Contender>>, rounds: number): Record<K, number> {
  const entries = Object.entries<Contender>(contenders);
  const times = Array.from({ length: rounds + 1 }, () =>
    entries.map(([, contender]) => runOnce(contender).seconds),
  ).slice(1);
  return Object.fromEntries(
    entries.map(([name], index) => [name, median(times.map((round) => round[index]!))]),
  ) as Record<K, number>;
}

/** The largest peak resident memory of three runs of a Node process, with its threads, in MB. */
export function peakMegabytes({ command, prints }: Contender): number {
  const [hook, report] = [join(BENCH, 'peak.cjs'), join(BENCH, 'peak.txt')];
  const write = `require('fs').writeFileSync(${JSON.stringify(report)}, String(process.resourceUsage().maxRSS))`;
  writeFileSync(hook, `process.on('exit', () => ${write});`);
  const peaks = [1, 2, 3].map(() => {
    runOnce({ command: [command[0]!, '--require', hook, ...command.slice(1)], prints });
    return (Number(readFileSync(report, 'utf8')) * 1024) / 1e6;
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
