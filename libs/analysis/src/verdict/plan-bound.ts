import type { Target } from '@motorlife/domain';
import { demonstrationTime, type Sample, type Tally } from '@motorlife/weibull';
import { unitsIn } from '../records/survivors.ts';

type Question = Target & { readonly confidence: number; readonly shape: number };

const lastFailure = ({ failed, intervals }: Sample): number =>
  Math.max(failed.times.at(-1) ?? 0, intervals.at(-1)?.end ?? 0);

/** The time that `plan` asks of this many units, with this many failures allowed. */
const plannedTime = (question: Question, { units, failures }: Sample, dead: number): number =>
  demonstrationTime({ ...question, failuresAllowed: failures + dead }, units + dead);

/**
 * The binomial lower bound on the B-life, by which `plan` sizes a test: the target's life × the time that every
 * survivor has run ÷ the time planned. Null unless every unit was watched from new, and every survivor outlasted the last failure.
 */
export function planBound(question: Question, sample: Sample, dead: number): number | null {
  if (sample.entered.times.length > 0) return null;
  const youngest = sample.suspended.times[0];
  if (youngest === undefined || youngest < lastFailure(sample) || sample.units - sample.failures < 1) return null;
  return (question.life * youngest) / plannedTime(question, sample, dead);
}

/** The further time after which that bound reaches the target. Null if a unit that cannot run on is short of it. */
export function furtherTimeByPlan(question: Question, sample: Sample, survivors: Tally, dead: number): number | null {
  if (survivors.times.length === 0 || sample.entered.times.length > 0) return null;
  const needed = Math.max(plannedTime(question, sample, dead), lastFailure(sample));
  const unitsShort = ({ times, counts }: Tally) =>
    unitsIn({ times, counts: counts.filter((_, index) => times[index]! < needed) });
  if (unitsShort(sample.suspended) > unitsShort(survivors)) return null;
  return Math.max(0, needed - survivors.times[0]!);
}
