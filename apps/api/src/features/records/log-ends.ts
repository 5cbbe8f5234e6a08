import { criteriaOf, parseSettings, type CriteriaSettings } from '@motorlife/domain';
import { groupsOf, type NewEvent, type TrailImport } from '@motorlife/evidence';
import { InputError, type Message } from '@motorlife/messages';
import { MOST_TIMES_THE_LOG } from '@motorlife/runner';
import type { Judge } from '../detection/judgings.ts';

/** Under these no channel is read, so a log's end is found even if its sensors cannot be judged. */
const TIMES_ONLY: CriteriaSettings = {
  ...criteriaOf(parseSettings()),
  failure_criteria: { mode: 'or', conditions: [] },
};

const endMark = (motorSerial: string) =>
  ({
    motorSerial,
    event: 'failed',
    time: null,
    until: null,
    channel: null,
    mode: null,
    line: null,
    addedIn: 0,
  }) as const;

/** Where the logs of a dataset end. A motor's logs are read when it is first asked about. */
export class LogEnds {
  private readonly ends = new Map<string, { hours: number; moment: number }>();
  private readonly refusals = new Map<string, Message>();
  private readonly motors: readonly string[];
  private longestHours: number | undefined;

  constructor(
    private readonly files: readonly TrailImport[],
    private readonly judge: Judge,
  ) {
    this.motors = [...new Set(files.flatMap(({ log }) => log?.motors ?? []))];
  }

  read(motors: readonly string[]): void {
    const unread = new Set(motors.filter((motor) => !this.ends.has(motor) && !this.refusals.has(motor)));
    if (unread.size === 0) return;
    const groups = groupsOf(this.files, this.motors.map(endMark));
    const wanted = groups.filter((group) => group.motors.some((motor) => unread.has(motor)));
    for (const { judged, refusals } of this.judge(wanted, TIMES_ONLY)) {
      for (const { detection } of judged.motors)
        this.ends.set(detection.motor, { hours: detection.loggedHours, moment: detection.lastMoment! });
      for (const [motor, why] of refusals) this.refusals.set(motor, why);
    }
  }

  /** A mark with no age stands at its motor's last sample, and stays there when the log grows. */
  pinned<Mark extends NewEvent>(mark: Mark): Mark {
    if (mark.event === 'ignore' || mark.time !== null) return mark;
    this.read([mark.motorSerial]);
    const why = this.refusals.get(mark.motorSerial);
    if (why) throw new InputError(why);
    const end = this.ends.get(mark.motorSerial);
    return end ? { ...mark, time: end.hours, moment: end.moment } : mark;
  }

  /** The age at which its motor's log ends, if the mark is too far beyond every log to be true. Otherwise null. */
  loggedHoursIfImpossible({ motorSerial: motor, event, time }: NewEvent): number | null {
    if (event === 'ignore' || time === null) return null;
    this.read([motor]);
    const end = this.ends.get(motor);
    if (!end || time <= MOST_TIMES_THE_LOG * end.hours) return null;
    return time <= MOST_TIMES_THE_LOG * this.longestLog() ? null : end.hours;
  }

  /** In hours. */
  longestLog(): number {
    if (this.longestHours !== undefined) return this.longestHours;
    this.read(this.motors);
    this.longestHours = [...this.ends.values()].reduce((longest, { hours }) => Math.max(longest, hours), 0);
    return this.longestHours;
  }
}
