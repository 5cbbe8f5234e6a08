import type { Sample } from '../samples/sample.ts';
import type { Summary } from './reducer.ts';

const MOST_POINTS = 128;
const FEWEST_POINTS = 4;
/** With fewer points than this, a median that was taken before they were thinned is the better one. */
const ENOUGH_POINTS = 16;
/** In seconds. It keeps the rounding of an age from letting the sample after a point pass unseen. */
const MARGIN = 1e-3;

const newState = ({ gauges }: Sample) => ({
  /** The position of the first temperature condition's gauge, or -1. */
  gauge: gauges.findIndex(({ condition }) => condition.type === 'temperature'),
  /** The temperature at `count` ages that lie `spacing` seconds apart, from `start` on. */
  points: new Float32Array(MOST_POINTS),
  count: 0,
  spacing: 1,
  start: NaN,
  latest: NaN,
  /** For a failure long before the log's end: the medians over the first 128, 256, 512, … seconds. */
  earlyMedians: [] as number[],
});

type State = ReturnType<typeof newState>;

const nextPointAge = ({ start, count, spacing }: State): number => start + count * spacing;

const medianOfFirst = ({ points }: State, count: number): number =>
  Number(points.slice(0, count).sort()[count >> 1]!.toFixed(1));

function dropEveryOtherPoint(state: State): void {
  state.earlyMedians.push(medianOfFirst(state, state.count));
  state.count /= 2;
  state.spacing *= 2;
  for (let index = 0; index < state.count; index++) state.points[index] = state.points[2 * index]!;
}

/**
 * The temperature at which a motor runs, in °C: the median over the first half of its age, or null where too little of
 * that was seen. It notes the temperature at evenly spaced ages, so it needs only the samples around those.
 */
export const operatingTemperature: Summary<State, number | null> = {
  start: newState,

  skipsUntil(state) {
    if (state.gauge < 0) return Infinity;
    return Number.isNaN(state.start) ? 0 : nextPointAge(state) - MARGIN;
  },

  add(state, { age, gauges, isRunning }) {
    if (state.gauge < 0 || !isRunning) return;
    const { isJudged, value } = gauges[state.gauge]!;
    if (!isJudged) return;
    if (Number.isNaN(state.start)) state.start = age;
    while (nextPointAge(state) < age) {
      state.points[state.count] = state.latest;
      state.count++;
      if (state.count === MOST_POINTS) dropEveryOtherPoint(state);
    }
    state.latest = value;
  },

  finish(state, age) {
    const firstHalf = (age - state.start) / 2;
    const count = Math.min(state.count, Math.floor(firstHalf / state.spacing) + 1);
    const earlyMedian = state.earlyMedians[Math.floor(Math.log2(firstHalf / MOST_POINTS))];
    if (count < ENOUGH_POINTS && earlyMedian !== undefined) return earlyMedian;
    return count >= FEWEST_POINTS ? medianOfFirst(state, count) : null;
  },
};
