import { refusal } from '@motorlife/messages';
import type { Recorder } from '../duty/recorder.ts';
import { detector } from '../failure/detector.ts';
import { fallRefusal, type Join } from '../join/joins.ts';
import { extendSegment, fingerprint, isDigesting, newSegment, type Segment } from '../join/segment.ts';
import { advance, newTimeline } from '../join/timeline.ts';
import { channelsOf, type Channel, type FactorCells, type LogFile, type Motor, type Place } from '../log/log.ts';
import { summaries } from '../reducers/summaries.ts';
import { isQuiet, quietZoneOf, type QuietZone } from '../samples/quiet-zone.ts';
import { newSample, openFile, readSample } from '../samples/sample.ts';
import { nextIgnored } from '../samples/sensors.ts';
import { openStresses, recordLevels, type StressKnowledge } from './recording.ts';

/** What earlier passes have learnt of a motor's logs. */
interface Knowledge extends StressKnowledge {
  /** The join of each segment, in order. Without it, a fall is taken for what `restarts` makes likely. */
  readonly joins: readonly Join[] | null;
  /** The times at which segments begin or end, when their overlaps are to be compared. */
  readonly marks: readonly number[] | null;
  readonly pause: number | undefined;
}

const DAY = 86_400;
/** More falls than this are no restarts, but a log in reverse or in no order. */
const MOST_FALLS = 5000;

/** On the first pass, files must come in the order of their names. */
export function startPass(motor: Motor, known: Knowledge = { joins: null, marks: null, pause: motor.rules.max_gap }) {
  const moments = motor.events.flatMap(({ moment }) => moment ?? []);
  const sample = newSample(motor);
  return {
    motor,
    known,
    segments: [] as Segment[],
    joins: [] as Join[],
    timeline: newTimeline(motor.timeKind !== 'counter', known.pause, moments),
    sample,
    detector: detector.start(sample),
    summaries: summaries.start(sample),
    /** Null unless the rules name stresses. */
    recorder: null as Recorder | null,
    factorCells: {} as FactorCells,
    /** The first row whose status says that the motor failed, or tripped and has not run since, with the age before it. */
    failedStatus: null as (Place & { readonly age: number }) | null,
    isSaidToHaveFailed: false,
    /** The motor's channels in the last segment's file. */
    channels: [] as readonly Channel[],
    /** Samples before this time repeat ones that have been judged. */
    repeatsUntil: -Infinity,
    lastPrint: NaN,
    /** Null if a summary wants every sample. */
    quietZone: null as QuietZone | null,
    /** After a quiet sample, further ones are skipped up to this age. */
    quietUntil: -Infinity,
    /** The last skipped sample, until `flush` has judged it. */
    skipped: { values: null as Float64Array | null, at: 0, line: 0 },
    /** How often a time of day has passed midnight. */
    days: 0,
    falls: 0,
  };
}

/** One reading of a motor's logs, which joins the samples, gives them ages and feeds the reducers. It is plain data. */
export type Pass = ReturnType<typeof startPass>;

/**
 * Takes the sample whose channels stand in `values` from `at` on. `time` is in seconds.
 * `values` must stay as they are until `flush`.
 */
export function addSample(
  pass: Pass,
  file: LogFile,
  line: number,
  time: number,
  values: Float64Array,
  at: number,
): void {
  const { timeline, skipped } = pass;
  const step = time - timeline.time;
  const maySkip = step >= 0 && timeline.age + step < pass.quietUntil && file.id === pass.sample.file!.id;
  if (!maySkip || !isQuiet(pass.quietZone!, values, at)) {
    flush(pass);
    take(pass, file, line, time, values, at);
    return;
  }
  if (step === 0 && fingerprint(pass.channels, values, at) === latestPrint(pass)) return;
  advance(timeline, time, true);
  skipped.values = values;
  skipped.at = at;
  skipped.line = line;
  if (pass.recorder !== null) recordLevels(pass, pass.recorder, values, at);
}

/** Takes what a row's status column says. It comes before that row's sample. */
export function addStatus(
  pass: Pass,
  state: 'failed' | 'tripped' | 'running' | 'silent',
  file: LogFile,
  line: number,
): void {
  if (pass.isSaidToHaveFailed || state === 'silent') return;
  if (state === 'running') pass.failedStatus = null;
  else pass.failedStatus ??= { file, line, age: pass.timeline.age };
  pass.isSaidToHaveFailed = state === 'failed';
}

/** Takes the words in a row's factors. They come before that row's sample. */
export function addFactors(pass: Pass, cells: FactorCells): void {
  pass.factorCells = cells;
}

