import { groupBy } from '@motorlife/domain';
import { pairsOf } from './continuations.ts';
import { baseNameOf } from './name-marks.ts';
import {
  areOtherMotors,
  isJoinable,
  isOnward,
  isRestart,
  needsRestarts,
  type Continuation,
  type LogSpan,
} from './spans.ts';

const EXTENSION = String.raw`\.[^/.]+(?:\.gz)?$`;
/** Every file is a motor of its own, under its name. */
const EACH_NAME = `([^/]+?)${EXTENSION}`;
const EACH_FOLDER = '([^/]+)/[^/]+$';
const MOST_FOLDERS = 4;

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Patterns that take the start or the end of a name, or a folder, for the motor. */
function candidatesFor(example: string): string[] {
  const name = baseNameOf(example);
  const places = [...name.matchAll(/[-_ .(]+|(?<![\d\-_ .(])(?=\d)|(?<=\d)(?=[^\d\-_ .()])|(?<=[a-z])(?=[A-Z])/g)];
  const cuts = places.filter(({ index }) => index > 0);
  const inShape = (text: string) => escaped(text).replace(/\d+/g, '\\d+');
  const starts = cuts.map(({ index }) => `([^/]+?)(?:${inShape(name.slice(index))})?${EXTENSION}`);
  const ends = cuts.map(
    ({ index, 0: gap }) => `(?:^|/)(?:${inShape(name.slice(0, index + gap.length))})?([^/]+?)${EXTENSION}`,
  );
  const fields = ['_', '-', ' '].flatMap((gap) => [
    `([^/${gap}]+)${gap}[^/]*$`,
    `([^/]+)${gap}[^/]*$`,
    `([^/${gap}]+?)(?:${gap}[^/]*)?${EXTENSION}`,
    `${gap}([^/${gap}]+?)${EXTENSION}`,
    `${gap}([^/${gap}]+)${gap}[^/]*$`,
  ]);
  return [EACH_NAME, ...starts, ...ends, ...fields, EACH_FOLDER, '([^/]+)/[^/]+/[^/]+$'];
}

/** The logs of each motor under a pattern, or null if it misses a file. */
function motorsUnder(pattern: string, spans: readonly LogSpan[]): LogSpan[][] | null {
  const expression = new RegExp(pattern);
  const motors = groupBy(spans, ({ path }) => expression.exec(path)?.[1] ?? '');
  return motors.has('') ? null : [...motors.values()];
}

const pairsWithin = (motors: readonly LogSpan[][]): Continuation[] =>
  motors.flatMap((logs) => pairsOf(logs.filter(({ isCopy }) => !isCopy)));

/** Whether each motor's logs can be joined, and none that goes on from another is left to begin a motor. */
function joinsAll(motors: readonly LogSpan[][], continuations: readonly Continuation[]): boolean {
  const pairs = pairsWithin(motors);
  const canJoin = continuations.some(isRestart) ? isJoinable : isOnward;
  if (pairs.some(areOtherMotors) || !pairs.every(canJoin)) return false;
  const joined = new Set(pairs.map(({ later }) => later));
  return continuations.every(({ earlier, later }) => joined.has(later) || earlier.isCopy);
}

/** A `motor_pattern` that joins the continuations among these paths, or null. Of several, the one that leaves most motors. */
export function joiningPattern(spans: readonly LogSpan[], continuations: readonly Continuation[]): string | null {
  let best: { pattern: string; motors: number } | null = null;
  for (const pattern of candidatesFor(continuations[0]!.later.path)) {
    const motors = motorsUnder(pattern, spans);
    if (motors === null || motors.length <= (best?.motors ?? 0) || !joinsAll(motors, continuations)) continue;
    best = { pattern, motors: motors.length };
  }
  return best?.pattern ?? null;
}

/** The `motor_pattern` that takes each folder for a motor, if some hold several logs and all could be joined so. */
export function folderPattern(spans: readonly LogSpan[]): { pattern: string; restarts: boolean } | null {
  const pairs = pairsWithin(motorsUnder(EACH_FOLDER, spans) ?? []);
  if (pairs.length === 0 || pairs.some(areOtherMotors) || !pairs.every(isJoinable)) return null;
  return { pattern: EACH_FOLDER, restarts: needsRestarts(pairs) };
}

/** A `motor_pattern` under which each of these files is a motor of its own. */
export function partingPattern(spans: readonly LogSpan[]): string {
  const withFolders = Array.from(
    { length: MOST_FOLDERS },
    (_, depth) => `((?:[^/]+/){0,${depth + 1}}[^/]+?)${EXTENSION}`,
  );
  const partsAll = (pattern: string) => motorsUnder(pattern, spans)?.length === spans.length;
  return [EACH_NAME, EACH_FOLDER, ...withFolders].find(partsAll) ?? '(.+)';
}
