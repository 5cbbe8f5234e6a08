import type { Parameters } from '../../distributions/weibull.ts';
import { solveShape } from '../../likelihood/weibull-peak.ts';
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

/**
 * The conditional distribution of ln β for right-censored data, whose density is proportional to
 * β^(r+v−1)·exp(β·Σ_failed x)/S(β)^k, with k = r + u. The term u·ln τ vanishes because τ is the origin.
 */
export class ShapeDistribution {
  /** k, the failures with the survivors' term u. */
  readonly events: number;
  readonly table: DistributionTable;
  private readonly power: number;
  private readonly failedSum: number;
  /** S(β) at each node of the table, in order of ln β. The two coarsest grids reuse these. */
  private readonly tableNodes: { logShape: number; sum: number }[] = [];
  private readonly grids: GridNode[][] = [];

  constructor(
    private readonly data: LogSample,
    estimate: Parameters,
  ) {
    const { u, v } = survivorTerms(data, estimate);
    this.events = data.failures + u;
    this.power = data.failures + v - 1;
    this.failedSum = sumOfLogs(data.failed);
    const mode = solveShape(data, this.power, this.events, estimate.shape).shape;
    const sharpness = this.power + this.events * mode * mode * powerSum(data, mode).variance;
    const step = 0.35 / Math.sqrt(Math.max(1, sharpness));
    this.table = new DistributionTable((logShape) => this.logDensity(logShape), Math.log(mode), step, 18);
    this.tableNodes.sort((a, b) => a.logShape - b.logShape);
  }

  private logWeight(logShape: number, sum: number): number {
    return this.power * logShape + Math.exp(logShape) * this.failedSum - this.events * Math.log(sum);
  }

  private logDensity(logShape: number): LogDensity {
    const shape = Math.exp(logShape);
    const { sum, mean, variance } = powerSum(this.data, shape);
    this.tableNodes.push({ logShape, sum });
    const dataSlope = shape * (this.failedSum - this.events * mean);
    return {
      value: this.logWeight(logShape, sum),
      slope: this.power + dataSlope,
      curvature: dataSlope - this.events * shape * shape * variance,
    };
  }

  private node(logShape: number, sum = powerSum(this.data, Math.exp(logShape)).sum): GridNode {
    const first = this.tableNodes[0]!;
    return {
      shape: Math.exp(logShape),
      level: Math.log(sum / this.events),
      weight: Math.exp(this.logWeight(logShape, sum) - this.logWeight(first.logShape, first.sum)),
    };
  }

  /** The nodes of the trapezoid rule, with weights in no fixed scale. Each further `depth` halves the step. */
  grid(depth: number): readonly GridNode[] {
    this.grids[depth] ??= this.buildGrid(depth);
    return this.grids[depth];
  }

  private buildGrid(depth: number): GridNode[] {
    if (depth === 0) return this.grid(1).filter((_, i) => i % 2 === 0);
    if (depth === 1) return this.tableNodes.map(({ logShape, sum }) => this.node(logShape, sum));
    const coarse = this.grid(depth - 1);
    const step = (this.table.to - this.table.from) / (coarse.length - 1);
    const fine = [coarse[0]!];
    for (let i = 1; i < coarse.length; i++) fine.push(this.node(this.table.from + (i - 0.5) * step), coarse[i]!);
    return fine;
  }
}
