import { tidy } from '@motorlife/messages';
import type { Findings } from '../failure/detector.ts';
import type { Monitor } from '../failure/monitor.ts';
import type { Failure } from '../failure/onsets.ts';
import type { Leap } from '../join/timeline.ts';
import { SAME_AGE, type MotorEvent, type Place } from '../log/log.ts';
import { isBlind } from '../samples/gauge.ts';
import type { Sample } from '../samples/sample.ts';
import type { BlindSpot } from './blind-spots.ts';
import type { Detection } from './detection.ts';

/** All that is known of a motor whose samples have been judged. Ages are in seconds. */
export interface Evidence extends Findings {
  /** Its last sample. */
  readonly sample: Sample;
  readonly events: readonly MotorEvent[];
  readonly leaps: readonly Leap[];
  readonly missingLogs: readonly BlindSpot[];
  /** The row whose status says that it failed. */
  readonly failedStatus: (Place & { readonly age: number }) | null;
}

/** How a motor's life ended. The age is in seconds. */
export interface Ending extends Pick<Detection, 'status' | 'mode' | 'cause' | 'reading'> {
  readonly age: number;
  /** Set if the sensors showed the failure. */
  readonly failure?: Failure;
  /** Set if the record ends where this condition lost its sensors. */
  readonly lostSensors?: Monitor;
}

/** People type an age as a screen shows it, so one that is within this share of another is that age. */
export const TYPED_AGE = 0.005;

const ageOf = ({ time }: MotorEvent, last: Sample): number => (time === null ? last.age : time * 3600);

/** The earliest word of the lab that the motor failed or was removed. */
export function endEvent({ events, sample }: Evidence): MotorEvent | undefined {
  const ends = events.filter(({ event }) => event === 'failed' || event === 'removed');
  const failedFirst = (a: MotorEvent, b: MotorEvent) => Number(b.event === 'failed') - Number(a.event === 'failed');
  return ends.toSorted((a, b) => ageOf(a, sample) - ageOf(b, sample) || failedFirst(a, b))[0];
}

/**
 * The age up to which the lab vouches for what became of the motor. Its word that a motor failed or was removed
 * covers all of its life, and its word that one is running covers the age at which it was said.
 */
export function vouchedAge({ events, sample }: Evidence): number {
  let vouched = -Infinity;
  for (const event of events) {
    if (event.event === 'running') vouched = Math.max(vouched, ageOf(event, sample) * (1 + TYPED_AGE));
    else if (event.event !== 'ignore') return Infinity;
  }
  return vouched;
}

function readingOf(channel: string | undefined, value: number, threshold: number): Detection['reading'] {
  return channel === undefined || Number.isNaN(value) ? null : { channel, value: tidy(value), threshold };
}

/** Takes the first that applies: a failure in the log, one that the lab reports, lost sensors, a removal, the log's end. */
export function endingOf(evidence: Evidence, failure: Failure | null): Ending {
  const { monitors, sample } = evidence;
  const event = endEvent(evidence);
  const eventAge = event ? ageOf(event, sample) : Infinity;
  if (failure && failure.age <= eventAge + SAME_AGE) {
    const { age, types, file, line, channel, value, threshold } = failure;
    const reading = readingOf(channel, value, threshold);
    return { age, status: 'failed', mode: types.join('+'), cause: { kind: 'line', file, line }, reading, failure };
  }
  if (event?.event === 'failed') {
    return { age: eventAge, status: 'failed', mode: event.mode, cause: { kind: 'event', event }, reading: null };
  }

  const suspended = { status: 'suspended', mode: null } as const;
  const blindMonitors = monitors.filter(({ gauge, last }) => isBlind(gauge) && last.file !== null);
  const [firstBlind] = blindMonitors.toSorted((a, b) => a.last.age - b.last.age);
  if (firstBlind && firstBlind.last.age < eventAge) {
    const { age, file, line, sensor, value } = firstBlind.last;
    const reading = readingOf(sensor?.name, value, firstBlind.gauge.condition.threshold);
    return { age, ...suspended, cause: { kind: 'line', file: file!, line }, reading, lostSensors: firstBlind };
  }
  if (event) return { age: eventAge, ...suspended, cause: { kind: 'event', event }, reading: null };
  const [gauge] = sample.gauges;
  const reading = gauge ? readingOf(gauge.sensor?.name, gauge.value, gauge.condition.threshold) : null;
  return {
    age: sample.age,
    ...suspended,
    cause: { kind: 'line', file: sample.file!, line: gauge?.sensor?.line ?? sample.line },
    reading,
  };
}
