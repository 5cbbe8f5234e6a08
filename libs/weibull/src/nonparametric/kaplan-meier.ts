import { toLogSample } from '../samples/log-sample.ts';
import type { Sample } from '../samples/sample.ts';
import { stepsOf, timeAt } from './probability-plot.ts';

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

const withoutRanks = (sample: Sample, hazardAtEntry: number): SurvivalStep[] =>
  stepsOf(toLogSample(sample), hazardAtEntry).map(({ x, after }) => ({
    time: timeAt(x, sample.longest),
    reliability: 1 - after,
  }));

/** The Kaplan-Meier estimate, or what takes its place with intervals or entries. Beyond `most` steps, the smallest are joined. */
export function kaplanMeier(sample: Sample, most = 2000, hazardAtEntry = 0): SurvivalStep[] {
  const isRightCensored = sample.intervals.length + sample.entered.times.length === 0;
  const steps = isRightCensored ? productLimit(sample) : withoutRanks(sample, hazardAtEntry);
  if (steps.length <= most) return steps;
  const leastDrop = (1 - steps.at(-1)!.reliability) / most;
  let lastKept = Infinity;
  return steps.filter(({ reliability }, i) => {
    if (lastKept - reliability < leastDrop && i < steps.length - 1) return false;
    lastKept = reliability;
    return true;
  });
}
