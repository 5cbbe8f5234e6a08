import type { OtherOutcome } from '@motorlife/domain';
import { message, type Message } from '@motorlife/messages';
import { exposureOf } from '../duty/exposure.ts';
import { tallyAt, type Recorder } from '../duty/recorder.ts';
import type { Leap } from '../join/timeline.ts';
import { toHours } from '../log/log.ts';
import type { Span, Spans } from '../outcome/conclude.ts';
import type { Detection } from '../outcome/detection.ts';

/** The hours before a late start were never tallied. */
const jumpsIn = ({ without }: Span): Leap[] => without.filter(({ code }) => code === 'time_jump');
const middleOf = ({ from, step }: Leap): number => from + step / 2;

/** The ages at which the tally is needed for a record and its other outcomes. */
export const agesIn = ({ record, worst, best }: Spans): number[] =>
  [record, worst, best].flatMap((span) => (span ? [span.age, ...jumpsIn(span).map(middleOf)] : []));

/** Unread hours show in the spells, but cycles that nobody saw leave no trace. */
function unseenCycles({ motor, hours }: Detection, recorder: Recorder, { age }: Span): Message[] {
  const tally = tallyAt(recorder, age)!;
  return tally.cycles.flatMap(({ place }) => {
    const unread = toHours(age - tally.read[place]!);
    const { column } = recorder.stresses[place]!;
    return unread > hours / 10 ? [message('cycles_unseen', { motor, column, hours: unread, age: hours })] : [];
  });
}

/** Gives a record and its other outcomes each their exposure. The recorder must have the tallies at `agesIn(spans)`. */
export function withExposures(detection: Detection, recorder: Recorder, spans: Spans): Detection {
  const { stresses } = recorder;
  function exposureOver(span: Span, hours: number) {
    const skipped = jumpsIn(span).map((jump) => ({
      levels: tallyAt(recorder, middleOf(jump))!.levels,
      seconds: jump.step,
    }));
    return exposureOf(tallyAt(recorder, span.age)!, stresses, hours, skipped);
  }
  const withOwn = (outcome: OtherOutcome | null, span: Span | null) =>
    outcome && span && { ...outcome, exposure: exposureOver(span, outcome.hours) };
  const { read, lost } = tallyAt(recorder, spans.record.age)!;
  return {
    ...detection,
    exposure: exposureOver(spans.record, detection.hours),
    worst: withOwn(detection.worst, spans.worst),
    best: withOwn(detection.best, spans.best),
    stresses: stresses.map(({ column, unit }, place) => ({
      column,
      unit,
      readHours: toHours(read[place]!),
      lostHours: toHours(lost[place]!),
    })),
    warnings: [...detection.warnings, ...unseenCycles(detection, recorder, spans.record)],
  };
}
