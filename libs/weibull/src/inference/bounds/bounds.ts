import type { BoundsMethod } from '@motorlife/domain';
import type { Quantity } from '../../distributions/quantities.ts';

/**
 * The logarithm of the one-sided bound that lies above the truth with confidence Φ(z): an upper bound for z > 0 and a
 * lower one for z < 0. It is ±Infinity where no bound exists.
 */
export type Limit = (z: number) => number;

/** One method of bounds, applied to one sample. */
export interface Bounds {
  readonly method: BoundsMethod;
  readonly shape: Limit;
  of(quantity: Quantity): Limit;
  /** The same bounds, prepared so that hundreds at normal deviates up to `deviate` cost little more than a few. */
  forCurves?(deviate: number): Bounds;
}
