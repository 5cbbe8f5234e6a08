import { refusal } from '@motorlife/messages';
import { fallRefusal } from './join/joins.ts';
import type { Join } from './join/joins.ts';
import { Segment } from './join/segment.ts';
import { Timeline } from './join/timeline.ts';
import { Judge } from './judge/judge.ts';
import { channelsOf } from './log/log.ts';
import type { Channel, LogFile, MotorEvent, Place, Rules } from './log/log.ts';

/** What earlier passes have learnt of a motor's logs. */
export interface Knowledge {
  /** The join of each segment, in order. Without it, a fall is taken for what `restarts` makes likely. */
  readonly joins: readonly Join[] | null;
  /** The times at which segments begin or end, when their overlaps are to be compared. */
  readonly marks: readonly number[] | null;
  readonly pause: number | undefined;
}

const DAY = 86_400;
/** More falls than this are no restarts, but a log in reverse or in no order. */
const MOST_FALLS = 5000;

/** A number that differs between two samples unless all their channels are equal. */
function fingerprint(channels: readonly Channel[], values: Float64Array, at: number): number {
  let print = 0;
  for (let index = 0; index < channels.length; index++) {
    const value = values[at + channels[index]!.slot]!;
    print = print * Math.E + (value < Infinity ? value : value === Infinity ? -Math.PI : -Math.SQRT2);
  }
  return print;
}

/** One reading of a motor's logs from start to end: it joins the samples, gives them ages, and has them judged. */
export class Pass {
  readonly segments: Segment[] = [];
  readonly joins: Join[] = [];
  readonly timeline: Timeline;
  readonly judge: Judge;
  /**
   * The first row whose status says that the motor failed, or that it tripped and has not run since. The age is that of
   * the sample before it.
   */
  failedStatus: (Place & { readonly age: number }) | null = null;
  private isSaidToHaveFailed = false;
  private segment: Segment | null = null;
  /** The motor's own, in the segment's file. */
  private channels: readonly Channel[] = [];
  /** Samples before this time repeat ones that have been judged. */
  private repeatsUntil = -Infinity;
  private lastPrint = NaN;
  /** After a quiet sample, further ones are passed over up to this age. */
  private quietUntil = -Infinity;
  private readonly skipped = { values: null as Float64Array | null, at: 0, line: 0 };
  private days = 0;
  private falls = 0;
  private readonly motor: string;
  private readonly rules: Rules;
  private readonly known: Knowledge;
  private readonly timeKind: LogFile['timeKind'];

  constructor(
    motor: string,
    rules: Rules,
    events: readonly MotorEvent[],
    timeKind: LogFile['timeKind'],
    known: Knowledge,
  ) {
    [this.motor, this.rules, this.known, this.timeKind] = [motor, rules, known, timeKind];
    const moments = events.flatMap(({ moment }) => moment ?? []);
    this.timeline = new Timeline(timeKind !== 'counter', known.pause, moments);
    this.judge = new Judge(motor, rules, events);
  }

  /**
   * Takes the sample whose channels stand in `values` from `at` on. `time` is in seconds.
   * `values` must stay as they are until `flush`.
   */
  sample(file: LogFile, line: number, time: number, values: Float64Array, at: number): void {
    const { timeline, judge, skipped } = this;
    const step = time - timeline.time;
    if (step >= 0 && timeline.age + step < this.quietUntil && file === judge.file && judge.quiet!.holds(values, at)) {
      if (step === 0 && fingerprint(this.channels, values, at) === this.latestPrint()) return;
      timeline.advance(time, true);
      skipped.values = values;
      skipped.at = at;
      skipped.line = line;
    } else {
      this.flush();
      this.take(file, line, time, values, at);
    }
  }

  /** Comes before that row's sample. */
  noteStatus(state: 'failed' | 'tripped' | 'running' | 'silent', file: LogFile, line: number): void {
    if (this.isSaidToHaveFailed || state === 'silent') return;
    if (state === 'running') this.failedStatus = null;
    else this.failedStatus ??= { file, line, age: this.timeline.age };
    this.isSaidToHaveFailed = state === 'failed';
  }

  /** Judges the last of the quiet samples that were passed over. */
  flush(): void {
    const { skipped, judge, timeline } = this;
    if (skipped.values === null) return;
    this.lastPrint = this.latestPrint();
    this.segment!.add(timeline.time, this.lastPrint);
    judge.sample(judge.file!, skipped.line, timeline.age, skipped.values, skipped.at);
    skipped.values = null;
  }

  private latestPrint(): number {
    const { values, at } = this.skipped;
    return values === null ? this.lastPrint : fingerprint(this.channels, values, at);
  }

  private take(file: LogFile, line: number, fileTime: number, values: Float64Array, at: number): void {
    const { timeline, judge } = this;
    this.quietUntil = -Infinity;
    let { segment } = this;
    let time = fileTime + this.days * DAY;
    if (segment === null || file !== segment.file || time < segment.last) {
      if (segment && this.timeKind === 'time_of_day' && time < segment.last - DAY / 2)
        time = fileTime + ++this.days * DAY;
      segment = this.begin(file, line, time);
    }
    const print = fingerprint(this.channels, values, at);
    segment.add(time, print);
    if (time < this.repeatsUntil || (time === timeline.time && print === this.lastPrint)) return;
    this.lastPrint = print;
    judge.sample(file, line, timeline.advance(time, judge.running), values, at);
    if (this.days > 0 || segment.isDigesting() || !judge.quiet?.holds(values, at)) return;
    this.quietUntil = judge.quietUntil(timeline.age);
  }

  private begin(file: LogFile, line: number, time: number): Segment {
    const { motor, timeKind, timeline } = this;
    if (file.timeKind !== timeKind) {
      throw refusal('mixed_time_columns', { motor, file: file.name, other: this.segments[0]!.file.name });
    }
    const opening = this.segments[0]?.file ?? file;
    if (Boolean(file.isUtc) !== Boolean(opening.isUtc)) {
      const [inUtc, local] = file.isUtc ? [file, opening] : [opening, file];
      throw refusal('mixed_offsets', { motor, file: inUtc.name, other: local.name });
    }
    this.channels = channelsOf(file, motor);
    if (timeKind === 'counter' && time < 0) throw refusal('negative_age', { file: file.name, line });
    const segment = new Segment({ file, line }, time, this.known.marks);
    if (file === this.segment?.file && time < this.segment.last && ++this.falls > MOST_FALLS) {
      const first = this.segments.find((one, index) => one.file === this.segments[index - 1]?.file)!;
      if (this.rules.restarts === 'error') throw fallRefusal(motor, first);
      throw refusal('too_many_restarts', { motor, file: file.name, line, limit: MOST_FALLS });
    }
    const likely = time >= timeline.time ? 'follows' : this.rules.restarts === 'add' ? 'restart' : 'overlaps';
    const join = this.known.joins?.[this.segments.length] ?? likely;
    this.repeatsUntil = join === 'copy' ? Infinity : join === 'overlaps' ? timeline.time : -Infinity;
    this.segments.push(segment);
    this.joins.push(join);
    return (this.segment = segment);
  }
}
