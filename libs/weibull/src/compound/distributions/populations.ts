// Lives among two populations. Each has a share and a cumulative hazard, which is 0 for one that never fails.

export function logSumExp(a: number, b: number): number {
  const larger = Math.max(a, b);
  return larger === -Infinity ? larger : larger + Math.log1p(Math.exp(-Math.abs(a - b)));
}

/** ln p, from ln(p/(1 − p)). */
export const logShareOf = (logOdds: number): number => -logSumExp(0, -logOdds);

/** The hazard that survivors meet, from the log odds that one is of the first population and each population's hazard. */
export function pooledHazard(logOdds: number, first: number, second: number): number {
  const failing = -Math.expm1(-first) / (1 + Math.exp(-logOdds)) - Math.expm1(-second) / (1 + Math.exp(logOdds));
  if (failing < 0.5) return -Math.log1p(-failing);
  return -logSumExp(logShareOf(logOdds) - first, logShareOf(-logOdds) - second);
}
