/** How often a channel reads, which tells a slow one from one that has dropped out. It is plain data. */
export const newPace = () => ({
  /** The latest reading, how it moved from the one before, and its age and the number of its sample. */
  value: NaN,
  move: 0,
  age: NaN,
  sample: -1,
  /** How many readings there were, and how many of them repeated the one before, or turned round. */
  readings: 0,
  wavers: 0,
  /** Their values. A program comes back to its few levels for ever, so such a return is counted in neither. */
  levels: [] as number[],
  /** Until then it may be a set point that is written only when it changes, and that stands however long. */
  isSensor: false,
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

/** A long wait becomes usual when it comes twice in a row, as after a logger was set to a slower rate. */
function noteWait(pace: Pace, seconds: number, samples: number): void {
  pace.usualSeconds = Math.max(pace.usualSeconds, pace.isSensor ? Math.min(seconds, pace.lastSeconds) : seconds);
  pace.usualSamples = Math.max(pace.usualSamples, pace.isSensor ? Math.min(samples, pace.lastSamples) : samples);
  pace.lastSeconds = seconds;
  pace.lastSamples = samples;
}

/** Whether a reading at this sample may be that of a set point, which is written only when it changes. */
export const mayBeSetPoint = (pace: Pace, sample: number): boolean => !pace.isSensor && sample > pace.sample + 1;

/** A sensor's last digit also comes back to its few levels, but by no more than this share of its value. */
const FLICKER = 0.02;

function noteMove(pace: Pace, value: number, sample: number): void {
  const move = value - pace.value;
  const isStep = Math.abs(move) > FLICKER * Math.abs(value);
  if (isStep && mayBeSetPoint(pace, sample) && pace.levels.includes(value)) return;
  pace.levels.push(pace.value, value);
  if (move === 0 || move * pace.move < 0) pace.wavers++;
  pace.move = move;
  pace.readings++;
  pace.isSensor = pace.wavers >= WAVERS_OF_A_SENSOR || pace.readings >= READINGS_OF_A_SENSOR;
}

export function noteReading(pace: Pace, value: number, age: number, sample: number): void {
  if (isInStep(pace, sample)) {
    pace.lastSeconds = 0;
    pace.lastSamples = 0;
  } else if (pace.sample >= 0) {
    noteWait(pace, age - pace.age, sample - pace.sample);
    if (!pace.isSensor) noteMove(pace, value, sample);
  }
  pace.value = value;
  pace.age = age;
  pace.sample = sample;
}

/** Whether a sensor has read in the sample before this one. */
export const isInStep = (pace: Pace, sample: number): boolean => pace.isSensor && sample === pace.sample + 1;

/** Notes the last of a run of readings in step, which is all that such a run leaves behind. */
export function noteRun(pace: Pace, value: number, age: number, sample: number): void {
  pace.sample = sample - 1;
  noteReading(pace, value, age, sample);
}

/** Whether a channel has been empty for so long that its last reading no longer stands. */
export const hasDroppedOut = (pace: Pace, age: number, sample: number): boolean =>
  pace.isSensor &&
  sample - pace.sample >= WAITS_IN_A_DROPOUT * pace.usualSamples &&
  age - pace.age >= Math.max(SHORTEST_DROPOUT, WAITS_IN_A_DROPOUT * pace.usualSeconds);
