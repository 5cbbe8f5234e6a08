const SHORTEST_PAUSE = 3600;
const STEPS_IN_A_PAUSE = 10;
/** Steps up to this cannot raise the length of a pause, so they are only counted. */
const SHORT_STEP = SHORTEST_PAUSE / STEPS_IN_A_PAUSE;
/** Wider than the rounding of seconds since 1970, and narrower than any step. */
const SAME_MOMENT = 1e-5;

/** Age that a counter gained between two samples, or before the first. */
export interface Leap {
  readonly code: 'late_start' | 'time_jump';
  readonly from: number;
  readonly step: number;
}

/** Turns a motor's times, in order, into ages. All are in seconds. */
export class Timeline {
  age = 0;
  /** The age at the first sample. */
  firstAge = 0;
  /** The time of the last sample. */
  time = -Infinity;
  paused = 0;
  pauses = 0;
  stopped = 0;
  /** The age at each watched moment at which there was a sample. */
  readonly watchedAges = new Map<number, number>();
  private readonly watched: readonly number[];
  private restarted = 0;
  private shift = 0;
  private shortSteps = 0;
  private longestShortStep = 0;
  private counterSteps = 0;
  private longest = { step: 0, from: 0 };
  private readonly longSteps: number[] = [];
  private readonly clock: boolean;
  private readonly pause: number;

  /** @param pause a clock's step that is longer than this does not count */
  constructor(clock: boolean, pause = SHORTEST_PAUSE, watched: readonly number[] = []) {
    this.watched = watched;
    this.clock = clock;
    this.pause = clock ? pause : Infinity;
  }

  /** The time of the last sample, carried on over restarts. Unlike its age, it depends on no pause and no stop. */
  get moment(): number {
    return this.time + this.restarted;
  }

  /**
   * @param running whether the step began at a running sample
   * @returns the age at `time`. A `time` before the last one is a restart.
   */
  advance(time: number, running: boolean): number {
    const step = time - this.time;
    if (step >= 0 && step <= SHORT_STEP && step <= this.pause && running) this.countShort(step);
    else this.advanceUnusually(time, step, running);
    this.time = time;
    this.age = time + this.shift;
    if (this.watched.length > 0) this.noteWatched();
    return this.age;
  }

  /**
   * The length of a pause by the rule (over 1 hour and over 10 median steps), if that would change an age.
   * The median is known only at the end, so a slowly sampled log is judged a second time.
   */
  correctedPause(): number | null {
    const long = this.longSteps.toSorted((a, b) => a - b);
    const total = this.shortSteps + long.length;
    const sorted = (rank: number) => long[rank - this.shortSteps] ?? this.longestShortStep;
    const median = (sorted((total - 1) >> 1) + sorted(total >> 1)) / 2;
    const pause = Math.max(SHORTEST_PAUSE, STEPS_IN_A_PAUSE * median);
    return long.some((step) => step > pause !== step > this.pause) ? pause : null;
  }

  /**
   * Where a counter gained over a tenth of the age, and a hundred of its usual steps, with no sample to show for it.
   * That is a lost file, a slip, or the meter of a bench that ran before the motor came.
   */
  leaps(): Leap[] {
    const steps = this.shortSteps + this.counterSteps;
    const logged = this.age - this.firstAge;
    const isLeap = (step: number, usual: number) => step > this.age / 10 && step > 100 * usual;
    const { step, from } = this.longest;
    const jumps = steps > 1 && isLeap(step, (logged - step) / (steps - 1));
    const startsLate = steps > 0 && isLeap(this.firstAge, jumps ? (logged - step) / (steps - 1) : logged / steps);
    return [
      ...(startsLate ? [{ code: 'late_start', from: 0, step: this.firstAge } as const] : []),
      ...(jumps ? [{ code: 'time_jump', from, step } as const] : []),
    ];
  }

  private noteWatched(): void {
    for (const moment of this.watched)
      if (Math.abs(moment - this.moment) < SAME_MOMENT) this.watchedAges.set(moment, this.age);
  }

  /** The mean step of age between samples. */
  meanStep(): number {
    return (this.age - this.firstAge) / Math.max(1, this.shortSteps + this.counterSteps + this.longSteps.length);
  }

  private countShort(step: number): void {
    if (step > 0) this.shortSteps++;
    if (step > this.longestShortStep) this.longestShortStep = step;
  }

  private advanceUnusually(time: number, difference: number, running: boolean): void {
    if (difference === Infinity) {
      this.shift = this.clock ? -time : 0;
      this.firstAge = time + this.shift;
      return;
    }
    const step = difference >= 0 ? difference : this.clock ? 0 : time;
    if (difference < 0) this.restarted += step - difference;
    if (step <= SHORT_STEP) this.countShort(step);
    else if (this.clock) this.longSteps.push(step);
    else {
      this.counterSteps++;
      if (running && step > this.longest.step) this.longest = { step, from: this.age };
    }
    if (step > this.pause) {
      this.paused += step;
      this.pauses++;
    } else if (!running) this.stopped += step;
    const counted = step <= this.pause && running;
    if (!counted || difference < 0) this.shift = this.age + (counted ? step : 0) - time;
  }
}
