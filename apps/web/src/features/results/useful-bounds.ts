import type { Estimate } from '../fits/fragments.ts';

/**
 * Drops an upper bound such as 1.07e+23 h, which says only that the data set none. It must be both vast and far above
 * the estimate, since 1e9 revolutions are an ordinary life.
 */
export function withUsefulBounds(life: Estimate): Estimate {
  const { estimate, upper } = life;
  const isUseless = estimate !== null && upper !== null && upper >= 1e9 && upper > 1000 * estimate;
  return isUseless ? { ...life, upper: null } : life;
}
