import { closeBracket } from './root.ts';

/** The logarithm of a density, up to a constant, and its first two derivatives. */
export interface LogDensity {
  readonly value: number;
  readonly slope: number;
  readonly curvature: number;
}

/**
 * A distribution with one peak, integrated once on an even grid and then read by quintic Hermite interpolation.
 * The error falls with the sixth power of the step: about 1e-9 at a tenth of a standard deviation.
 */
export class DistributionTable {
  readonly from: number;
  readonly to: number;
  private readonly step: number;
  /** At each node: the distribution function, and its first two derivatives for a step of 1. */
  private readonly sums: number[] = [];
  private readonly heights: number[] = [];
  private readonly slopes: number[] = [];
  private readonly total: number;

  /** The grid runs out from `mode` until the log density has fallen by `depth`. */
  constructor(logDensity: (x: number) => LogDensity, mode: number, step: number, depth: number) {
    const peak = logDensity(mode);
    const walk = (stride: number): LogDensity[] => {
      const nodes = [logDensity(mode + stride)];
      while (nodes.at(-1)!.value > peak.value - depth) {
        nodes.push(logDensity(mode + stride * (nodes.length + 1)));
      }
      return nodes;
    };
    const below = walk(-step).reverse();
    const nodes = below.concat(peak, walk(step));
    this.step = step;
    this.from = mode - step * below.length;
    this.to = this.from + step * (nodes.length - 1);

    // Each cell's integral is that of the quintic through its two ends. `leftPart` is what its left end contributes.
    let sum = 0;
    let leftPart = 0;
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i]!;
      const height = Math.exp(node.value - peak.value);
      const slope = height * node.slope * step;
      const bend = height * (node.slope * node.slope + node.curvature) * step * step;
      if (i > 0) sum += leftPart + height / 2 - slope / 10 + bend / 120;
      this.sums.push(sum);
      leftPart = height / 2 + slope / 10 + bend / 120;
      this.heights.push(height);
      this.slopes.push(slope);
    }
    this.total = sum;
  }

  probability(x: number): number {
    if (x <= this.from) return 0;
    const position = (x - this.from) / this.step;
    if (position >= this.sums.length - 1) return 1;
    const i = position | 0;
    const t = position - i;
    const height = this.heights[i]!;
    const slope = this.slopes[i]!;
    const gap = this.sums[i + 1]! - this.sums[i]! - height - slope / 2;
    const heightGap = this.heights[i + 1]! - height - slope;
    const slopeGap = this.slopes[i + 1]! - slope;
    const cubic = 10 * gap - 4 * heightGap + slopeGap / 2;
    const quartic = 7 * heightGap - 15 * gap - slopeGap;
    const quintic = 6 * gap - 3 * heightGap + slopeGap / 2;
    return (this.sums[i]! + t * (height + t * (slope / 2 + t * (cubic + t * (quartic + t * quintic))))) / this.total;
  }

  quantile(p: number): number {
    return closeBracket((x) => this.probability(x) - p, this.from, -p, this.to, 1 - p, 1e-13);
  }
}

/** The distribution of ln(G/k), where G follows Gamma(k, 1) and k ≥ 1. Its cost does not grow with k. */
export function logGammaTable(k: number): DistributionTable {
  const logDensity = (x: number): LogDensity => {
    const excess = Math.expm1(x);
    return { value: k * (x - excess), slope: -k * excess, curvature: -k * (excess + 1) };
  };
  return new DistributionTable(logDensity, 0, 0.1 / Math.sqrt(k), 27);
}
