/** How often a channel reads, which tells a slow one from one that has dropped out. It is plain data. */
export const newPace = () => ({
  /** The latest reading, how it moved from the one before, and its age and the number of its sample. */
  value: NaN,
  move: 0,
  age: NaN,
  sample: NaN,
  /** How many readings there were, and how many of them repeated the one before, or turned round. */
  readings: 0,
  wavers: 0,
  /** The latest wait between two readings, and the longest that is usual. */
  lastSeconds: 0,
  lastSamples: 0,
  usualSeconds: 0,
  usualSamples: 0,
});

export type Pace = ReturnType<typeof newPace>;

const WAVERS_OF_A_SENSOR = 10;
const READINGS_OF_A_SENSOR = 100;
const WAITS_IN_A_DROPOUT = 3;
/** In seconds. */
const SHORTEST_DROPOUT = 60;

/** Until then it may be a set point that is written only when it changes, and that stands however long. */
const isSensor = ({ wavers, readings }: Pace): boolean =>
  wavers >= WAVERS_OF_A_SENSOR || readings >= READINGS_OF_A_SENSOR;

/** A long wait becomes usual when it comes twice in a row, as after a logger was set to a slower rate. */
export function noteReading(pace: Pace, value: number, age: number, sample: number): void {
  if (!Number.isNaN(pace.value)) {
    const seconds = age - pace.age;
    const samples = sample - pace.sample;
    const move = value - pace.value;
    const isKnown = isSensor(pace);
    pace.usualSeconds = Math.max(pace.usualSeconds, isKnown ? Math.min(seconds, pace.lastSeconds) : seconds);
    pace.usualSamples = Math.max(pace.usualSamples, isKnown ? Math.min(samples, pace.lastSamples) : samples);
    if (!isKnown && (move === 0 || move * pace.move < 0)) pace.wavers++;
    pace.move = move;
    pace.lastSeconds = seconds;
    pace.lastSamples = samples;
  }
  pace.readings++;
  pace.value = value;
  pace.age = age;
  pace.sample = sample;
}

/** Whether a channel has been empty for so long that its last reading no longer stands. */
export const hasDroppedOut = (pace: Pace, age: number, sample: number): boolean =>
  isSensor(pace) &&
  sample - pace.sample >= WAITS_IN_A_DROPOUT * pace.usualSamples &&
  age - pace.age >= Math.max(SHORTEST_DROPOUT, WAITS_IN_A_DROPOUT * pace.usualSeconds);
