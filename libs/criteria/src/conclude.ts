import { message, refusal, tidy } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { Judge } from './judge/judge.ts';
import type { Monitor } from './judge/monitor.ts';
import type { Trace } from './judge/thinner.ts';
import { SAME_AGE, toHours } from './log.ts';
import type { MotorEvent, Place } from './log.ts';

/** What one motor's log comes to. */
export interface Detection {
  readonly motor: string;
  readonly status: 'failed' | 'suspended';
  readonly hours: number;
  readonly mode: string | null;
  /** The line of the log that decided it, or the event that did. */
  readonly cause: Place | MotorEvent;
  readonly reading: { readonly channel: string; readonly value: number; readonly threshold: number } | null;
  /** The age at its last sample. */
  readonly loggedHours: number;
  /** When its last sample was taken, in terms that no criteria change: see `Timeline.moment`. */
  readonly lastMoment?: number;
  readonly traces: readonly Trace[];
  readonly warnings: readonly Message[];
}

function readingOf(channel: string | undefined, value: number, threshold: number): Detection['reading'] {
  return channel === undefined || Number.isNaN(value) ? null : { channel, value: tidy(value), threshold };
}

function checkJudged(motor: string, { monitors, file }: Judge, events: readonly MotorEvent[]): void {
  const never = monitors.find(({ judgedAge }) => Number.isNaN(judgedAge));
  // A lab that marks the sensor as bad and says how the motor ended has left nothing to judge.
  const explained = events.some(({ event }) => event !== 'ignore') && never?.channels.some((c) => c.ignored.length > 0);
  if (never === undefined || explained) return;
  const params = {
    file: file!.name,
    motor,
    condition: never.condition.type,
    channels: never.channels.map((c) => c.name),
  };
  throw refusal(never.last.sensor === null ? 'no_readings' : 'never_judged', params);
}

/** Warns of the times before `age` at which a failure could have gone unseen. */
function blindSpots(
  motor: string,
  monitor: Monitor,
  samples: number,
  end: number,
  age: number,
  failed: boolean,
): Message[] {
  const { condition, last, judgedAge } = monitor;
  const tail = last.sample < samples || age > end + SAME_AGE ? [[last.age, Infinity] as const] : [];
  const lengths = [...monitor.gaps, ...tail].map(([from, to]) => ({ from, length: Math.min(to, age) - from }));
  const long = lengths.filter(({ length }) => length > age / 10 + SAME_AGE);
  if (long[0]) {
    const hours = toHours(long.reduce((sum, { length }) => sum + length, 0));
    return [message('unjudged_time', { motor, condition: condition.type, hours, from: toHours(long[0].from) })];
  }
  const skipped = !failed && age - judgedAge > age / 10;
  return skipped ? [message('not_judged_at_end', { motor, condition: condition.type, from: toHours(judgedAge) })] : [];
}

/**
 * The record of a motor whose samples have all been judged.
 * @param end the age at its last sample, in seconds
 * @param round takes off what the clock's size added to an age
 */
export function conclude(
  motor: string,
  judge: Judge,
  events: readonly MotorEvent[],
  end: number,
  round: (age: number) => number,
): Detection {
  const { monitors, sensors } = judge;
  checkJudged(motor, judge, events);
  for (const monitor of monitors) monitor.finish();
  const warnings: Message[] = [...sensors.all.values()].flatMap(({ name, role, faults, firstFault }) =>
    firstFault && role !== 'condition'
      ? [message('sensor_fault', { motor, channel: name, count: faults, ...firstFault })]
      : [],
  );
  const traces = monitors.flatMap(({ thinner, condition: { type, threshold } }) =>
    thinner ? [{ motor, condition: type, threshold, points: thinner.points() }] : [],
  );
  const result = (age: number, found: Pick<Detection, 'status' | 'mode' | 'cause' | 'reading'>): Detection => {
    const unseen = monitors.flatMap((monitor) =>
      blindSpots(motor, monitor, sensors.count, end, age, found.status === 'failed'),
    );
    return {
      motor,
      hours: toHours(round(age)),
      ...found,
      loggedHours: toHours(round(end)),
      traces,
      warnings: [...warnings, ...unseen],
    };
  };

  const ageOf = ({ time }: MotorEvent): number => (time === null ? end : time * 3600);
  const [event] = events
    .filter(({ event: kind }) => kind !== 'ignore')
    .toSorted((a, b) => ageOf(a) - ageOf(b) || Number(b.event === 'failed') - Number(a.event === 'failed'));
  const eventAge = event ? ageOf(event) : Infinity;
  const failure = judge.onsets.failure();
  if (failure && failure.age <= eventAge + SAME_AGE) {
    const { file, line, channel, value, threshold } = failure;
    const params = { motor, channel, file: file.name, line, hours: toHours(round(failure.age)) };
    if (failure.cutShort) warnings.push(message('ended_above_threshold', params));
    if (failure.singleSample && params.hours > 0) warnings.push(message('single_sample', params));
    const reading = readingOf(channel, value, threshold);
    return result(failure.age, { status: 'failed', mode: failure.types.join('+'), cause: { file, line }, reading });
  }
  if (event?.event === 'failed')
    return result(eventAge, { status: 'failed', mode: event.mode, cause: event, reading: null });

  const [blind] = monitors.filter((one) => one.isBlind() && one.last.file).toSorted((a, b) => a.last.age - b.last.age);
  if (blind && blind.last.age < eventAge) {
    const { age, file, line, sensor, value } = blind.last;
    const { type: condition, threshold } = blind.condition;
    warnings.push(
      message('sensors_lost', { motor, condition, hours: toHours(round(age)), logged_hours: toHours(round(end)) }),
    );
    const reading = readingOf(sensor?.name, value, threshold);
    return result(age, { status: 'suspended', mode: null, cause: { file: file!, line }, reading });
  }
  if (event) return result(eventAge, { status: 'suspended', mode: null, cause: event, reading: null });
  const { sensor, value, condition } = monitors[0]!;
  const reading = readingOf(sensor?.name, value, condition.threshold);
  return result(end, { status: 'suspended', mode: null, cause: { file: judge.file!, line: judge.line }, reading });
}
