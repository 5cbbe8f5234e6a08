import type { Histogram, Spread } from '@motorlife/domain';
import { hazardOfPercent } from '../distributions/quantities.ts';
import { finiteOrNull, fromLog } from '../inference/confidence.ts';
import { logGamma } from '../numerics/gamma.ts';
import type { Draws } from './simulate.ts';

/** The value of a quantity in each iteration that gave an estimate. A number stands for that B-life, in percent. */
export function drawnValues(draws: Draws, quantity: 'shape' | 'scale' | 'mttf' | number): Float64Array {
  const logHazard = typeof quantity === 'number' ? Math.log(hazardOfPercent(quantity)) : 0;
  const values = new Float64Array(draws.shape.length);
  let size = 0;
  for (let i = 0; i < values.length; i++) {
    const shape = draws.shape[i]!;
    if (Number.isNaN(shape)) continue;
    const logFactor = quantity === 'mttf' ? logGamma(1 + 1 / shape) : logHazard / shape;
    values[size] = quantity === 'shape' ? shape : Math.exp(draws.logScale[i]! + logFactor);
    size++;
  }
  return values.subarray(0, size);
}

/** Hoare's selection: the `rank`-th smallest value, with none larger before it and none smaller after it. */
function select(values: Float64Array, rank: number): number {
  for (let low = 0, high = values.length - 1; low < high;) {
    const pivot = values[rank]!;
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left]! < pivot) left++;
      while (values[right]! > pivot) right--;
      if (left > right) break;
      const leftValue = values[left]!;
      values[left++] = values[right]!;
      values[right--] = leftValue;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
  return values[rank]!;
}

/** The mean, median and central interval, with quantiles interpolated as R does by default. It reorders `values`. */
export function spreadOf(values: Float64Array, level: number): Spread {
  if (values.length === 0) return { mean: null, median: null, lower: null, upper: null };
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i]!;
  const quantile = (p: number): number | null => {
    const position = p * (values.length - 1);
    const below = select(values, Math.floor(position));
    return finiteOrNull(below + (position % 1) * (select(values, Math.ceil(position)) - below));
  };
  return {
    mean: finiteOrNull(sum / values.length),
    median: quantile(0.5),
    lower: quantile((1 - level) / 2),
    upper: quantile((1 + level) / 2),
  };
}

/** The central interval is cut into this many bins, so that its ends are edges of bins. */
const CENTRAL_BINS = 18;
const TAIL_BINS = 10;
/** In bins. A value on an edge, as an end of the interval often is, goes to the inner side whatever its last digits. */
const INWARD_NUDGE = 1e-6;

/** The values around their central interval. Null if that has no width. */
export function histogramOf(values: Float64Array, { lower, upper }: Spread): Histogram | null {
  if (!lower || !upper || upper <= lower * (1 + 1e-9)) return null;
  const step = Math.log(upper / lower) / CENTRAL_BINS;
  const first = Math.log(lower) - TAIL_BINS * step;
  const counts = new Array<number>(CENTRAL_BINS + 2 * TAIL_BINS).fill(0);
  for (const value of values) {
    const position = (Math.log(value) - first) / step;
    const bin = Math.floor(position + (position < TAIL_BINS + CENTRAL_BINS - 0.5 ? INWARD_NUDGE : -INWARD_NUDGE));
    if (bin >= 0 && bin < counts.length) counts[bin]!++;
  }
  const from = fromLog(first);
  const to = fromLog(first + counts.length * step);
  return from === null || to === null ? null : { from, to, counts };
}

/** Among the iterations that have a correlation, the share with a lower one than `observed`. */
export function correlationShare({ correlation }: Draws, observed: number): number | null {
  let counted = 0;
  let lower = 0;
  for (let i = 0; i < correlation.length; i++) {
    if (!Number.isNaN(correlation[i])) counted++;
    if (correlation[i]! < observed) lower++;
  }
  return counted === 0 ? null : lower / counted;
}
