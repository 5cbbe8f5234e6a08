import type { LoggedStress } from '../duty/levels.ts';
import { drain, lengthenQueue, newRecorder, openRecorder, record, type Recorder } from '../duty/recorder.ts';
import type { detector } from '../failure/detector.ts';
import type { Timeline } from '../join/timeline.ts';
import type { FactorCells, LogFile, Motor } from '../log/log.ts';

/** What earlier passes have learnt of a motor's stresses. */
export interface StressKnowledge {
  /** Those of all its files. Without it, the first file is taken to have them all. */
  readonly stresses?: readonly LoggedStress[];
  /** The ages, in seconds, up to which the exposure is wanted. */
  readonly ends?: readonly number[];
}

/** What a pass has that bears on the exposure. */
interface Recording {
  readonly motor: Motor;
  readonly known: StressKnowledge;
  readonly timeline: Timeline;
  readonly detector: ReturnType<typeof detector.start>;
  readonly factorCells: FactorCells;
  recorder: Recorder | null;
}

/** The ages at which a record most often ends before its log does. Any other calls for a second pass. */
function likelyEnds({ motor, known, timeline, detector: { onsets, lastingOnsets } }: Recording): number[] {
  const marked = motor.events.flatMap(({ event, time }) => (event === 'ignore' || time === null ? [] : time * 3600));
  // An event's age has been through hours.
  const pinned = [...timeline.watchedAges.values()].map((age) => (age / 3600) * 3600);
  const possible = [...onsets.possible, ...lastingOnsets.possible].map(({ age }) => age);
  return [...(known.ends ?? []), ...marked, ...pinned, ...possible];
}

export function recordLevels(pass: Recording, recorder: Recorder, values: Float64Array, at: number): void {
  const isFull = record(recorder, pass.timeline.age, values, at, pass.factorCells);
  if (isFull && !lengthenQueue(recorder)) drain(recorder, likelyEnds(pass));
}

export function openStresses(pass: Recording, file: LogFile): void {
  if (pass.recorder !== null) drain(pass.recorder, likelyEnds(pass));
  pass.recorder ??= newRecorder(pass.motor, file, pass.known.stresses);
  if (pass.recorder !== null) openRecorder(pass.recorder, file, pass.motor);
}
