// Lives among two populations. Each has a share and a cumulative hazard, which is 0 for one that never fails.

// Looking up a global in the hot loops doubles their time under Jest.
const { abs, exp, expm1, log1p, max } = Math;

export function logSumExp(a: number, b: number): number {
  const larger = max(a, b);
  return larger === -Infinity ? larger : larger + log1p(exp(-abs(a - b)));
}

/** ln p, from ln(p/(1 − p)). */
export const logShareOf = (logOdds: number): number => -logSumExp(0, -logOdds);

/** The hazard that survivors meet, from the log odds that one is of the first population and each population's hazard. */
export function pooledHazard(logOdds: number, first: number, second: number): number {
  const failing = -expm1(-first) / (1 + exp(-logOdds)) - expm1(-second) / (1 + exp(logOdds));
  if (failing < 0.5) return -log1p(-failing);
  return -logSumExp(logShareOf(logOdds) - first, logShareOf(-logOdds) - second);
}
