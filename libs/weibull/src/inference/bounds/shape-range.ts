import type { Parameters, Quantity } from '../../distributions/quantities.ts';
import { WEIBULL } from '../../distributions/weibull.ts';
import { logLikelihood } from '../../likelihood/log-likelihood.ts';
import { bestLevel } from '../../likelihood/plain-peak.ts';
import { normalProbability, normalQuantile } from '../../numerics/normal.ts';
import { findRoot } from '../../numerics/root.ts';
import { logGammaTable, type DistributionTable } from '../../numerics/table.ts';
import { watchedSum, type LogSample } from '../../samples/log-sample.ts';
import type { Bounds, Limit } from './bounds.ts';
import { QuantityDistribution } from './quantity-distribution.ts';
import { ShapeDistribution, type ShapeWeight } from './shape-distribution.ts';

/** ln β is normal, with these as the 5 % and 95 % points of β. */
export interface ShapeRange {
  readonly low: number;
  readonly high: number;
}

/**
 * The range's density times the profile likelihood, which for exact times is β^r·exp(β·Σ_failed x)/S^r.
 * Its level is ln S, where S is `events` times the estimate of ηᵝ.
 */
function weightIn({ low, high }: ShapeRange, data: LogSample, events: number): ShapeWeight {
  const centre = Math.log(low * high) / 2;
  const precision = ((2 * normalQuantile(0.95)) / Math.log(high / low)) ** 2;
  return (logShape) => {
    const shape = Math.exp(logShape);
    const offset = logShape - centre;
    const prior = { value: (-precision * offset * offset) / 2, slope: -precision * offset, curvature: -precision };
    if (data.failures === 0) return { ...prior, level: Math.log(watchedSum(data, shape)) };
    const level = bestLevel(data, shape);
    const { value, byShape, levelLevel, levelShape, shapeShape } = logLikelihood(data, WEIBULL, level, shape);
    const bend = shapeShape - (levelShape * levelShape) / levelLevel;
    return {
      level: level + Math.log(events),
      value: prior.value + value,
      slope: prior.slope + shape * byShape,
      curvature: prior.curvature + shape * (byShape + shape * bend),
    };
  };
}

/** The distributions behind one side's bounds. */
interface Side {
  readonly shapes: ShapeDistribution;
  readonly gamma: DistributionTable;
}

/**
 * Bounds with a range for β. At each shape, S/ηᵝ follows Gamma(r + 1) for lower bounds on life and Gamma(r) for upper
 * ones, so a narrow range gives the bounds of a known shape.
 */
export class ShapeRangeBounds implements Bounds {
  readonly method = 'shape_range';
  /** For the lower bounds on life. */
  readonly shorter: Side;
  /** For the upper ones, which a test with no failure lacks. */
  readonly longer: Side | null;

  /** `middle` is the estimate at the middle of the range. */
  constructor(data: LogSample, range: ShapeRange, middle: Parameters) {
    // A failure that is only known to lie in an interval says less of the scale than an exact one, and counts for less.
    const isInspected = data.intervals.length > 0;
    const informed = isInspected ? -logLikelihood(data, WEIBULL, middle.level, middle.shape).levelLevel : Infinity;
    const failures = Math.min(data.failures, Math.max(1, informed));
    const weightAt = weightIn(range, data, failures);
    const mode = findRoot((logShape) => -weightAt(logShape).slope, Math.log(middle.shape), 0.05);
    function sideWith(events: number): Side {
      const overEvents: ShapeWeight = (logShape) => {
        const weight = weightAt(logShape);
        return { ...weight, level: weight.level - Math.log(events) };
      };
      const shapes = new ShapeDistribution(overEvents, events, mode, -weightAt(mode).curvature);
      return { shapes, gamma: logGammaTable(events) };
    }
    this.shorter = sideWith(failures + 1);
    this.longer = failures === 0 ? null : sideWith(failures);
  }

  readonly shape: Limit = (z) => this.shorter.shapes.table.quantile(normalProbability(z));

  of(quantity: Quantity): Limit {
    function limitOn({ shapes, gamma }: Side): Limit {
      const likeliest = shapes.grid(1).reduce((best, node) => (node.weight > best.weight ? node : best));
      return new QuantityDistribution(shapes, gamma, quantity, likeliest).limit;
    }
    const risesWithLife = quantity.slope({ level: 0, shape: 1 }) > 0;
    return (z) => {
      const side = z < 0 === risesWithLife ? this.shorter : this.longer;
      return side === null ? (risesWithLife ? Infinity : -Infinity) : limitOn(side)(z);
    };
  }
}
