/** In seconds. */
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

export const newTimeline = (isClock: boolean, pause: number | undefined, watched: readonly number[]) => ({
  isClock,
  /** A step that is longer than this is a pause, and adds no age. */
  pause: isClock ? (pause ?? SHORTEST_PAUSE) : Infinity,
  /** The time and the age of the last sample, and what is added to a time to give its age. */
  time: -Infinity,
  age: 0,
  shift: 0,
  firstAge: 0,
  /** What restarts have taken off the time. */
  restarted: 0,
  pauses: 0,
  paused: 0,
  /** The time outside `running_when`. */
  stopped: 0,
  shortSteps: 0,
  longestShortStep: 0,
  /** A clock's long steps are kept, for their median. Of a counter's, only the number and the longest are. */
  longClockSteps: [] as number[],
  longCounterSteps: 0,
  longestCounterStep: { from: 0, step: 0 },
  /** The moments that events name, and the age at each of them that had a sample. */
  watched,
  watchedAges: new Map<number, number>(),
});

/** Turns a motor's times, in order, into ages. All are in seconds. */
export type Timeline = ReturnType<typeof newTimeline>;

/** The time of the last sample, carried on over restarts. Unlike its age, it depends on no pause and no stop. */
export const momentOf = ({ time, restarted }: Timeline): number => time + restarted;

/**
 * Goes on to the next sample. A `time` before the last one is a restart.
 * @param wasRunning whether the step began at a running sample
 */
export function advance(timeline: Timeline, time: number, wasRunning: boolean): void {
  const step = time - timeline.time;
  if (step >= 0 && step <= SHORT_STEP && step <= timeline.pause && wasRunning) countShortStep(timeline, step);
  else advanceUnusually(timeline, time, wasRunning);
  timeline.time = time;
  timeline.age = time + timeline.shift;
  if (timeline.watched.length > 0) noteWatchedAges(timeline);
}

function countShortStep(timeline: Timeline, step: number): void {
  if (step > 0) timeline.shortSteps++;
  if (step > timeline.longestShortStep) timeline.longestShortStep = step;
}

function countStep(timeline: Timeline, step: number, wasRunning: boolean): void {
  if (step <= SHORT_STEP) {
    countShortStep(timeline, step);
  } else if (timeline.isClock) {
    timeline.longClockSteps.push(step);
  } else {
    timeline.longCounterSteps++;
    if (wasRunning && step > timeline.longestCounterStep.step)
      timeline.longestCounterStep = { from: timeline.age, step };
  }
}

/** For the first sample, a restart, a long step, or a step while stopped. */
function advanceUnusually(timeline: Timeline, time: number, wasRunning: boolean): void {
  if (timeline.time === -Infinity) {
    timeline.shift = timeline.isClock ? -time : 0;
    timeline.firstAge = time + timeline.shift;
    return;
  }
  const difference = time - timeline.time;
  const isRestart = difference < 0;
  let step = difference;
  if (isRestart) {
    // A counter starts again from zero. A clock that is set back says nothing of the time that passed.
    step = timeline.isClock ? 0 : time;
    timeline.restarted += step - difference;
  }
  countStep(timeline, step, wasRunning);
  const isPause = step > timeline.pause;
  if (isPause) {
    timeline.paused += step;
    timeline.pauses++;
  } else if (!wasRunning) {
    timeline.stopped += step;
  }
  if (isPause || !wasRunning) timeline.shift = timeline.age - time;
  else if (isRestart) timeline.shift = timeline.age + step - time;
}

function noteWatchedAges(timeline: Timeline): void {
  for (const moment of timeline.watched) {
    if (Math.abs(moment - momentOf(timeline)) < SAME_MOMENT) timeline.watchedAges.set(moment, timeline.age);
  }
}

/** The mean step of age between samples. */
export const meanStep = ({ age, firstAge, shortSteps, longCounterSteps, longClockSteps }: Timeline): number =>
  (age - firstAge) / Math.max(1, shortSteps + longCounterSteps + longClockSteps.length);

/**
 * The length of a pause by the rule (over 1 hour and over 10 median steps), if that would change an age.
 * The median is known only at the end, so a slowly sampled log is judged a second time.
 */
export function correctedPause({ longClockSteps, shortSteps, longestShortStep, pause }: Timeline): number | null {
  const long = longClockSteps.toSorted((a, b) => a - b);
  const total = shortSteps + long.length;
  const stepOfRank = (rank: number) => long[rank - shortSteps] ?? longestShortStep;
  const median = (stepOfRank((total - 1) >> 1) + stepOfRank(total >> 1)) / 2;
  const corrected = Math.max(SHORTEST_PAUSE, STEPS_IN_A_PAUSE * median);
  return long.some((step) => step > corrected !== step > pause) ? corrected : null;
}

/**
 * Where a counter gained over a tenth of the age, and a hundred of its usual steps, with no sample to show for it.
 * That is a lost file, a slip, or the meter of a bench that ran before the motor came.
 */
export function leapsOf({ age, firstAge, shortSteps, longCounterSteps, longestCounterStep }: Timeline): Leap[] {
  const steps = shortSteps + longCounterSteps;
  const logged = age - firstAge;
  const isLeap = (step: number, usualStep: number) => step > age / 10 && step > 100 * usualStep;
  const meanOfOthers = (logged - longestCounterStep.step) / (steps - 1);
  const jumps = steps > 1 && isLeap(longestCounterStep.step, meanOfOthers);
  const startsLate = steps > 0 && isLeap(firstAge, jumps ? meanOfOthers : logged / steps);
  const leaps: Leap[] = [];
  if (startsLate) leaps.push({ code: 'late_start', from: 0, step: firstAge });
  if (jumps) leaps.push({ code: 'time_jump', ...longestCounterStep });
  return leaps;
}
