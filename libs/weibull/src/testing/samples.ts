import { expect } from '@jest/globals';
import { InputError } from '@motorlife/messages';
import fc from 'fast-check';
import { fitSample, type Fit } from '../inference/fit.ts';
import type { FitOptions } from '../inference/options.ts';
import { randomStream } from '../numerics/random.ts';
import { toSample, type Observation } from '../samples/sample.ts';

export const failed = (time: number, count = 1): Observation => ({ time, status: 'failed', count });
export const suspended = (time: number, count = 1): Observation => ({ time, status: 'suspended', count });
export const between = (start: number, time: number, count = 1): Observation => ({
  start,
  time,
  status: 'interval',
  count,
});

export const WORN_OUT = [420, 610, 700, 880, 950, 1010].map((time) => failed(time));

export const OPTIONS: FitOptions = {
  method: 'mle',
  ranks: 'benard',
  ties: 'each',
  confidence: { level: 0.9, sides: 'two' },
};

export const fitOf = (observations: readonly Observation[], options: Partial<FitOptions> = {}): Fit =>
  fitSample(toSample(observations), { ...OPTIONS, ...options });

/** Each value is within `tolerance` of what is expected, relatively. */
export function expectClose(
  actual: number | null | undefined | readonly (number | null | undefined)[],
  expected: number | null | readonly (number | null)[],
  tolerance = 1e-9,
): void {
  const wanted = [expected].flat();
  const isClose = (value: number | null | undefined, i: number): boolean =>
    typeof value === 'number' && Math.abs(value - wanted[i]!) <= tolerance * Math.abs(wanted[i]!);
  expect([actual].flat().map((value, i) => (isClose(value, i) ? wanted[i] : value))).toEqual(wanted);
}

export const boundsOf = ({ lower, upper }: { lower: number | null; upper: number | null }) => [lower, upper];

/** The code with which `action` is refused. */
export function refusalOf(action: () => unknown): string | undefined {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error.detail.code;
    throw error;
  }
  return undefined;
}

/** Simulated lives with η = 1000, in rising order. */
export function lives(units: number, shape: number, iteration: number): number[] {
  const uniform = randomStream(2026, iteration);
  return Array.from({ length: units }, () => 1000 * (-Math.log(uniform())) ** (1 / shape)).sort((a, b) => a - b);
}

const time = fc.integer({ min: 1, max: 5000 });
const count = fc.integer({ min: 1, max: 4 });

/** Right-censored samples with failures at three different times or more. */
export const censoredSamples: fc.Arbitrary<Observation[]> = fc
  .tuple(
    fc.uniqueArray(fc.tuple(time, count), { minLength: 3, maxLength: 8, selector: ([at]) => at }),
    fc.array(fc.tuple(time, count), { maxLength: 6 }),
  )
  .map(([failures, suspensions]) => [
    ...failures.map(([at, units]) => failed(at, units)),
    ...suspensions.map(([at, units]) => suspended(at, units)),
  ]);
