import { toLogSample } from '../samples/log-sample.ts';
import type { Sample } from '../samples/sample.ts';
import { timeAt } from './probability-plot.ts';
import { turnbull } from './turnbull.ts';

/** The reliability from `time` until the next step. It is 1 before the first. */
interface SurvivalStep {
  readonly time: number;
  readonly reliability: number;
}

function productLimit({ failed, suspended, units }: Sample): SurvivalStep[] {
  let atRisk = units;
  let reliability = 1;
  let next = 0;
  return Array.from(failed.times, (time, i) => {
    for (; next < suspended.times.length && suspended.times[next]! < time; next++) atRisk -= suspended.counts[next]!;
    reliability *= 1 - failed.counts[i]! / atRisk;
    atRisk -= failed.counts[i]!;
    return { time, reliability };
  });
}

const turnbullSteps = (sample: Sample): SurvivalStep[] =>
  turnbull(toLogSample(sample)).map(({ x, after }) => ({ time: timeAt(x, sample.longest), reliability: 1 - after }));

/** The Kaplan-Meier estimate, or Turnbull's with interval records. Beyond `most` steps, the smallest are joined. */
export function kaplanMeier(sample: Sample, most = 2000): SurvivalStep[] {
  const steps = sample.intervals.length === 0 ? productLimit(sample) : turnbullSteps(sample);
  if (steps.length <= most) return steps;
  const leastDrop = (1 - steps.at(-1)!.reliability) / most;
  let lastKept = Infinity;
  return steps.filter(({ reliability }, i) => {
    if (lastKept - reliability < leastDrop && i < steps.length - 1) return false;
    lastKept = reliability;
    return true;
  });
}
