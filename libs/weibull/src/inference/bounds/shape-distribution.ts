import type { Parameters } from '../../distributions/quantities.ts';
import { solveShape } from '../../likelihood/plain-peak.ts';
import { DistributionTable, type LogDensity } from '../../numerics/table.ts';
import { powerSum, sumOfLogs, type LogSample } from '../../samples/log-sample.ts';

/** A node of the quadrature over ln β. Given its shape, the level is `level` − ln(G/k), with G from Gamma(k, 1). */
export interface GridNode extends Parameters {
  readonly weight: number;
}

/** The terms for units that outlived the last failure; u and v in docs/methods.md. Both are 0 if none did. */
function survivorTerms({ failed, suspended, units, failures }: LogSample, { level, shape }: Parameters) {
  const last = failed.logs.at(-1)!;
  const hazardAtLast = Math.exp(shape * last - level);
  let hazardSinceLast = 0;
  let survivorHazard = 0;
  for (let i = 0; i < suspended.logs.length; i++) {
    if (suspended.logs[i]! <= last) continue;
    const hazard = Math.exp(shape * suspended.logs[i]! - level);
    hazardSinceLast += suspended.counts[i]! * (hazard - hazardAtLast);
    survivorHazard += suspended.counts[i]! * hazard;
  }
  const u = -Math.expm1(-hazardSinceLast);
  return { u, v: Math.max(u, ((1 - failures / units) ** 10 * survivorHazard) / failures) };
}

/** The logarithm of the density of ln β at one shape, with that shape's level as in `GridNode`. */
export type ShapeWeight = (logShape: number) => LogDensity & { readonly level: number };

/** A distribution of the shape, with one of the level for each shape. */
export class ShapeDistribution {
  readonly table: DistributionTable;
  /** The nodes of the table, in order of ln β. The two coarsest grids reuse these. */
  private readonly tableNodes: { logShape: number; level: number; value: number }[] = [];
  private readonly grids: GridNode[][] = [];

  /**
   * @param events k, of the gamma distribution
   * @param mode the ln β of the greatest weight
   * @param sharpness the inverse of the variance of ln β, near the mode
   */
  constructor(
    private readonly weightAt: ShapeWeight,
    readonly events: number,
    mode: number,
    sharpness: number,
  ) {
    const logDensity = (logShape: number): LogDensity => {
      const weight = weightAt(logShape);
      this.tableNodes.push({ logShape, level: weight.level, value: weight.value });
      return weight;
    };
    this.table = new DistributionTable(logDensity, mode, 0.35 / Math.sqrt(Math.max(1, sharpness)), 18);
    this.tableNodes.sort((a, b) => a.logShape - b.logShape);
  }

  private node(logShape: number, { level, value }: { level: number; value: number }): GridNode {
    return { shape: Math.exp(logShape), level, weight: Math.exp(value - this.tableNodes[1]!.value) };
  }

  /** The nodes of the trapezoid rule, with weights in no fixed scale. Each further `depth` halves the step. */
  grid(depth: number): readonly GridNode[] {
    this.grids[depth] ??= this.buildGrid(depth);
    return this.grids[depth];
  }

  private buildGrid(depth: number): GridNode[] {
    if (depth === 0) return this.grid(1).filter((_, i) => i % 2 === 0);
    if (depth === 1) return this.tableNodes.map((node) => this.node(node.logShape, node));
    const coarse = this.grid(depth - 1);
    const step = (this.table.to - this.table.from) / (coarse.length - 1);
    const fine = [coarse[0]!];
    for (let i = 1; i < coarse.length; i++) {
      const logShape = this.table.from + (i - 0.5) * step;
      fine.push(this.node(logShape, this.weightAt(logShape)), coarse[i]!);
    }
    return fine;
  }
}

/**
 * The conditional distribution of ln β for right-censored data, whose density is proportional to
 * β^(r+v−1)·exp(β·Σ_failed x)/S(β)^k, with k = r + u. The term u·ln τ vanishes because τ is the origin.
 */
export function conditionalShapes(data: LogSample, estimate: Parameters): ShapeDistribution {
  const { u, v } = survivorTerms(data, estimate);
  const events = data.failures + u;
  const power = data.failures + v - 1;
  const failedSum = sumOfLogs(data.failed);
  const weightAt: ShapeWeight = (logShape) => {
    const shape = Math.exp(logShape);
    const { sum, mean, variance } = powerSum(data, shape);
    const dataSlope = shape * (failedSum - events * mean);
    return {
      level: Math.log(sum / events),
      value: power * logShape + shape * failedSum - events * Math.log(sum),
      slope: power + dataSlope,
      curvature: dataSlope - events * shape * shape * variance,
    };
  };
  const mode = solveShape(data, power, events, estimate.shape).shape;
  const sharpness = power + events * mode * mode * powerSum(data, mode).variance;
  return new ShapeDistribution(weightAt, events, Math.log(mode), sharpness);
}
