import type { Family } from '../distributions/family.ts';
import type { Parameters } from '../distributions/quantities.ts';
import { WEIBULL } from '../distributions/weibull.ts';
import type { Points } from '../samples/log-sample.ts';

/** Gives the chance of failing by any mode within a horizon, at each age. The array is reused by the next call. */
export type Chances = (modes: readonly Parameters[]) => Float64Array;

/** `horizon` is in multiples of the ages' origin. `families` has that of each mode. */
export function failureChances({ logs }: Points, horizon: number, families: readonly Family[]): Chances {
  const growths = logs.map((x) => Math.log1p(horizon * Math.exp(-x)));
  const chances = new Float64Array(logs.length);
  function hazardsAt(family: Family, { level, shape }: Parameters) {
    const logHazardAt = (x: number, growth: number) => family.addedHazard(shape * (x + growth) - level, shape * growth);
    return { level, hazards: logs.map((x, i) => Math.exp(logHazardAt(x, growths[i]!).value)) };
  }
  // The scenarios have few shapes, and a Weibull's hazards at one level give those at any other. So those are kept.
  const byShape = families.map(() => new Map<number, ReturnType<typeof hazardsAt>>());
  return (modes) => {
    chances.fill(0);
    for (const [index, mode] of modes.entries()) {
      if (mode.level === Infinity) continue;
      const family = families[index]!;
      const known = byShape[index]!.get(mode.shape) ?? hazardsAt(family, mode);
      if (family === WEIBULL) byShape[index]!.set(mode.shape, known);
      const factor = Math.exp(known.level - mode.level);
      for (let i = 0; i < chances.length; i++) chances[i]! += factor * known.hazards[i]!;
    }
    for (let i = 0; i < chances.length; i++) chances[i] = -Math.expm1(-chances[i]!);
    return chances;
  };
}
