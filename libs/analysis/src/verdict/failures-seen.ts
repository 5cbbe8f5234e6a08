import type { Target } from '@motorlife/domain';
import { message, type Message } from '@motorlife/messages';
import { chanceOfAsMany, type Sample, type Tally } from '@motorlife/weibull';
import { isSameMode, mayBeOfMode } from '../records/mode-names.ts';

/** A target that makes the failures seen less likely than this is not met. */
const LEAST_CHANCE = 0.2;

/** The units that failed at age 0. No fit can take them, so only the warnings of reading tell of them. */
export function deadOnArrival(warnings: readonly Message[], mode: string | undefined): number {
  let units = 0;
  for (const { code, params } of warnings) {
    if (code !== 'dead_on_arrival') continue;
    const failedBy = params.mode ?? null;
    if (mode === undefined || failedBy === null || isSameMode(failedBy, mode) || mayBeOfMode(failedBy, mode)) {
      units += params.units ?? 1;
    }
  }
  return units;
}

export interface FailuresSeen {
  readonly failures: number;
  /** A unit that was not watched for the whole life counts for the share of it in which it was. */
  readonly units: number;
}

function sumOver({ times, counts }: Tally, weightAt: (time: number) => number): number {
  let sum = 0;
  for (let index = 0; index < times.length; index++) sum += counts[index]! * weightAt(times[index]!);
  return sum;
}

/** The plain count of failures by `life`, with no model. */
export function failuresSeen(
  { failed, suspended, intervals, entered }: Sample,
  life: number,
  dead: number,
): FailuresSeen {
  const shareRun = (time: number) => Math.min(1, time / life);
  let failures = dead + sumOver(failed, (time) => Number(time <= life));
  let units = dead + sumOver(failed, () => 1) + sumOver(suspended, shareRun);
  for (const { start, end, count } of intervals) {
    if (end <= life) failures += count;
    units += end <= life ? count : count * shareRun(start);
  }
  return { failures, units: Math.max(failures, units - sumOver(entered, shareRun)) };
}

/** What the survivors would add to the units by running to `life`. */
export const unitsToCome = (survivors: Tally, life: number): number =>
  sumOver(survivors, (time) => Math.max(0, 1 - time / life));

/** The chance of at least as many failures if the target were only just met. */
const chanceUnder = ({ percent }: Target, { failures, units }: FailuresSeen): number =>
  chanceOfAsMany(failures, units, percent / 100);

export const contradicts = (target: Target, seen: FailuresSeen): boolean => chanceUnder(target, seen) < LEAST_CHANCE;

/** The warning, if the failures seen contradict the target of this name. */
export const contradiction = (name: string, target: Target, seen: FailuresSeen): Message[] =>
  contradicts(target, seen)
    ? [message('contradicts_data', { target: name, ...seen, chance: chanceUnder(target, seen) })]
    : [];
