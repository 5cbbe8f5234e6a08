import type { LifeRecord } from '@motorlife/domain';
import type { Uniform } from '@motorlife/weibull';
import { record, trueLife, weibullLaw, type Law } from './trials.ts';

/** How a simulated test is run. */
export interface TestDesign {
  readonly name: string;
  readonly units: number;
  /** Given the sorted lives, draws the time at which one unit is taken off. */
  readonly removal: (lives: readonly number[], law: Law, uniform: Uniform) => number;
}

export const complete = (units: number): TestDesign => ({
  name: `${units} motors, all failed`,
  units,
  removal: () => Infinity,
});

export const stoppedAtFailure = (units: number, failures: number): TestDesign => ({
  name: `${units} motors, stopped at failure ${failures}`,
  units,
  removal: (lives) => lives[failures - 1]!,
});

export const stoppedAtTime = (units: number, percent: number): TestDesign => ({
  name: `${units.toLocaleString('en')} motors, stopped at the true B${percent}`,
  units,
  removal: (_, law) => law(percent / 100),
});

export const randomlySuspended = (units: number): TestDesign => ({
  name: `${units} motors, half suspended at random`,
  units,
  removal: (_, law, uniform) => law(uniform()),
});

/** Twelve equal batches went into service at even steps. */
export const fleet = (units: number, percent: number): TestDesign => ({
  name: `${units.toLocaleString('en')} in the field, the oldest at B${percent}`,
  units,
  removal: (_, law, uniform) => (law(percent / 100) * Math.ceil(12 * uniform())) / 12,
});

/** The survivors run on to 5 % more cumulative hazard, under a Weibull law. */
export const runOn = (units: number, failures: number): TestDesign => ({
  name: `${units} motors, stopped a little after failure ${failures}`,
  units,
  removal(lives, law) {
    const growth = law(-Math.expm1(-1.05)) / law(-Math.expm1(-1));
    return Math.min(lives[failures]! * (1 - 1e-9), lives[failures - 1]! * growth);
  },
});

/** The records of one test, and the life that each survivor truly has left. Every time is `stretch` times the usual. */
export function runUnder(design: TestDesign, law: Law, uniform: Uniform, stretch = 1) {
  const lives = Array.from({ length: design.units }, () => law(uniform())).sort((a, b) => a - b);
  const records: LifeRecord[] = [];
  const remaining: number[] = [];
  const suspended = new Map<number, number>();
  for (const life of lives) {
    const end = design.removal(lives, law, uniform);
    if (life <= end) {
      records.push(record(stretch * life, 'failed'));
    } else {
      suspended.set(end, (suspended.get(end) ?? 0) + 1);
      remaining.push(stretch * (life - end));
    }
  }
  for (const [time, count] of suspended) records.push(record(stretch * time, 'suspended', { count }));
  return { records, remaining };
}

export const runTest = (design: TestDesign, shape: number, uniform: Uniform, stretch = 1) =>
  runUnder(design, weibullLaw(shape), uniform, stretch);

/** The same test, with failures found only at `inspections` even steps up to its end. */
export function inspected(records: readonly LifeRecord[], end: number, inspections: number): LifeRecord[] {
  return records.map((exact) => {
    if (exact.status !== 'failed') return exact;
    const found = Math.ceil((exact.time / end) * inspections);
    return record(end * (found / inspections), 'interval', { start: end * ((found - 1) / inspections) });
  });
}

/** The records of a test that is inspected at even steps, up to the true life by which `end` percent have failed. */
export function runInspectedTest(
  { units, end, inspections }: { units: number; end: number; inspections: number },
  shape: number,
  uniform: Uniform,
): LifeRecord[] {
  const { records } = runTest(stoppedAtTime(units, end), shape, uniform);
  return inspected(records, trueLife(shape, end / 100), inspections);
}
