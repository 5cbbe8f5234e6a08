interface Target {
  readonly percent: number;
  readonly life: number;
}

/**
 * Whether the design's target is another than the one that a fit was run with. Both are in the fit's unit.
 * @param present null if the design's does not convert to that unit
 */
export function isOtherTarget(fit: { mode: string | null; target: Target | null }, present: Target | null): boolean {
  // A design's target is about the whole motor.
  if (fit.mode !== null) return false;
  if (!fit.target || !present) return true;
  return fit.target.percent !== present.percent || Math.abs(fit.target.life / present.life - 1) > 1e-9;
}
