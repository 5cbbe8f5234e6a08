import { stressSetsOf, type Stress } from '@motorlife/domain';
import { SAME_AGE, type FactorCells, type LogFile, type Motor } from '../log/log.ts';
import { readSensors } from '../samples/sensors.ts';
import { newLevelReader, openLevels, readLevels, stressesIn, type LevelReader, type LoggedStress } from './levels.ts';
import { copyOfTally, newTally, stepTo, takeLevels, type Tally } from './tally.ts';

/**
 * Tallies a motor's stresses, and keeps the tally as it stood at the ages at which its record may end. Only later
 * samples tell whether an onset is a failure, so samples wait in a short queue, and most onsets are ruled out before a
 * copy has to be made for them. It is plain data.
 */
export interface Recorder {
  readonly stresses: readonly LoggedStress[];
  /** Stresses that only a later file has. They call for another pass. */
  readonly missed: LoggedStress[];
  readonly reader: LevelReader;
  /** For each waiting sample, its age and then its levels. */
  queue: Float64Array;
  queued: number;
  readonly tally: Tally;
  readonly talliesByAge: Map<number, Tally>;
}

const FIRST_ROOM = 16;
const LONGEST_QUEUE = 4096;

function newRecorder(motor: string, stresses: readonly LoggedStress[], sets: readonly (readonly Stress[])[]): Recorder {
  return {
    stresses,
    missed: [],
    reader: newLevelReader(motor, stresses),
    queue: new Float64Array(FIRST_ROOM * (1 + stresses.length)),
    queued: 0,
    tally: newTally(stresses, sets),
    talliesByAge: new Map(),
  };
}

/**
 * The recorder with which to go on to a file: the open one, or at the first file a new one. Null without stresses.
 * @param stresses those of all the motor's files, if they are known
 */
export function recorderFor(
  open: Recorder | null,
  file: LogFile,
  motor: Motor,
  stresses: readonly LoggedStress[] | undefined,
): Recorder | null {
  const sets = stressSetsOf(motor.rules);
  if (sets.length === 0) return null;
  const inFile = stressesIn(file, motor.name);
  const recorder = open ?? newRecorder(motor.name, stresses ?? inFile, sets);
  const known = new Set([...recorder.stresses, ...recorder.missed].map(({ column }) => column));
  recorder.missed.push(...inFile.filter(({ column }) => !known.has(column)));
  openLevels(recorder.reader, file, motor);
  return recorder;
}

/** Queues a sample, and says whether the queue must now be drained. */
export function record(recorder: Recorder, age: number, values: Float64Array, at: number, cells: FactorCells): boolean {
  const width = 1 + recorder.stresses.length;
  const row = recorder.queued * width;
  if (row === recorder.queue.length) {
    const longer = new Float64Array(2 * row);
    longer.set(recorder.queue);
    recorder.queue = longer;
  }
  recorder.queue[row] = age;
  readSensors(recorder.reader.sensors, values, at, age, 0);
  readLevels(recorder.reader, cells, recorder.queue, row + 1);
  recorder.queued++;
  return recorder.queued === LONGEST_QUEUE;
}

/** Tallies the waiting samples. Of the earlier tallies, only those at `ages` are kept. */
export function drain(recorder: Recorder, ages: readonly number[]): void {
  const { queue, queued, tally, talliesByAge } = recorder;
  const width = 1 + recorder.stresses.length;
  const wanted = new Set(ages);
  for (const age of talliesByAge.keys()) if (!wanted.has(age)) talliesByAge.delete(age);
  const ahead = [...wanted].filter((age) => !(age + SAME_AGE < tally.age)).sort((a, b) => b - a);

  let next = ahead.pop() ?? Infinity;
  for (let row = 0; row < queued * width; row += width) {
    const age = queue[row]!;
    while (age > next + SAME_AGE) {
      const copy = copyOfTally(tally);
      if (next > copy.age + SAME_AGE) stepTo(copy, next);
      talliesByAge.set(next, copy);
      next = ahead.pop() ?? Infinity;
    }
    stepTo(tally, age);
    takeLevels(tally, queue, row + 1);
  }
  recorder.queued = 0;
}

/** The tally at an age, once the queue is drained. Undefined if it was not kept. The log tells nothing past its end. */
export function tallyAt({ tally, talliesByAge }: Recorder, age: number): Tally | undefined {
  return age + SAME_AGE < tally.age ? talliesByAge.get(age) : tally;
}
