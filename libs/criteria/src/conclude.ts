import type { LogFacts, OtherOutcome, Trace } from '@motorlife/domain';
import { message, refusal, tidy } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { blindSpots } from './blind-spots.ts';
import type { BlindSpot } from './blind-spots.ts';
import type { Leap } from './join/timeline.ts';
import type { Judge } from './judge/judge.ts';
import type { Monitor } from './judge/monitor.ts';
import type { Failure } from './judge/onsets.ts';
import { SAME_AGE, toHours } from './log/log.ts';
import type { MotorEvent, Place } from './log/log.ts';
import type { Pass } from './pass.ts';

/** What one motor's log comes to. */
export interface Detection extends LogFacts {
  readonly motor: string;
  readonly status: 'failed' | 'suspended';
  readonly mode: string | null;
  /** The line of the log that decided it, or the event that did. */
  readonly cause: Place | MotorEvent;
  readonly reading: { readonly channel: string; readonly value: number; readonly threshold: number } | null;
  /** The age at its last sample. */
  readonly loggedHours: number;
  /** When its last sample was taken, in terms that no criteria change: see `Timeline.moment`. */
  readonly lastMoment?: number;
  readonly isRemoved: boolean;
  /** Whether the lab has said how it stood when its log ended. */
  readonly isEndExplained: boolean;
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

/** How a motor ended. The age is in seconds. */
interface Ending extends Pick<Detection, 'status' | 'mode' | 'cause' | 'reading'> {
  readonly age: number;
  readonly failure?: Failure;
  readonly lostSensors?: Monitor;
}

const ageOf = ({ time }: MotorEvent, end: number): number => (time === null ? end : time * 3600);

/** The earliest word of the lab that the motor failed or was removed. */
function endEvent(events: readonly MotorEvent[], end: number): MotorEvent | undefined {
  const ends = events.filter(({ event }) => event === 'failed' || event === 'removed');
  const failedFirst = (a: MotorEvent, b: MotorEvent) => Number(b.event === 'failed') - Number(a.event === 'failed');
  return ends.toSorted((a, b) => ageOf(a, end) - ageOf(b, end) || failedFirst(a, b))[0];
}

function endingOf(judge: Judge, failure: Failure | null, event: MotorEvent | undefined, end: number): Ending {
  const { monitors } = judge;
  const eventAge = event ? ageOf(event, end) : Infinity;
  if (failure && failure.age <= eventAge + SAME_AGE) {
    const { age, types, file, line, channel, value, threshold } = failure;
    const reading = readingOf(channel, value, threshold);
    return { age, status: 'failed', mode: types.join('+'), cause: { file, line }, reading, failure };
  }
  if (event?.event === 'failed')
    return { age: eventAge, status: 'failed', mode: event.mode, cause: event, reading: null };

  const suspended = { status: 'suspended', mode: null } as const;
  const [blind] = monitors.filter((one) => one.isBlind() && one.last.file).toSorted((a, b) => a.last.age - b.last.age);
  if (blind && blind.last.age < eventAge) {
    const { age, file, line, sensor, value } = blind.last;
    const reading = readingOf(sensor?.name, value, blind.condition.threshold);
    return { age, ...suspended, cause: { file: file!, line }, reading, lostSensors: blind };
  }
  if (event) return { age: eventAge, ...suspended, cause: event, reading: null };
  const { sensor, value, condition } = monitors[0]!;
  const reading = readingOf(sensor?.name, value, condition.threshold);
  return { age: end, ...suspended, cause: { file: judge.file!, line: sensor?.ownLine ?? judge.line }, reading };
}

function sensorFaults(motor: string, { sensors }: Judge): Message[] {
  return [...sensors.all.values()].flatMap(({ name, role, faults, firstFault }) =>
    firstFault && role !== 'condition'
      ? [message('sensor_fault', { motor, channel: name, count: faults, ...firstFault })]
      : [],
  );
}

function onsetWarnings(motor: string, { channel, file, line, cutShort, singleSample }: Failure, hours: number) {
  const params = { motor, channel, file: file.name, line, hours };
  return [
    ...(cutShort ? [message('ended_above_threshold', params)] : []),
    ...(singleSample && hours > 0 ? [message('single_sample', params)] : []),
  ];
}

/** People type an age as a screen shows it, so one this close to another is that age. */
const TYPED_AGE = 0.005;

/**
 * The age up to which the lab vouches for what became of the motor. Its word that a motor failed or was removed
 * covers all of its life, and its word that one is running covers the age at which it was said.
 */
function vouchedAge(events: readonly MotorEvent[], end: number): number {
  const ages = events.map((event) => {
    if (event.event === 'ignore') return -Infinity;
    return event.event === 'running' ? ageOf(event, end) * (1 + TYPED_AGE) : Infinity;
  });
  return ages.reduce((most, age) => Math.max(most, age), -Infinity);
}

/** At worst a motor failed in its first blind spot, and did not run the hours that its counter leapt. */
function worstOutcome(ending: Ending, spots: readonly BlindSpot[], leaps: readonly Leap[], vouched: number) {
  const [spot] = spots.filter(({ until }) => until > vouched).toSorted((a, b) => a.from - b.from);
  const { age, status, mode } = spot
    ? { age: Math.max(spot.from, vouched), status: 'failed' as const, mode: null }
    : ending;
  const open = leaps.filter(({ from, step }) => from + step <= age + SAME_AGE && from + step > vouched);
  const code = (spot ?? open[0])?.code;
  return code ? { code, status, mode, age: open.reduce((left, { step }) => left - step, age) } : null;
}

/** The log of a motor whose samples have all been judged. Ages are in seconds. */
export interface JudgedLog {
  readonly judge: Judge;
  /** The age at its last sample. */
  readonly end: number;
  readonly leaps: readonly Leap[];
  /** Where a file seems to be missing. */
  readonly holes: readonly BlindSpot[];
  readonly failedStatus: Pass['failedStatus'];
  /** Takes off what the clock's size added to an age. */
  readonly round: (age: number) => number;
}

/** The record of a motor, and what else it could be. */
export function conclude(motor: string, log: JudgedLog, events: readonly MotorEvent[]): Omit<Detection, 'clock'> {
  const { judge, end, leaps, holes, failedStatus, round } = log;
  const { monitors, sensors } = judge;
  const inHours = (age: number): number => toHours(round(age));
  checkJudged(motor, judge, events);
  for (const monitor of monitors) monitor.finish();

  const event = endEvent(events, end);
  const { age, failure, lostSensors, ...ending } = endingOf(judge, judge.onsets.failure(), event, end);
  const span = { samples: sensors.count, end, age, failed: ending.status === 'failed' };
  const spots = monitors.flatMap((monitor) => blindSpots(motor, monitor, span));
  spots.push(...holes.filter(({ from }) => from < age));
  if (lostSensors) {
    const params = { motor, condition: lostSensors.condition.type, hours: inHours(age), logged_hours: inHours(end) };
    spots.unshift({ code: 'sensors_lost', from: age, until: end, warning: message('sensors_lost', params) });
  }

  // A bench that trips on the very failure that the sensors show adds nothing to it.
  if (failedStatus && failedStatus.age < (span.failed ? 0.9 * age : age)) {
    const warning = message('status_says_failed', { motor, file: failedStatus.file.name, line: failedStatus.line });
    spots.push({ code: 'status_says_failed', from: failedStatus.age, until: age, warning });
  }

  const vouched = vouchedAge(events, end);
  const worst = worstOutcome({ age, ...ending }, spots, leaps, vouched);

  const lasting = failure?.singleSample ? endingOf(judge, judge.lastingOnsets.failure(), event, end) : null;
  const isConfirmed = lasting?.status === 'failed' && lasting.age <= age * (1 + TYPED_AGE);
  const best: OtherOutcome | null =
    lasting === null || isConfirmed
      ? null
      : { code: 'single_sample', status: lasting.status, hours: inHours(lasting.age), mode: lasting.mode };
  // Once the lab has confirmed the failure, it no longer rests on one sample.
  const onset = isConfirmed && lasting.cause === event ? failure && { ...failure, singleSample: false } : failure;

  return {
    motor,
    hours: inHours(age),
    ...ending,
    loggedHours: inHours(end),
    isRemoved: ending.status === 'suspended' && event?.event === 'removed',
    isEndExplained: vouched >= end,
    worst: worst && { code: worst.code, status: worst.status, hours: inHours(worst.age), mode: worst.mode },
    best,
    operatingTemperature: judge.temperature.median(age),
    traces: monitors.flatMap(({ thinner, condition: { type, threshold } }) =>
      thinner ? [{ motor, condition: type, threshold, points: thinner.points() }] : [],
    ),
    warnings: [
      ...sensorFaults(motor, judge),
      ...(onset ? onsetWarnings(motor, onset, inHours(age)) : []),
      ...new Set(spots.map(({ warning }) => warning)),
    ],
  };
}
