import { analyzeFit, isCompound } from '@motorlife/analysis';
import {
  parseSettings,
  type Estimate,
  type LifeRecord,
  type RecordSet,
  type Result,
  type Settings,
} from '@motorlife/domain';
import { InputError } from '@motorlife/messages';
import { modelWithBounds, normalQuantile, randomStream, type Fit, type Uniform } from '@motorlife/weibull';
import { highest } from './section.ts';

export const SHAPES = [0.8, 2, 4];
export const OPTIONS = { version: 'validation' };
export const DEFAULTS = parseSettings();

export const anyShape = (uniform: Uniform): number => SHAPES[Math.floor(uniform() * SHAPES.length)]!;

/** The true life by which `fraction` of the units fail. */
export const trueLife = (shape: number, fraction: number): number => 1000 * (-Math.log1p(-fraction)) ** (1 / shape);

/** A true distribution: the life by which a fraction of the units fail. It is Infinity where so many never do. */
export type Law = (fraction: number) => number;

export const weibullLaw =
  (shape: number): Law =>
  (fraction) =>
    trueLife(shape, fraction);

/** σ is 1/shape. */
export const lognormalLaw =
  (shape: number): Law =>
  (fraction) =>
    1000 * Math.exp(normalQuantile(fraction) / shape);

/** The inverse of a distribution function, by bisection. */
export const lawOf =
  (failedBy: (time: number) => number): Law =>
  (fraction) => {
    let low = 0;
    let high = 1e7;
    while (high - low > 1e-12 * high) {
      const middle = (low + high) / 2;
      if (failedBy(middle) < fraction) low = middle;
      else high = middle;
    }
    return high;
  };

export function record(time: number, status: LifeRecord['status'], details: Partial<LifeRecord> = {}): LifeRecord {
  const blank = { motor: null, start: null, mode: null, temperature: null, group: null, origin: null, line: null };
  return { ...blank, reading: null, count: 1, time, status, ...details };
}

export const setOf = (records: LifeRecord[]): RecordSet => ({ records, timeUnit: 'h', inputs: [], warnings: [] });

export const resultOf = (records: LifeRecord[], settings: Settings = DEFAULTS): Result =>
  analyzeFit(setOf(records), settings, OPTIONS).result;

/** The result of a Weibull or lognormal analysis, with the fit from which other bounds can be had. */
export function analyzePlain(records: LifeRecord[], settings: Settings = DEFAULTS): { result: Result; fit: Fit } {
  const { result, fit } = analyzeFit(setOf(records), settings, OPTIONS);
  if (isCompound(fit)) throw new TypeError(`${fit.distribution} has no other bounds`);
  return { result, fit };
}

export const b10Of = ({ b_lives }: Pick<Result, 'b_lives'>): Estimate => b_lives.find(({ percent }) => percent === 10)!;

/** Whether the lower bound is above the truth, and whether the upper bound is below it. */
export const misses = ({ lower, upper }: Estimate, truth: number): [tooHigh: boolean, tooLow: boolean] => [
  lower !== null && lower > truth,
  upper !== null && upper < truth,
];

const seedOf = (name: string): number => [...name].reduce((seed, letter) => (seed * 31 + letter.charCodeAt(0)) | 0, 0);

/**
 * Runs `trial` until `tests` of them have had an estimate, and returns the share in which each of its outcomes was true.
 * A trial without an estimate is refused, or returns null.
 * The name seeds the run, so a row does not change when others are added.
 */
export function shares(name: string, tests: number, trial: (uniform: Uniform) => readonly boolean[] | null): number[] {
  const counts: number[] = [];
  const seed = seedOf(name);
  for (let done = 0, attempt = 0; done < tests; attempt++) {
    if (attempt > 20 * tests) throw new Error(`"${name}" hardly ever has an estimate`);
    try {
      const outcomes = trial(randomStream(seed, attempt));
      if (outcomes === null) continue;
      for (const [index, happened] of outcomes.entries()) counts[index] = (counts[index] ?? 0) + Number(happened);
      done++;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return counts.map((count) => count / tests);
}

/** Like `shares`, for each of `SHAPES` in turn. It returns the highest share of each outcome. */
export const worstShares = (
  name: string,
  tests: number,
  trial: (shape: number, uniform: Uniform) => readonly boolean[],
): number[] => highest(SHAPES.map((shape) => shares(`${name} ${shape}`, tests, (uniform) => trial(shape, uniform))));

export const ADJUSTED_COLUMNS = ['Lower too high', 'Upper too low', 'Likelihood ratio: lower too high'];

/** What those columns count, of the bounds on B10. */
export function adjustedMisses(result: Result, fit: Fit, shape: number): boolean[] {
  const truth = trueLife(shape, 0.1);
  const [ratioTooHigh] = misses(modelWithBounds(fit, 'likelihood_ratio')!.bLife(10), truth);
  return [...misses(b10Of(result), truth), ratioTooHigh];
}
