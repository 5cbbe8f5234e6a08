import { stressSetsOf } from '@motorlife/domain';
import { SAME_AGE, type FactorCells, type LogFile, type Motor } from '../log/log.ts';
import type { Sensor } from '../samples/sensors.ts';
import { addBatch, stepTo, type Batch } from './counting.ts';
import { newLevelReader, openLevels, stressesIn, type LevelReader, type LoggedStress, type Meter } from './levels.ts';
import { factorLevelOf, levelsAt } from './readings.ts';
import { copyOfTally, newTally, type Tally } from './tally.ts';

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
  /** The slots of the open file's sensors, and the meters of its factors. */
  slots: Int32Array;
  factors: readonly Meter[];
  /** Lists of the waiting samples' ages, of what they have in each of those slots, and of each factor's levels. */
  queue: Float64Array[];
  queued: number;
  readonly tally: Tally;
  readonly talliesByAge: Map<number, Tally>;
}

/** In samples. */
const FIRST_ROOM = 16;
const LONGEST_QUEUE = 4096;

/**
 * Null unless the motor's rules name stresses.
 * @param known the stresses of all its files. By default, those of the first.
 */
export function newRecorder(motor: Motor, first: LogFile, known: readonly LoggedStress[] | undefined): Recorder | null {
  const sets = stressSetsOf(motor.rules);
  if (sets.length === 0) return null;
  const stresses = known ?? stressesIn(first, motor.name);
  return {
    stresses,
    missed: [],
    reader: newLevelReader(motor.name, stresses),
    slots: new Int32Array(0),
    factors: [],
    queue: [],
    queued: 0,
    tally: newTally(stresses, sets),
    talliesByAge: new Map(),
  };
}

/** Goes on to the next file, once the queue is drained. */
export function openRecorder(recorder: Recorder, file: LogFile, motor: Motor): void {
  const { stresses, missed, reader } = recorder;
  const known = new Set([...stresses, ...missed].map(({ column }) => column));
  missed.push(...stressesIn(file, motor.name).filter(({ column }) => !known.has(column)));
  openLevels(reader, file, motor);
  recorder.slots = Int32Array.from(reader.sensors.active, ({ slot }) => slot);
  recorder.factors = reader.meters.filter(({ index }) => index >= 0);
  const length = 1 + recorder.slots.length + recorder.factors.length;
  recorder.queue = Array.from({ length }, () => new Float64Array(FIRST_ROOM));
}

/** Queues a sample, and says whether the queue is full. */
export function record(recorder: Recorder, age: number, values: Float64Array, at: number, cells: FactorCells): boolean {
  const { queue, queued, slots, factors } = recorder;
  const ages = queue[0]!;
  ages[queued] = age;
  for (let index = 0; index < slots.length; index++) queue[1 + index]![queued] = values[at + slots[index]!]!;
  for (let index = 0; index < factors.length; index++) {
    queue[1 + slots.length + index]![queued] = factorLevelOf(factors[index]!, cells, recorder.reader.motor);
  }
  recorder.queued++;
  return recorder.queued === ages.length;
}

/** Lengthens a full queue, and says whether it could. A file of many motors has few samples of each. */
export function lengthenQueue(recorder: Recorder): boolean {
  if (recorder.queued === LONGEST_QUEUE) return false;
  recorder.queue = recorder.queue.map((list) => {
    const longer = new Float64Array(2 * list.length);
    longer.set(list);
    return longer;
  });
  return true;
}

/** It is valid until the next sample is queued. */
function takeQueued(recorder: Recorder): Batch {
  const { queue, queued, reader, factors } = recorder;
  const lists = queue.map((list) => list.subarray(0, queued));
  const sources: (Sensor | Meter)[] = [...reader.sensors.active, ...factors];
  const ages = lists[0]!;
  recorder.queued = 0;
  return { ages, levels: levelsAt(reader, ages, (source) => lists[1 + sources.indexOf(source)]!) };
}

const partOf = ({ ages, levels }: Batch, from: number, to?: number): Batch => ({
  ages: ages.subarray(from, to),
  levels: levels.map((own) => own.subarray(from, to)),
});

/** Tallies the waiting samples. Of the earlier tallies, only those at `ages` are kept. */
export function drain(recorder: Recorder, ages: readonly number[]): void {
  const { tally, talliesByAge } = recorder;
  const wanted = new Set(ages);
  for (const age of talliesByAge.keys()) if (!wanted.has(age)) talliesByAge.delete(age);

  let batch = takeQueued(recorder);
  const end = batch.ages.at(-1) ?? NaN;
  const passed = [...wanted].filter((age) => age + SAME_AGE < end && !(age + SAME_AGE < tally.age));
  for (const age of passed.sort((a, b) => a - b)) {
    const after = batch.ages.findIndex((later) => later > age + SAME_AGE);
    addBatch(tally, partOf(batch, 0, after));
    batch = partOf(batch, after);
    const copy = copyOfTally(tally);
    if (age > copy.age + SAME_AGE) stepTo(copy, age);
    talliesByAge.set(age, copy);
  }
  addBatch(tally, batch);
}

/** The tally at an age, once the queue is drained. Undefined if it was not kept. The log tells nothing past its end. */
export function tallyAt({ tally, talliesByAge }: Recorder, age: number): Tally | undefined {
  return age + SAME_AGE < tally.age ? talliesByAge.get(age) : tally;
}
