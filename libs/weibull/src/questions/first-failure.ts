import type { Parameters } from '../likelihood.ts';
import type { Interval } from '../sample.ts';
import { findRoot } from '../numerics/root.ts';

/** Shares below this are not worth a record. */
const NEGLIGIBLE = 1e-9;

/** Quadrature rules on (0, 1). Tanh-sinh copes with the powers of t near age 0; Gauss's does for a short interval. */
const TANH_SINH = [-2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2].map((t) => {
  const y = (Math.PI / 2) * Math.sinh(t);
  return { at: (1 + Math.tanh(y)) / 2, weight: (Math.PI * Math.cosh(t)) / (8 * Math.cosh(y) ** 2) };
});
const GAUSS = [-1, 0, 1].map((side) => ({ at: (1 + side * Math.sqrt(0.6)) / 2, weight: (side === 0 ? 8 : 5) / 18 }));

/** A share of one unit, at x = ln(t/origin). */
export interface Share {
  readonly x: number;
  readonly weight: number;
}

/** An age at which the first of the modes may have struck, with each mode's part of the hazard rate there. */
interface Moment extends Share {
  readonly parts: readonly number[];
}

const hazardAt = ({ level, shape }: Parameters, x: number): number => Math.exp(Math.min(700, shape * x - level));
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

function normalized(shares: readonly Share[], end: number): Share[] {
  const whole = sum(shares.map(({ weight }) => weight));
  const kept = shares.filter(({ weight }) => weight > NEGLIGIBLE * whole);
  const total = sum(kept.map(({ weight }) => weight));
  return kept.length === 0 ? [{ x: end, weight: 1 }] : kept.map(({ x, weight }) => ({ x, weight: weight / total }));
}

/** When, within one inspection interval (in x), a unit failed under independent Weibull modes. */
export class FirstFailure {
  private readonly moments: readonly Moment[];

  constructor(
    private readonly modes: readonly Parameters[],
    private readonly interval: Pick<Interval, 'start' | 'end'>,
  ) {
    const { start, end } = interval;
    const total = (x: number): number => modes.reduce((hazard, mode) => hazard + hazardAt(mode, x), 0);
    const before = total(start);
    const chance = -Math.expm1(before - total(end));
    this.moments = (end - start < 0.35 ? GAUSS : TANH_SINH).map(({ at, weight }) => {
      const hazard = before - Math.log1p(-at * chance);
      const root = findRoot((x) => total(x) / hazard - 1 || 0, end, Math.min(1, end - start), 1e-10);
      const x = Math.min(end, Math.max(start, end - 100, root));
      const rates = modes.map((mode) => mode.shape * hazardAt(mode, x));
      const rate = sum(rates) || 1;
      return { x, weight: weight * chance, parts: rates.map((part) => part / rate) };
    });
  }

  /** The age at failure of a unit that failed by `mode`. */
  by(mode: number): Share[] {
    const shares = this.moments.map(({ x, weight, parts }) => ({ x, weight: weight * parts[mode]! }));
    return normalized(shares, this.interval.end);
  }

  /** The age before which a unit must have failed by `mode`: the interval's end, or when another mode was to strike. */
  deadline(mode: number): Share[] {
    const { start, end } = this.interval;
    const own = this.modes[mode]!;
    let left = sum(this.moments.map(({ weight, parts }) => weight * parts[mode]!));
    const shares = this.moments.map(({ x, weight, parts }) => {
      const struck = Math.expm1(Math.min(700, hazardAt(own, x) - hazardAt(own, start)));
      const share = Math.min(left, weight * (1 - parts[mode]!) * struck);
      left -= share;
      return { x, weight: share };
    });
    return normalized([...shares, { x: end, weight: left }], end);
  }
}
