import { formatLife, type Message } from '@motorlife/messages';
import { doubtWarning } from '../verdict/doubts.ts';
import { contradiction, deadOnArrival, failuresSeen } from '../verdict/failures-seen.ts';
import type { Subject } from '../verdict/subject.ts';
import { fitsWithout } from './rejected.ts';
import type { Contender, Side } from './side.ts';

/** Whether two other fits of a pair's designs give the pair's verdict. */
export type Agrees = (first: Subject, second: Subject) => boolean;

const nameOf = (first: Side, second: Side): string => `"${first.design.label}" / "${second.design.label}"`;

/** The plain reading comes first. */
const variantsOf = ({ subject, readings }: Side) => [
  { subject, readings: [] },
  ...readings.map((reading) => ({ subject: reading.subject, readings: [reading] })),
];

/** Warns of the readings under which two designs do not give their verdict. Each design's doubts may fall either way. */
export function doubtsOfPair(first: Side, second: Side, agrees: Agrees): Message[] {
  const combinations = variantsOf(first).flatMap((a) => variantsOf(second).map((b) => [a, b] as const));
  const failing = combinations
    .slice(1)
    .filter(([a, b]) => a.subject === null || b.subject === null || !agrees(a.subject, b.subject))
    .map(([a, b]) => [...a.readings, ...b.readings]);
  if (failing.length === 0) return [];
  // If one design's doubts are enough to change the verdict, the other's are not named.
  const ofOneDesign = failing.filter((readings) => readings.length === 1);
  return [doubtWarning(nameOf(first, second), (ofOneDesign.length > 0 ? ofOneDesign : failing).flat())];
}

/** To reach `share` of another design's B-life is to meet that as a target, which the winner's failures may contradict. */
export function contradictionOfWinner(winner: Side, loser: Side, percent: number, share: number): Message[] {
  const life = share * Math.exp(loser.subject.model.logLife(percent).estimate);
  if (!Number.isFinite(life)) return [];
  const { label, set, settings } = winner.design;
  const name = `B${percent} ("${label}") ≥ ${formatLife(life)} ${set.timeUnit}`;
  const seen = failuresSeen(winner.subject.sample, life, deadOnArrival(set.warnings, settings.mode));
  return contradiction(name, { percent, life }, seen);
}

/** Where a design's failures reject an assumed β or a given coefficient, the verdict must hold without it. */
export function contradictionsOfAssumptions(first: Contender, second: Contender, agrees: Agrees): Message[] {
  const rejections = [first, second].flatMap(({ design, rejections }) =>
    rejections.map((rejection) => ({ design, rejection })),
  );
  const bars = rejections.flatMap(({ design, rejection }) => {
    const refits = fitsWithout(rejection, design, [first.design, second.design]);
    return refits !== null && agrees(refits[0]!, refits[1]!) ? [] : [rejection.bar(nameOf(first, second))];
  });
  // Where both designs reject it, one warning says enough.
  return bars.filter(({ code }, index) => bars.findIndex((bar) => bar.code === code) === index);
}
