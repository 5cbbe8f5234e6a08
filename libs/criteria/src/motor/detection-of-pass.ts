import type { RunningClock, RunningTimes } from '@motorlife/domain';
import { message, refusal, type Message } from '@motorlife/messages';
import { detector } from '../failure/detector.ts';
import { holesBetween, widthOf } from '../join/holes.ts';
import { leapsOf, meanStep, momentOf } from '../join/timeline.ts';
import { toHours, type MotorEvent } from '../log/log.ts';
import type { BlindSpot } from '../outcome/blind-spots.ts';
import { conclude, type Spans } from '../outcome/conclude.ts';
import type { Detection } from '../outcome/detection.ts';
import { summaries } from '../reducers/summaries.ts';
import type { Pass } from './pass.ts';

/** The motor's events. One that names a sample gets the age which that sample has under these rules. */
function agedEvents({ motor, timeline }: Pass): MotorEvent[] {
  return motor.events.map((event) => {
    if (typeof event.moment !== 'number') return event;
    const age = timeline.watchedAges.get(event.moment);
    if (age === undefined) throw refusal('marked_sample_gone', { motor: motor.name, hours: event.time ?? 0 });
    return { ...event, time: age / 3600 };
  });
}

/** Says how the age differs from the times as they are written. It refuses a motor that never ran. */
function notesOnAge({ motor: { name: motor, rules }, segments, joins, timeline }: Pass): Message[] {
  const { age, paused, pauses, stopped } = timeline;
  const notes: Message[] = [];
  const restarts = segments.filter((_, index) => joins[index] === 'restart');
  if (restarts[0]) {
    const { file, line } = restarts[0];
    notes.push(message('restarts_added', { motor, count: restarts.length, file: file.name, line }));
  }
  for (const { code, from, step } of leapsOf(timeline)) {
    const hours = toHours(step);
    if (code === 'late_start') notes.push(message(code, { motor, hours }));
    else notes.push(message(code, { motor, from: toHours(from), hours }));
  }
  if (pauses > 0) notes.push(message('pauses_excluded', { motor, count: pauses, hours: toHours(paused) }));
  if (rules.running_when.length > 0) {
    const columns = rules.running_when.map(({ column }) => column);
    if (age === 0 && stopped > 0) throw refusal('never_running', { motor, columns });
    notes.push(message('running_hours', { motor, running: toHours(age), stopped: toHours(stopped) }));
  }
  return notes;
}

/** Where a file seems to be missing. Only a counter that is the age as it stands shows that the motor ran then. */
function missingLogs({ motor, segments, joins, timeline }: Pass): BlindSpot[] {
  if (motor.timeKind !== 'counter' || motor.rules.running_when.length > 0 || joins.includes('restart')) return [];
  const holes = holesBetween(segments, meanStep(timeline));
  const [first] = holes;
  if (first === undefined) return [];
  const warning = message('log_missing', {
    motor: motor.name,
    other: first.before.file.name,
    file: first.after.file.name,
    from: toHours(first.before.last),
    hours: toHours(widthOf(first)),
    more: holes.length - 1,
  });
  return holes.map(({ before, after }) => ({ code: 'log_missing', from: before.last, until: after.first, warning }));
}

function runningClock({ motor, timeline, segments }: Pass, besideCounter: RunningTimes | null): RunningClock | null {
  const times = motor.timeKind === 'clock' ? { first: segments[0]!.first, last: timeline.time } : besideCounter;
  if (times === null) return null;
  const elapsed = times.last - times.first;
  const gained = timeline.age - timeline.firstAge;
  if (!(elapsed > 0 && gained > 0)) return null;
  return { last: times.last, pace: Math.min(1, gained / elapsed), step: meanStep(timeline) };
}

/** What a motor's last pass comes to. Detection finishes first, since it decides the age that the summaries need. */
export function detectionOf(pass: Pass, runningTimes: RunningTimes | null): { detection: Detection; spans: Spans } {
  const { timeline, sample, failedStatus } = pass;
  const notes = notesOnAge(pass);
  const { spans, warnings, ...outcome } = conclude({
    ...detector.finish(pass.detector),
    sample,
    events: agedEvents(pass),
    leaps: leapsOf(timeline),
    missingLogs: missingLogs(pass),
    failedStatus,
  });
  const detection = {
    ...outcome,
    ...summaries.finish(pass.summaries, spans.record.age),
    lastMoment: momentOf(timeline),
    clock: runningClock(pass, runningTimes),
    warnings: [...notes, ...warnings],
  };
  return { detection, spans };
}
