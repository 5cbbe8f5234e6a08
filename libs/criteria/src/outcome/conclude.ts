import type { OtherOutcome } from '@motorlife/domain';
import { message, refusal, type Message } from '@motorlife/messages';
import type { Leap } from '../join/timeline.ts';
import { SAME_AGE, toHours } from '../log/log.ts';
import type { Summaries } from '../reducers/summaries.ts';
import { blindSpotOf, type BlindSpot } from './blind-spots.ts';
import type { Detection } from './detection.ts';
import { endEvent, endingOf, TYPED_AGE, vouchedAge, type Ending, type Evidence } from './ending.ts';

/** The part of a log that an outcome covers: up to an age in seconds, and without some leaps of its counter. */
export interface Span {
  readonly age: number;
  readonly without: readonly Leap[];
}

export interface Spans {
  readonly record: Span;
  readonly worst: Span | null;
  readonly best: Span | null;
}

interface Doubt {
  readonly outcome: OtherOutcome;
  readonly span: Span;
}

/** An age in hours. Seconds since 1970 leave a double only a fraction of a microsecond, so a clock's ages are rounded. */
const hoursOf = ({ sample }: Evidence, age: number): number =>
  toHours(sample.motor.timeKind === 'counter' ? age : Number(age.toFixed(5)));

/** Refuses a motor for which some condition could never be judged. */
function checkJudged({ monitors, sample, events }: Evidence): void {
  const unjudged = monitors.find(({ judgedAge }) => Number.isNaN(judgedAge));
  if (unjudged === undefined) return;
  const { sensors, condition } = unjudged.gauge;
  // A lab that marks the sensor as bad and says how the motor ended has left nothing to judge.
  if (events.some(({ event }) => event !== 'ignore') && sensors.some(({ ignored }) => ignored.length > 0)) return;
  throw refusal(unjudged.last.sensor === null ? 'no_readings' : 'never_judged', {
    file: sample.file!.name,
    motor: sample.motor.name,
    condition: condition.type,
    channels: sensors.map(({ name }) => name),
  });
}

function blindSpotsOf(evidence: Evidence, { age, status, lostSensors }: Ending): BlindSpot[] {
  const { monitors, sample, missingLogs, failedStatus } = evidence;
  const motor = sample.motor.name;
  const hasFailed = status === 'failed';
  const spots: BlindSpot[] = [];
  if (lostSensors) {
    const condition = lostSensors.gauge.condition.type;
    const params = { motor, condition, hours: hoursOf(evidence, age), logged_hours: hoursOf(evidence, sample.age) };
    spots.push({ code: 'sensors_lost', from: age, until: sample.age, warning: message('sensors_lost', params) });
  }
  spots.push(...monitors.flatMap((monitor) => blindSpotOf(monitor, sample, age, hasFailed) ?? []));
  spots.push(...missingLogs.filter(({ from }) => from < age));
  // A bench that trips on the very failure that the sensors show adds nothing to it.
  if (failedStatus && failedStatus.age < (hasFailed ? 0.9 * age : age)) {
    const warning = message('status_says_failed', { motor, file: failedStatus.file.name, line: failedStatus.line });
    spots.push({ code: 'status_says_failed', from: failedStatus.age, until: age, warning });
  }
  return spots;
}

/** At worst a motor failed in its first blind spot, and did not run the hours that its counter leapt. */
function worstOutcome(evidence: Evidence, ending: Ending, spots: readonly BlindSpot[]): Doubt | null {
  const vouched = vouchedAge(evidence);
  const [spot] = spots.filter(({ until }) => until > vouched).toSorted((a, b) => a.from - b.from);
  const { age, status, mode } = spot
    ? { age: Math.max(spot.from, vouched), status: 'failed' as const, mode: null }
    : ending;
  const leaps = evidence.leaps.filter(({ from, step }) => from + step <= age + SAME_AGE && from + step > vouched);
  const doubt = spot ?? leaps[0];
  if (doubt === undefined) return null;
  const ageWithoutLeaps = leaps.reduce((left, { step }) => left - step, age);
  const outcome = { code: doubt.code, status, hours: hoursOf(evidence, ageWithoutLeaps), mode };
  return { outcome, span: { age, without: leaps } };
}

/** At best a failure that rests on a single sample was none, unless a lasting one or the lab confirms it at that age. */
function spikeDoubt(evidence: Evidence, { age, failure }: Ending): { best: Doubt | null; isWarnedOf: boolean } {
  if (!failure?.singleSample) return { best: null, isWarnedOf: false };
  const lasting = endingOf(evidence, evidence.lastingFailure);
  if (lasting.status === 'failed' && lasting.age <= age * (1 + TYPED_AGE)) {
    return { best: null, isWarnedOf: lasting.cause.kind !== 'event' };
  }
  const hours = hoursOf(evidence, lasting.age);
  const outcome = { code: 'single_sample', status: lasting.status, hours, mode: lasting.mode } as const;
  return { best: { outcome, span: { age: lasting.age, without: [] } }, isWarnedOf: true };
}

function sensorFaults({ sample: { motor, sensors } }: Evidence): Message[] {
  return [...sensors.all.values()].flatMap(({ name, role, faults, firstFault }) => {
    if (firstFault === null || role === 'condition') return [];
    return [message('sensor_fault', { motor: motor.name, channel: name, count: faults, ...firstFault })];
  });
}

/** A motor's record, what else it could be, and the part of the log that each covers. */
export function conclude(evidence: Evidence): Omit<Detection, keyof Summaries | 'clock'> & { readonly spans: Spans } {
  checkJudged(evidence);
  const motor = evidence.sample.motor.name;
  const ending = endingOf(evidence, evidence.failure);
  const { age, status, mode, cause, reading, failure } = ending;
  const hours = hoursOf(evidence, age);
  const spots = blindSpotsOf(evidence, ending);
  const spike = spikeDoubt(evidence, ending);
  const worst = worstOutcome(evidence, ending, spots);

  const warnings = sensorFaults(evidence);
  if (failure) {
    const params = { motor, channel: failure.channel, file: failure.file.name, line: failure.line, hours };
    if (failure.cutShort) warnings.push(message('ended_above_threshold', params));
    if (spike.isWarnedOf && hours > 0) warnings.push(message('single_sample', params));
  }
  warnings.push(...new Set(spots.map(({ warning }) => warning)));

  return {
    motor,
    spans: { record: { age, without: [] }, worst: worst?.span ?? null, best: spike.best?.span ?? null },
    hours,
    status,
    mode,
    cause,
    reading,
    loggedHours: hoursOf(evidence, evidence.sample.age),
    isRemoved: status === 'suspended' && endEvent(evidence)?.event === 'removed',
    isEndExplained: vouchedAge(evidence) >= evidence.sample.age,
    worst: worst?.outcome ?? null,
    best: spike.best?.outcome ?? null,
    warnings,
  };
}
