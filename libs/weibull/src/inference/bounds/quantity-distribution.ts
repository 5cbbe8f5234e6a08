import type { Parameters, Quantity } from '../../distributions/quantities.ts';
import { normalProbability } from '../../numerics/normal.ts';
import { findRoot } from '../../numerics/root.ts';
import { sumOf } from '../../numerics/sums.ts';
import type { DistributionTable } from '../../numerics/table.ts';
import type { Limit } from './bounds.ts';
import type { ShapeDistribution } from './shape-distribution.ts';

/** The most times that the step of the grid over ln β is halved. */
const MOST_HALVINGS = 10;

/** The distribution of one quantity of a Weibull fit: a mixture, over β, of scaled log-gamma variables. */
export class QuantityDistribution {
  private depth = 0;
  /** At node i, the quantity is y when ln(G/k) = (centres[i] − y)·rates[i]. */
  private centres: number[] = [];
  private rates: number[] = [];
  private weights: number[] = [];
  private total = 0;

  constructor(
    private readonly shapes: ShapeDistribution,
    private readonly gamma: DistributionTable,
    private readonly quantity: Quantity,
    private readonly estimate: Parameters,
  ) {
    // Few failures make the density of ln β lopsided, which takes a finer grid.
    this.refine(shapes.events < 8 ? 1 : 0);
  }

  private refine(halvings: number): void {
    this.depth += halvings;
    this.centres = [];
    this.rates = [];
    this.weights = [];
    for (const node of this.shapes.grid(this.depth)) {
      this.centres.push(this.quantity.at(node));
      this.rates.push(1 / this.quantity.slope(node));
      this.weights.push(node.weight);
    }
    this.total = sumOf(this.weights);
  }

  /**
   * Far from the data the integrand climbs from 0 to 1 within a sliver of ln β. This gives the number of halvings
   * that would spread that climb over several nodes.
   */
  private halvingsNeededAt(y: number): number {
    const { centres, rates, weights } = this;
    const perDeviation = Math.sqrt(this.shapes.events);
    const negligible = 1e-5 * this.total * 0.5 ** this.depth;
    // The climb lies within 1.5 standard deviations of ln(G/k). `widest` is the largest step of the grid across it.
    let widest = 0;
    let before = (centres[0]! - y) * rates[0]! * perDeviation;
    for (let i = 1; i < centres.length; i++) {
      const here = (centres[i]! - y) * rates[i]! * perDeviation;
      const climbs = Math.min(before, here) < 1.5 && Math.max(before, here) > -1.5;
      if (climbs && weights[i]! + weights[i - 1]! > negligible) widest = Math.max(widest, Math.abs(here - before));
      before = here;
    }
    return Math.min(MOST_HALVINGS - this.depth, 3, Math.ceil(Math.log2(widest * (1 + 2 / this.shapes.events))));
  }

  private integrate(y: number): number {
    const { centres, rates, weights, gamma } = this;
    let sum = 0;
    for (let i = 0; i < centres.length; i++) sum += weights[i]! * gamma.probability((centres[i]! - y) * rates[i]!);
    const risesWithLevel = rates[0]! > 0;
    return risesWithLevel ? 1 - sum / this.total : sum / this.total;
  }

  /** P(ln quantity ≤ y). */
  probability(y: number): number {
    for (let needed = this.halvingsNeededAt(y); needed > 0; needed = this.halvingsNeededAt(y)) this.refine(needed);
    return this.integrate(y);
  }

  readonly limit: Limit = (z) => {
    const p = normalProbability(z);
    let step = Math.abs(this.quantity.slope(this.estimate)) / Math.sqrt(this.shapes.events);
    let y = this.quantity.at(this.estimate) + 2 * z * step;
    for (; ; step /= 30) {
      y = findRoot((at) => this.integrate(at) - p, y, step, 1e-10);
      const needed = Number.isFinite(y) ? this.halvingsNeededAt(y) : 0;
      if (!(needed > 0)) return y;
      this.refine(needed);
    }
  };
}
