import type { Limit } from '../inference/bounds/bounds.ts';
import { LEAST_DEVIATE } from './difference.ts';

/** In normal deviates. A bound bends so little over this that the line is within a few thousandths of a log life. */
const STEP = 0.25;

/**
 * A limit that is found only at whole steps, each once, with straight lines between. A ratio asks for hundreds of
 * bounds, and each one of a whole motor or a compound distribution is a search of its own.
 */
export function tabledLimit(limit: Limit): Limit {
  const known = new Map<number, number>();
  function exactly(deviate: number): number {
    if (!known.has(deviate)) known.set(deviate, limit(deviate));
    return known.get(deviate)!;
  }
  return (z) => {
    const sign = z < 0 ? -1 : 1;
    const steps = Math.floor(Math.abs(z) / STEP);
    const outer = exactly(sign * (steps + 1) * STEP);
    if (!Number.isFinite(outer)) return sign * Infinity;
    const inner = exactly(sign * Math.max(LEAST_DEVIATE, steps * STEP));
    return Number.isFinite(inner) ? inner + (Math.abs(z) / STEP - steps) * (outer - inner) : outer;
  };
}
