import type { Parameters } from '../likelihood.ts';
import type { LogSample } from '../log-sample.ts';
import { normalProbability } from '../numerics/normal.ts';
import { findRoot } from '../numerics/root.ts';
import { logGammaTable } from '../numerics/table.ts';
import type { DistributionTable } from '../numerics/table.ts';
import { logValue } from '../quantity.ts';
import type { Quantity } from '../quantity.ts';
import type { Bounds, Limit } from './bounds.ts';
import { ShapeDistribution } from './shape-distribution.ts';

const DEEPEST = 10;

/** The conditional distribution of the logarithm of one quantity: a mixture, over β, of scaled log-gamma variables. */
class QuantityDistribution {
  private readonly rising: boolean;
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
    this.rising = quantity.slope(estimate.shape) > 0;
    // Few failures make the density of ln β lopsided, which takes a finer grid.
    this.descend(shapes.events < 8 ? 1 : 0);
  }

  private descend(levels: number): void {
    this.depth += levels;
    [this.centres, this.rates, this.weights, this.total] = [[], [], [], 0];
    for (const { level, shape, weight } of this.shapes.grid(this.depth)) {
      const slope = this.quantity.slope(shape);
      this.centres.push(this.quantity.offset(shape) + slope * level);
      this.rates.push(1 / slope);
      this.weights.push(weight);
      this.total += weight;
    }
  }

  /**
   * Far from the data the integrand climbs from 0 to 1 within a sliver of ln β. This refines the grid until that climb
   * spans several nodes, and says whether it had to.
   */
  private refinedFor(y: number): boolean {
    const { centres, rates, weights } = this;
    const unit = Math.sqrt(this.shapes.events);
    const negligible = 1e-5 * this.total * 0.5 ** this.depth;
    let widest = 0;
    let before = (centres[0]! - y) * rates[0]! * unit;
    for (let i = 1; i < centres.length; i++) {
      const here = (centres[i]! - y) * rates[i]! * unit;
      const climbs = Math.min(before, here) < 1.5 && Math.max(before, here) > -1.5;
      if (climbs && weights[i]! + weights[i - 1]! > negligible) widest = Math.max(widest, Math.abs(here - before));
      before = here;
    }
    const levels = Math.min(DEEPEST - this.depth, 3, Math.ceil(Math.log2(widest * (1 + 2 / this.shapes.events))));
    if (levels > 0) this.descend(levels);
    return levels > 0;
  }

  private sum(y: number): number {
    const { centres, rates, weights, gamma } = this;
    let sum = 0;
    for (let i = 0; i < centres.length; i++) sum += weights[i]! * gamma.probability((centres[i]! - y) * rates[i]!);
    return this.rising ? 1 - sum / this.total : sum / this.total;
  }

  /** P(ln quantity ≤ y). */
  probability(y: number): number {
    while (this.refinedFor(y));
    return this.sum(y);
  }

  readonly limit: Limit = (z) => {
    const p = normalProbability(z);
    let step = Math.abs(this.quantity.slope(this.estimate.shape)) / Math.sqrt(this.shapes.events);
    let y = logValue(this.quantity, this.estimate) + 2 * z * step;
    do {
      y = findRoot((at) => this.sum(at) - p, y, step, 1e-10);
      step /= 30;
    } while (Number.isFinite(y) && this.refinedFor(y));
    return y;
  };
}

/**
 * Lawless's conditional bounds for right-censored data, exact for complete tests and tests stopped at a failure.
 * One quadrature over ln β serves every quantity, and nothing in it is random.
 */
export class ConditionalBounds implements Bounds {
  readonly method = 'conditional';
  readonly shapes: ShapeDistribution;
  private readonly gamma: DistributionTable;
  private readonly estimate: Parameters;

  /** `estimate` is the maximum-likelihood estimate. */
  constructor(data: LogSample, estimate: Parameters) {
    this.estimate = estimate;
    this.shapes = new ShapeDistribution(data, estimate);
    this.gamma = logGammaTable(this.shapes.events);
  }

  readonly shape: Limit = (z) => this.shapes.table.quantile(normalProbability(z));

  distributionOf(quantity: Quantity): QuantityDistribution {
    return new QuantityDistribution(this.shapes, this.gamma, quantity, this.estimate);
  }

  of(quantity: Quantity): Limit {
    return this.distributionOf(quantity).limit;
  }
}
