import type { RunningTimes } from '@motorlife/domain';
import { drain, tallyAt } from '../duty/recorder.ts';
import { findJoins } from '../join/joins.ts';
import type { Segment } from '../join/segment.ts';
import { correctedPause } from '../join/timeline.ts';
import type { Detection } from '../outcome/detection.ts';
import { detectionOf } from './detection-of-pass.ts';
import { flush, startPass, type Pass } from './pass.ts';
import { agesIn, withExposures } from './with-exposures.ts';

/** What the timestamps beside a motor's counter say. */
interface Calendar {
  /** The earliest in each file that has any, by its id. */
  readonly fileStarts: ReadonlyMap<number, number>;
  readonly runningTimes: RunningTimes | null;
}

/** `files` has the ids of the motor's files in the order of time, in which a next pass must read them. */
type PassEnd =
  | { readonly outcome: 'judged'; readonly files: number[]; readonly detection: Detection }
  | { readonly outcome: 'read_again'; readonly files: number[]; readonly next: Pass };

const differ = <T>(first: readonly T[], second: readonly T[]): boolean =>
  first.length !== second.length || first.some((item, index) => item !== second[index]);

const filesOf = (segments: readonly Segment[]): number[] => [...new Set(segments.map(({ file }) => file.id))];

function inFileOrder({ motor, segments }: Pass, { fileStarts }: Calendar): readonly Segment[] {
  // Times that start again cannot put files in order. Timestamps beside them can, and else the order of names stands.
  const startsAnew =
    motor.timeKind === 'time_of_day' || (motor.timeKind === 'counter' && motor.rules.restarts === 'add');
  if (startsAnew) {
    if (!segments.every(({ file }) => fileStarts.has(file.id))) return segments;
    return segments.toSorted((a, b) => fileStarts.get(a.file.id)! - fileStarts.get(b.file.id)!);
  }
  const firstTimes = new Map(segments.toReversed().map(({ file, first }) => [file.id, first]));
  return segments.toSorted((a, b) => firstTimes.get(a.file.id)! - firstTimes.get(b.file.id)!);
}

function marksOf(segments: readonly Segment[]): number[] {
  const times = new Set(segments.flatMap(({ first, last }) => [first, last]));
  return [...times].sort((a, b) => a - b);
}

/**
 * A log is never held, yet the order of its files, the meaning of a fall in time and the median step are known only at
 * its end. So the first pass assumes the usual, and this asks for another pass only when that proves wrong.
 * So it is with the stresses that the logs have, and the ages up to which their exposure is wanted.
 */
export function finishPass(pass: Pass, calendar: Calendar): PassEnd {
  flush(pass);
  const { motor, known, recorder } = pass;
  const segments = inFileOrder(pass, calendar);
  const files = filesOf(segments);
  const joins = findJoins(motor.name, segments, known.marks, motor.rules.restarts);
  const readAgain = (learnt: Partial<Pass['known']>): PassEnd => {
    return { outcome: 'read_again', files, next: startPass(motor, { ...known, joins, ...learnt }) };
  };
  if (joins === null) return readAgain({ marks: marksOf(segments) });
  if (differ(segments, pass.segments) || differ(joins, pass.joins)) return readAgain({});
  const pause = motor.rules.max_gap === undefined ? correctedPause(pass.timeline) : null;
  if (pause !== null) return readAgain({ pause });
  if (recorder?.missed.length) return readAgain({ stresses: [...recorder.stresses, ...recorder.missed] });

  const { detection, spans } = detectionOf(pass, calendar.runningTimes);
  if (recorder === null || recorder.stresses.length === 0) return { outcome: 'judged', files, detection };
  const ends = agesIn(spans);
  drain(recorder, ends);
  if (ends.some((age) => tallyAt(recorder, age) === undefined)) return readAgain({ ends });
  return { outcome: 'judged', files, detection: withExposures(detection, recorder, spans) };
}
