import type { Parameters, Quantity } from '../../distributions/quantities.ts';
import { normalProbability } from '../../numerics/normal.ts';
import { logGammaTable, type DistributionTable } from '../../numerics/table.ts';
import type { LogSample } from '../../samples/log-sample.ts';
import type { Bounds, Limit } from './bounds.ts';
import { QuantityDistribution } from './quantity-distribution.ts';
import { conditionalShapes, type ShapeDistribution } from './shape-distribution.ts';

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
    this.shapes = conditionalShapes(data, estimate);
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
