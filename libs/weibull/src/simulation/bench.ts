import { logRatio, toLogSample } from '../log-sample.ts';
import type { LogSample, Points } from '../log-sample.ts';
import { toSample } from '../sample.ts';
import type { Observation } from '../sample.ts';
import type { Schedule, SimulationPlan } from './plan.ts';
import type { Uniform } from './random.ts';

/** The first index from `low` up to `high` at which `holds`, which must stay true from there on; else `high`. */
function firstWhere(low: number, high: number, holds: (index: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** How a failure at `time` is recorded. Past the last inspection, inspections go on at the last spacing. */
function inspect({ times, watched }: Schedule, time: number, removal: number): Observation {
  const next = firstWhere(0, times.length, (i) => times[i]! >= time);
  if (watched[next]) return { time, status: 'failed', count: 1 };
  let [start, end] = [times[next - 1] ?? 0, times[next]];
  if (end === undefined) {
    const spacing = start - (times[next - 2] ?? 0);
    start += spacing * Math.floor((time - start) / spacing);
    end = start + spacing;
  }
  return { time: Math.min(end, removal), status: 'interval', start, count: 1 };
}

/** Runs the simulated tests of a plan. Its arrays are reused: a sample is valid until the next one is drawn. */
export class Bench {
  private readonly plan: SimulationPlan;
  /** x and H at each censoring time. */
  private readonly logs: Float64Array;
  private readonly hazards: Float64Array;
  private readonly counts: Float64Array;
  private readonly suspended: Points;
  private failed: Points = { logs: new Float64Array(0), counts: new Float64Array(0) };

  constructor(plan: SimulationPlan) {
    this.plan = plan;
    this.logs = plan.censoring.times.map((time) => logRatio(time, plan.origin));
    this.hazards = this.logs.map((x) => Math.exp(plan.truth.shape * x - plan.truth.level));
    this.counts = plan.censoring.counts.slice();
    this.suspended = { logs: this.logs.slice(), counts: this.counts.slice() };
  }

  private drawCensoring(uniform: Uniform): void {
    const { counts, later, drawn } = this.plan.censoring;
    for (let i = 0; i < counts.length; i++) this.counts[i] = counts[i]!;
    for (const { first, count } of drawn) {
      const reached = first === 0 ? 1 : later[first - 1]!;
      if (later[first] === 0) {
        this.counts[first]! += count;
        continue;
      }
      for (let unit = 0; unit < count; unit++) {
        const chance = uniform() * reached;
        this.counts[firstWhere(first, later.length - 1, (i) => later[i]! < chance)]!++;
      }
    }
  }

  private makeRoom(size: number): void {
    const logs = new Float64Array(2 * size + 32);
    logs.set(this.failed.logs);
    this.failed = { logs, counts: new Float64Array(logs.length).fill(1) };
  }

  /**
   * Among m working units the next failure comes after a cumulative hazard of Exp(1)/m. So failures are drawn in order,
   * and the units that outlive the test cost nothing.
   */
  draw(uniform: Uniform): LogSample {
    const { truth, censoring, schedule, origin, units } = this.plan;
    const { suspended } = this;
    const found: Observation[] = [];
    let failures = 0;
    let groups = 0;
    let inOrder = true;
    this.drawCensoring(uniform);
    for (let i = 0; i < this.counts.length; i++) {
      let working = this.counts[i]!;
      for (let hazard = 0; working > 0 && failures < censoring.stopAt; working--) {
        hazard -= Math.log(uniform()) / working;
        if (hazard > this.hazards[i]!) break;
        const x = (Math.log(hazard) + truth.level) / truth.shape;
        if (failures === this.failed.logs.length) this.makeRoom(failures);
        if (failures > 0 && x < this.failed.logs[failures - 1]!) inOrder = false;
        this.failed.logs[failures++] = x;
        if (schedule === null) continue;
        found.push(inspect(schedule, Math.min(1e300, Math.max(1e-300, origin * Math.exp(x))), censoring.times[i]!));
      }
      if (working === 0) continue;
      if (schedule !== null) found.push({ time: censoring.times[i]!, status: 'suspended', count: working });
      suspended.logs[groups] = failures === censoring.stopAt ? this.failed.logs[failures - 1]! : this.logs[i]!;
      suspended.counts[groups++] = working;
    }
    if (schedule !== null) return toLogSample(toSample(found));

    const [failed, survived] = [head(this.failed, failures), head(suspended, groups)];
    if (!inOrder) failed.logs.sort();
    const top = Math.max(lastOf(failed), lastOf(survived));
    for (let i = 0; i < failures; i++) failed.logs[i]! -= top;
    for (let i = 0; i < groups; i++) survived.logs[i]! -= top;
    return { origin: origin * Math.exp(top), failed, suspended: survived, intervals: [], units, failures };
  }
}

const lastOf = ({ logs }: Points): number => (logs.length === 0 ? -Infinity : logs[logs.length - 1]!);

const head = (points: Points, size: number): Points =>
  size === points.logs.length
    ? points
    : { logs: points.logs.subarray(0, size), counts: points.counts.subarray(0, size) };
