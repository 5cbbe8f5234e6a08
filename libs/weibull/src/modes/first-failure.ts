import type { Parameters } from '../distributions/quantities.ts';
import { findRoot } from '../numerics/root.ts';
import { normalized, sumOf } from '../numerics/sums.ts';
import type { Interval } from '../samples/sample.ts';

/** Shares of a unit below this are dropped. */
const NEGLIGIBLE = 1e-9;

/** Quadrature rules on (0, 1). Tanh-sinh copes with the powers of t near age 0; Gauss's does for a short interval. */
const TANH_SINH = [-2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2].map((t) => {
  const y = (Math.PI / 2) * Math.sinh(t);
  return { at: (1 + Math.tanh(y)) / 2, weight: (Math.PI * Math.cosh(t)) / (8 * Math.cosh(y) ** 2) };
});
const GAUSS = [-1, 0, 1].map((side) => ({ at: (1 + side * Math.sqrt(0.6)) / 2, weight: (side === 0 ? 8 : 5) / 18 }));

/** A share of one unit, at x = ln(t/origin). */
interface Share {
  readonly x: number;
  readonly weight: number;
}

/** An age at which the first of the modes may have struck, with each mode's fraction of the hazard rate there. */
interface Moment extends Share {
  readonly fractions: readonly number[];
}

const hazardAt = ({ level, shape }: Parameters, x: number): number => Math.exp(Math.min(700, shape * x - level));

/** Scales the shares to make one unit. If all have underflowed, the unit is placed at `end`. */
function asOneUnit(shares: readonly Share[], end: number): Share[] {
  const total = sumOf(shares.map(({ weight }) => weight));
  const kept = shares.filter(({ weight }) => weight > NEGLIGIBLE * total);
  return kept.length === 0 ? [{ x: end, weight: 1 }] : normalized(kept);
}

/** When, within one inspection interval (in x), a unit failed under independent Weibull modes. */
export class FirstFailure {
  private readonly moments: readonly Moment[];

  constructor(
    private readonly modes: readonly Parameters[],
    private readonly interval: Pick<Interval, 'start' | 'end'>,
  ) {
    const { start, end } = interval;
    const totalHazard = (x: number): number => modes.reduce((hazard, mode) => hazard + hazardAt(mode, x), 0);
    const before = totalHazard(start);
    const chance = -Math.expm1(before - totalHazard(end));
    this.moments = (end - start < 0.35 ? GAUSS : TANH_SINH).map(({ at, weight }) => {
      const hazard = before - Math.log1p(-at * chance);
      // `|| 0` settles 0/0, where the hazard has underflowed throughout the interval.
      const root = findRoot((x) => totalHazard(x) / hazard - 1 || 0, end, Math.min(1, end - start), 1e-10);
      const x = Math.min(end, Math.max(start, end - 100, root));
      const rates = modes.map((mode) => mode.shape * hazardAt(mode, x));
      const totalRate = sumOf(rates) || 1;
      return { x, weight: weight * chance, fractions: rates.map((rate) => rate / totalRate) };
    });
  }

  /** The age at failure of a unit that failed by `mode`. */
  ageAtFailure(mode: number): Share[] {
    const shares = this.moments.map(({ x, weight, fractions }) => ({ x, weight: weight * fractions[mode]! }));
    return asOneUnit(shares, this.interval.end);
  }

  /** The age before which a unit must have failed by `mode`: the interval's end, or when another mode was to strike. */
  deadline(mode: number): Share[] {
    const { start, end } = this.interval;
    const parameters = this.modes[mode]!;
    let remaining = sumOf(this.moments.map(({ weight, fractions }) => weight * fractions[mode]!));
    const shares = this.moments.map(({ x, weight, fractions }) => {
      const oddsOfEarlier = Math.expm1(Math.min(700, hazardAt(parameters, x) - hazardAt(parameters, start)));
      const share = Math.min(remaining, weight * (1 - fractions[mode]!) * oddsOfEarlier);
      remaining -= share;
      return { x, weight: share };
    });
    return asOneUnit([...shares, { x: end, weight: remaining }], end);
  }
}