/** Judges the last of the quiet samples that were skipped. */
export function flush(pass: Pass): void {
  const { skipped } = pass;
  if (skipped.values === null) return;
  pass.lastPrint = latestPrint(pass);
  extendSegment(pass.segments.at(-1)!, pass.timeline.time, pass.lastPrint);
  reduce(pass, skipped.line, skipped.values, skipped.at);
  skipped.values = null;
}

const latestPrint = ({ skipped, lastPrint, channels }: Pass): number =>
  skipped.values === null ? lastPrint : fingerprint(channels, skipped.values, skipped.at);

function reduce(pass: Pass, line: number, values: Float64Array, at: number): void {
  const { sample } = pass;
  readSample(sample, line, pass.timeline.age, values, at);
  detector.add(pass.detector, sample);
  summaries.add(pass.summaries, sample);
}

function take(pass: Pass, file: LogFile, line: number, fileTime: number, values: Float64Array, at: number): void {
  const { timeline, sample, segments } = pass;
  pass.quietUntil = -Infinity;
  let segment = segments.at(-1);
  let time = fileTime + pass.days * DAY;
  if (segment === undefined || file.id !== segment.file.id || time < segment.last) {
    if (segment && pass.motor.timeKind === 'time_of_day' && time < segment.last - DAY / 2) pass.days++;
    time = fileTime + pass.days * DAY;
    segment = beginSegment(pass, { file, line }, time);
  }
  const print = fingerprint(pass.channels, values, at);
  extendSegment(segment, time, print);
  const isRepeat = time < pass.repeatsUntil || (time === timeline.time && print === pass.lastPrint);
  if (isRepeat) return;

  pass.lastPrint = print;
  advance(timeline, time, sample.isRunning);
  if (file.id !== sample.file?.id) {
    openFile(sample, file);
    openStresses(pass, file);
    pass.quietZone = summaries.skipsUntil(pass.summaries) === -Infinity ? null : quietZoneOf(sample);
  }
  reduce(pass, line, values, at);
  if (pass.recorder !== null) recordLevels(pass, pass.recorder, values, at);

  if (pass.quietZone === null || pass.days > 0 || isDigesting(segment) || !isQuiet(pass.quietZone, values, at)) return;
  pass.quietUntil = Math.min(summaries.skipsUntil(pass.summaries), nextIgnored(sample.sensors, timeline.age));
}

function checkTimesAgree(motor: Motor, opening: LogFile, file: LogFile): void {
  const names = (first: LogFile, other: LogFile) => ({ motor: motor.name, file: first.name, other: other.name });
  if (file.timeKind !== motor.timeKind) throw refusal('mixed_time_columns', names(file, opening));
  if (file.isUtc && !opening.isUtc) throw refusal('mixed_offsets', names(file, opening));
  if (opening.isUtc && !file.isUtc) throw refusal('mixed_offsets', names(opening, file));
}

function refusalOfFalls({ motor, segments }: Pass, { file, line }: Place): Error {
  if (motor.rules.restarts === 'add') {
    return refusal('too_many_restarts', { motor: motor.name, file: file.name, line, limit: MOST_FALLS });
  }
  const firstFall = segments.find((segment, index) => segment.file.id === segments[index - 1]?.file.id)!;
  return fallRefusal(motor.name, firstFall);
}

function likelyJoin({ motor, timeline }: Pass, time: number): Join {
  if (time >= timeline.time) return 'follows';
  return motor.rules.restarts === 'add' ? 'restart' : 'overlaps';
}

function beginSegment(pass: Pass, place: Place, time: number): Segment {
  const { motor, segments, known } = pass;
  const { file, line } = place;
  checkTimesAgree(motor, segments[0]?.file ?? file, file);
  if (motor.timeKind === 'counter' && time < 0) throw refusal('negative_age', { file: file.name, line });
  const previous = segments.at(-1);
  if (file.id === previous?.file.id && time < previous.last) pass.falls++;
  if (pass.falls > MOST_FALLS) throw refusalOfFalls(pass, place);

  const join = known.joins?.[segments.length] ?? likelyJoin(pass, time);
  const repeatsUntil = { follows: -Infinity, restart: -Infinity, overlaps: pass.timeline.time, copy: Infinity };
  const segment = newSegment(place, time, known.marks);
  pass.repeatsUntil = repeatsUntil[join];
  pass.channels = channelsOf(file, motor.name);
  pass.joins.push(join);
  segments.push(segment);
  return segment;
}
