import type { Trace } from '@motorlife/domain';
import { SAME_AGE, toHours } from '../log/log.ts';
import type { Summary } from './reducer.ts';

interface Bucket {
  readonly index: number;
  /** The age at its greatest value. */
  age: number;
  min: number;
  max: number;
}

interface State {
  /** Samples outside these ages are passed over. */
  readonly from: number;
  readonly until: number;
  /** The seconds that each bucket spans. */
  width: number;
  /** One for each gauge, or none if no traces are wanted. */
  readonly series: { readonly heading: Omit<Trace, 'points'>; buckets: Bucket[] }[];
}

const MOST_BUCKETS = 400;

/** Merges values into the last bucket, or into a new one after it. NaN changes no extreme. */
function merge(buckets: Bucket[], index: number, age: number, min: number, max: number): void {
  let bucket = buckets.at(-1);
  if (bucket?.index !== index) {
    bucket = { index, age, min: Infinity, max: -Infinity };
    buckets.push(bucket);
  }
  if (min < bucket.min) bucket.min = min;
  if (max > bucket.max) {
    bucket.max = max;
    bucket.age = age;
  }
}

function doubleWidth(state: State): void {
  state.width *= 2;
  for (const series of state.series) {
    const wider: Bucket[] = [];
    for (const { index, age, min, max } of series.buckets) merge(wider, index >> 1, age, min, max);
    series.buckets = wider;
  }
}

const shown = (value: number): number | null => (Number.isFinite(value) ? Number(value.toPrecision(6)) : null);

/** For charts: each condition's least and greatest value in each of a few equal spans of age, which grow with the log. */
export const traces: Summary<State, readonly Trace[]> = {
  start({ motor: { name, rules }, gauges }) {
    const [from, until] = rules.trace_ages ?? [0, Infinity];
    const headings = gauges.map(({ condition }) => ({
      motor: name,
      condition: condition.type,
      threshold: condition.threshold,
    }));
    return {
      from: Math.max(0, 3600 * from - SAME_AGE),
      until: 3600 * until + SAME_AGE,
      width: 2 ** -20,
      series: rules.traces ? headings.map((heading) => ({ heading, buckets: [] })) : [],
    };
  },

  skipsUntil: ({ series }) => (series.length > 0 ? -Infinity : Infinity),

  add(state, { age, gauges }) {
    const { series, from } = state;
    if (series.length === 0 || age < from || age > state.until) return;
    while (age - from >= state.width * MOST_BUCKETS) doubleWidth(state);
    const bucket = Math.floor((age - from) / state.width);
    for (let index = 0; index < series.length; index++) {
      const gauge = gauges[index]!;
      const value = gauge.isJudged ? gauge.value : NaN;
      merge(series[index]!.buckets, bucket, age, value, value);
    }
  },

  finish: ({ series }) =>
    series.map(({ heading, buckets }) => ({
      ...heading,
      points: buckets.map(({ age, min, max }) => ({ age: toHours(age), min: shown(min), max: shown(max) })),
    })),
};
