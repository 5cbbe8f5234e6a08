import type { Estimate } from '../fits/fragments.ts';

/**
 * A life without an upper bound such as 1.07e+23 h, which says only that the data set none. Its size alone does not
 * tell, since 1e9 revolutions are an ordinary life.
 */
export function withUsefulBounds(life: Estimate): Estimate {
  const { estimate, upper } = life;
  return estimate !== null && upper !== null && upper >= 1e9 && upper > 1000 * estimate
    ? { ...life, upper: null }
    : life;
}
