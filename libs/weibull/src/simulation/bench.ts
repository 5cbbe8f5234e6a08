import type { Uniform } from '../numerics/random.ts';
import { logRatio, NO_POINTS, toLogSample, type LogSample } from '../samples/log-sample.ts';
import { toSample, type Observation } from '../samples/sample.ts';
import type { Schedule, SimulationPlan } from './plan.ts';
import { PointBuffer } from './point-buffer.ts';

/** An observation whose count can still grow. */
type Finding = Omit<Observation, 'count'> & { count: number };

/** The first index from `low` on at which the rising `values` reach `least`; their length if none does. */
function firstReaching(values: Float64Array, low: number, least: number): number {
  for (let high = values.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (values[middle]! >= least) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** How a failure at `time` is recorded. Past the last inspection, inspections go on at the last spacing. */
function inspect({ times, watched }: Schedule, time: number, removal: number): Finding {
  const next = firstReaching(times, 0, time);
  if (watched[next]) return { time, status: 'failed', count: 1 };
  let start = times[next - 1] ?? 0;
  let end = times[next];
  if (end === undefined) {
    const spacing = start - (times[next - 2] ?? 0);
    start += spacing * Math.floor((time - start) / spacing);
    end = start + spacing;
  }
  return { time: Math.min(end, removal), status: 'interval', start, count: 1 };
}

/** Runs the simulated tests of a plan. Its arrays are reused: a sample is valid until the next one is drawn. */
export class Bench {
  /** x and H at each censoring time. */
  private readonly logs: Float64Array;
  private readonly hazards: Float64Array;
  /** The units that have each censoring time in the current test. */
  private readonly counts: Float64Array;
  private readonly failed = new PointBuffer();
  private readonly suspended = new PointBuffer();
  /** H at the inspection that found the latest failure. */
  private inspectedUpTo = -1;

  constructor(private readonly plan: SimulationPlan) {
    this.logs = plan.censoring.times.map((time) => logRatio(time, plan.origin));
    this.hazards = this.logs.map((x) => Math.exp(plan.truth.shape * x - plan.truth.level));
    this.counts = plan.censoring.counts.slice();
  }

  private drawCensoring(uniform: Uniform): void {
    const { counts, removed, drawn } = this.plan.censoring;
    for (let i = 0; i < counts.length; i++) this.counts[i] = counts[i]!;
    for (const { first, count } of drawn) {
      if (removed[first] === 1) {
        this.counts[first]! += count;
        continue;
      }
      const remaining = first === 0 ? 1 : 1 - removed[first - 1]!;
      for (let unit = 0; unit < count; unit++) this.counts[firstReaching(removed, first, 1 - uniform() * remaining)]!++;
    }
  }

  /** Records a failure at this cumulative hazard. If one inspection finds it and the one before, they share a record. */
  private recordFailure(hazard: number, removal: number, found: Finding[]): void {
    if (hazard <= this.inspectedUpTo) {
      found.at(-1)!.count++;
      return;
    }
    const { truth, origin, schedule } = this.plan;
    const time = origin * Math.exp((Math.log(hazard) + truth.level) / truth.shape);
    const finding = inspect(schedule!, Math.min(1e300, Math.max(1e-300, time)), removal);
    found.push(finding);
    if (finding.status !== 'interval') return;
    this.inspectedUpTo = Math.exp(truth.shape * logRatio(finding.time, origin) - truth.level);
  }

  /**
   * Among m working units the next failure comes after a cumulative hazard of Exp(1)/m. So failures are drawn in order,
   * and the units that outlive the test cost nothing.
   */
  draw(uniform: Uniform): LogSample {
    const { truth, censoring, schedule, origin, units } = this.plan;
    const { failed, suspended } = this;
    const found: Finding[] = [];
    failed.clear();
    suspended.clear();
    this.drawCensoring(uniform);
    for (let i = 0; i < this.counts.length; i++) {
      let working = this.counts[i]!;
      this.inspectedUpTo = -1;
      for (let hazard = 0; working > 0 && failed.size < censoring.stopAt; working--) {
        hazard -= Math.log(uniform()) / working;
        if (hazard > this.hazards[i]!) break;
        if (schedule === null) failed.addUnit((Math.log(hazard) + truth.level) / truth.shape);
        else this.recordFailure(hazard, censoring.times[i]!, found);
      }
      if (working === 0) continue;
      if (schedule !== null) found.push({ time: censoring.times[i]!, status: 'suspended', count: working });
      else suspended.addGroup(failed.size === censoring.stopAt ? failed.top() : this.logs[i]!, working);
    }
    if (schedule !== null) return toLogSample(toSample(found));
    const top = Math.max(failed.top(), suspended.top());
    return {
      origin: origin * Math.exp(top),
      failed: failed.finish(top),
      suspended: suspended.finish(top),
      intervals: [],
      entered: NO_POINTS,
      units,
      failures: failed.size,
    };
  }
}
