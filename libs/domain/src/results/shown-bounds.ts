import { hourIn } from '../records/durations.ts';
import type { Estimate } from './estimates.ts';
import type { TargetResult, TargetVerdict } from './result.ts';

/** A bound says nothing once it is this many times off the estimate, and also tiny or vast. A time is so in hours. */
const FAR = 100;
const TINY = 0.1;
const VAST = 1e6;
/** Beside a target, a bound is tiny below this share of the target's life. */
const TINY_SHARE = 1e-4;

/**
 * The estimate as people are shown it: a bound such as 3.66e-94 h is null, since it says only that the data set none.
 * Distance alone would not do, as 5,000 h is a useful lower bound on a life that is put at 1e9 h.
 * @param timeUnit the unit of a life, so that the same data read alike in minutes and in hours
 */
export function withSetBounds({ estimate, lower, upper }: Estimate, timeUnit = ''): Estimate {
  if (estimate === null) return { estimate, lower: lower || null, upper };
  const hour = hourIn(timeUnit) ?? 1;
  const isTiny = lower !== null && lower < Math.min(TINY * hour, estimate / FAR);
  const isVast = upper !== null && upper > Math.max(VAST * hour, estimate * FAR);
  return { estimate, lower: isTiny ? null : lower, upper: isVast ? null : upper };
}

/** What one-sided bounds say of a target's life, before any bar or doubt. */
export function verdictByBounds({ lower, upper }: Estimate, life: number): TargetVerdict {
  // The allowance is the numerical error of a bound, so that a test run exactly as planned passes.
  if (lower !== null && lower >= life * (1 - 1e-8)) return 'met';
  return upper !== null && upper < life ? 'missed' : 'not_shown';
}

export type JudgedLife = Estimate &
  Pick<TargetResult, 'percent' | 'life' | 'verdict' | 'barred_by' | 'confidence_level'>;

export interface DecidingBound {
  readonly side: 'lower' | 'upper';
  /** Null where the data set none. */
  readonly value: number | null;
  /** Whether a bar or a doubt has withheld the verdict. The bound is then never shown without saying so. */
  readonly isOverruled: boolean;
}

/** The one bound that stands beside a verdict, wherever that is shown: the upper if it falls short, else the lower. */
export function decidingBound(judged: JudgedLife): DecidingBound {
  const { life, verdict, estimate, lower, upper, barred_by = [] } = judged;
  const byBounds = verdictByBounds(judged, life);
  // Release 0.1.0 withheld verdicts without saying so in `barred_by`.
  const isOverruled = barred_by.length > 0 || verdict !== byBounds;
  if (byBounds === 'missed') return { side: 'upper', value: upper, isOverruled };
  // A bound that passes by the allowance must not print as short of the target.
  if (byBounds === 'met') return { side: 'lower', value: Math.max(lower!, life), isOverruled };
  const isTiny = !lower || (estimate !== null && lower < Math.min(TINY_SHARE * life, estimate / FAR));
  return { side: 'lower', value: isTiny ? null : lower, isOverruled };
}
