import { hasDroppedOut, newPace, noteReading } from '../samples/pace.ts';
import type { Sample } from '../samples/sample.ts';
import type { Summary } from './reducer.ts';

/** How far a vehicle went, and the hours in which that was seen. */
export interface Travel {
  readonly km: number;
  readonly hours: number;
}

/** In km/h. More is a sensor's code, or the leap of an odometer. */
const FASTEST = 400;
/** An odometer may tick by a whole mile at once. */
const COARSEST_KM = 2;

const newState = ({ motor }: Sample) => ({
  source: motor.rules.travel,
  pace: newPace(),
  km: 0,
  seconds: 0,
  /** The latest reading, in km/h or km, and the age at which it was taken. NaN while there is none. */
  reading: NaN,
  age: NaN,
  /** The age since which an odometer has shown that reading. */
  since: NaN,
});

type State = ReturnType<typeof newState>;

/** A step counts at the speed of the sample that begins it. Reversing is driving too. */
function addSpeed(state: State, age: number, speed: number): void {
  if (state.reading <= FASTEST) {
    state.km += (state.reading * (age - state.age)) / 3600;
    state.seconds += age - state.age;
  }
  state.reading = Math.abs(speed);
  state.age = age;
}

/** A fall is a reset. A rise that nobody could have driven in the time follows one, or a gap in the log. */
function addOdometer(state: State, age: number, reading: number): void {
  if (Number.isNaN(reading)) return;
  const rise = reading - state.reading;
  const mostRise = COARSEST_KM + (FASTEST * (age - state.since)) / 3600;
  if (rise >= 0 && rise <= mostRise) {
    state.km += rise;
    state.seconds += age - state.age;
  }
  if (rise !== 0) state.since = age;
  state.reading = reading;
  state.age = age;
}

/** For the log of a drive. Undefined unless the rules name a column for it. */
export const travel: Summary<State, Travel | undefined> = {
  start: newState,

  skipsUntil: ({ source }) => (source ? -Infinity : Infinity),

  add(state, { age, sensors }) {
    if (state.source === undefined) return;
    const { kind, scale } = state.source;
    // A drive is judged by no criteria, so this is its only sensor.
    const sensor = sensors.active[0]!;
    if (sensor.readAt === sensors.count) noteReading(state.pace, sensor.value, age, sensors.count);
    const value = hasDroppedOut(state.pace, age, sensors.count) ? NaN : scale * sensor.value;
    if (kind === 'speed') addSpeed(state, age, value);
    else addOdometer(state, age, value);
  },

  finish: ({ source, km, seconds }) => source && { km, hours: seconds / 3600 },
};
