import { normalQuantile } from '../numerics/normal.ts';

export interface Confidence {
  /** Such as 0.9. */
  readonly level: number;
  /** `two`: an interval with equal tails. `lower`: a lower bound alone. `each`: both one-sided bounds at the level. */
  readonly sides: 'two' | 'lower' | 'each';
}

/** At 50 % one-sided the deviate would be 0, but the χ² bounds need its sign to know which end is meant. */
const LEAST_DEVIATE = 1e-7;

/** The normal deviate of each bound, for a level of at least 0.5. */
export const deviateOf = ({ level, sides }: Confidence): number =>
  Math.max(LEAST_DEVIATE, normalQuantile(sides === 'two' ? (1 + level) / 2 : level));

export const finiteOrNull = (value: number): number | null => (Number.isFinite(value) ? value : null);

/** eʸ, or null where that leaves the range of a double at either end. */
export const fromLog = (y: number): number | null => (Math.abs(y) < 708 ? Math.exp(y) : null);
