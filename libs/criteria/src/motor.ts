import type { RunningClock, RunningTimes } from '@motorlife/domain';
import { message, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { BlindSpot } from './blind-spots.ts';
import { conclude } from './conclude.ts';
import type { Detection } from './conclude.ts';
import { holesBetween } from './join/holes.ts';
import { findJoins } from './join/joins.ts';
import type { Segment } from './join/segment.ts';
import { toHours } from './log/log.ts';
import type { LogFile, MotorEvent, Rules } from './log/log.ts';
import { Pass } from './pass.ts';
import type { Knowledge } from './pass.ts';

const differ = <T>(first: readonly T[], second: readonly T[]): boolean =>
  first.length !== second.length || first.some((item, index) => item !== second[index]);

/**
 * One motor's logs on their way to a life record.
 *
 * A log is never held, yet the order of its files, the meaning of a fall in time and the median step are known only at
 * its end. So the first pass assumes the usual, and `review` asks for another pass only when that proves wrong.
 */
export class Motor {
  readonly name: string;
  /** Where its samples go. */
  pass: Pass;
  /** Its files, in the order in which the next pass must read them. */
  files: readonly LogFile[] = [];
  /** For a motor whose ages come from a counter: what the timestamps beside it say. */
  runningTimes: RunningTimes | null = null;
  private known: Knowledge;
  private readonly rules: Rules;
  private readonly events: readonly MotorEvent[];
  private readonly timeKind: LogFile['timeKind'];

  /** On the first pass, files must come in the order of their names. */
  constructor(name: string, rules: Rules, events: readonly MotorEvent[], timeKind: LogFile['timeKind']) {
    [this.name, this.rules, this.events, this.timeKind] = [name, rules, events, timeKind];
    this.known = { joins: null, marks: null, pause: rules.max_gap };
    this.pass = new Pass(name, rules, events, timeKind, this.known);
  }

  /** Ends a pass. Gives the record, or null if `files` have to be read once more. */
  review(): Detection | null {
    const { name, rules, pass, known } = this;
    pass.flush();
    const segments = startsAnew(this.timeKind, rules) ? inCalendarOrder(pass.segments) : inTimeOrder(pass.segments);
    const joins = findJoins(name, segments, known.marks, rules.restarts);
    const reordered = differ(segments, pass.segments);
    const rejoined = joins === null || reordered || differ(joins, pass.joins);
    const pause = rules.max_gap === undefined && !rejoined ? pass.timeline.correctedPause() : null;
    this.files = [...new Set(segments.map(({ file }) => file))];
    if (!rejoined && pause === null) return this.detection();

    const marks = [...new Set(segments.flatMap(({ first, last }) => [first, last]))].sort((a, b) => a - b);
    this.known = { joins, marks: joins === null ? marks : known.marks, pause: pause ?? known.pause };
    this.pass = new Pass(name, rules, this.events, this.timeKind, this.known);
    return null;
  }

  /** The events, each that names a sample with the age which that sample has under these rules. */
  private agedEvents(): MotorEvent[] {
    return this.events.map((event) => {
      if (typeof event.moment !== 'number') return event;
      const age = this.pass.timeline.watchedAges.get(event.moment);
      if (age === undefined) throw refusal('marked_sample_gone', { motor: this.name, hours: event.time ?? 0 });
      return { ...event, time: age / 3600 };
    });
  }

  private detection(): Detection {
    const { name: motor, rules, pass } = this;
    const { age, paused, pauses, stopped } = pass.timeline;
    const notes: Message[] = [];
    const restarts = pass.segments.filter((_, index) => pass.joins[index] === 'restart');
    if (restarts[0]) {
      notes.push(
        message('restarts_added', {
          motor,
          count: restarts.length,
          file: restarts[0].file.name,
          line: restarts[0].line,
        }),
      );
    }
    const leaps = pass.timeline.leaps();
    for (const { code, from, step } of leaps) {
      const hours = toHours(step);
      notes.push(
        code === 'late_start' ? message(code, { motor, hours }) : message(code, { motor, from: toHours(from), hours }),
      );
    }
    if (pauses > 0) notes.push(message('pauses_excluded', { motor, count: pauses, hours: toHours(paused) }));
    if (rules.running_when.length > 0) {
      if (age === 0 && stopped > 0)
        throw refusal('never_running', { motor, columns: rules.running_when.map((r) => r.column) });
      notes.push(message('running_hours', { motor, running: toHours(age), stopped: toHours(stopped) }));
    }
    // Seconds since 1970 leave a double only a fraction of a microsecond.
    const round = this.timeKind === 'counter' ? Number : (seconds: number) => Number(seconds.toFixed(5));
    const { judge, failedStatus } = pass;
    const log = { judge, end: age, leaps, holes: restarts.length > 0 ? [] : this.holes(), failedStatus, round };
    const found = conclude(motor, log, this.agedEvents());
    return { ...found, lastMoment: pass.timeline.moment, clock: this.clock(), warnings: [...notes, ...found.warnings] };
  }

  /** Where a file seems to be missing. Only a counter that is the age as it stands shows that the motor ran then. */
  private holes(): BlindSpot[] {
    const { name: motor, pass, rules } = this;
    if (this.timeKind !== 'counter' || rules.running_when.length > 0) return [];
    const holes = holesBetween(pass.segments, pass.timeline.meanStep());
    if (holes[0] === undefined) return [];
    const { before, after } = holes[0];
    const warning = message('log_missing', {
      motor,
      other: before.file.name,
      file: after.file.name,
      from: toHours(before.last),
      hours: toHours(after.first - before.last),
      more: holes.length - 1,
    });
    return holes.map((hole) => ({ code: 'log_missing', from: hole.before.last, until: hole.after.first, warning }));
  }

  private clock(): RunningClock | null {
    const { timeline, segments } = this.pass;
    const times = this.timeKind === 'clock' ? { first: segments[0]!.first, last: timeline.time } : this.runningTimes;
    if (times === null) return null;
    const { first, last } = times;
    const gained = timeline.age - timeline.firstAge;
    if (!(last > first && gained > 0)) return null;
    return { last, pace: Math.min(1, gained / (last - first)), step: timeline.meanStep() };
  }
}

/** Times that start again cannot put files in order. */
const startsAnew = (timeKind: LogFile['timeKind'], { restarts }: Rules): boolean =>
  timeKind === 'time_of_day' || (timeKind === 'counter' && restarts === 'add');

/** Without timestamps in every file, the order of their names stands. */
function inCalendarOrder(segments: readonly Segment[]): readonly Segment[] {
  if (segments.some(({ file }) => file.startsAt === undefined)) return segments;
  return segments.toSorted((a, b) => a.file.startsAt! - b.file.startsAt!);
}

function inTimeOrder(segments: readonly Segment[]): Segment[] {
  const openings = new Map(segments.toReversed().map(({ file, first }) => [file, first]));
  const ranks = new Map([...new Set(segments.map(({ file }) => file))].map((file, index) => [file, index]));
  return segments.toSorted(
    (a, b) => openings.get(a.file)! - openings.get(b.file)! || ranks.get(a.file)! - ranks.get(b.file)!,
  );
}
