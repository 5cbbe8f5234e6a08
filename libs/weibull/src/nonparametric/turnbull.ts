import type { LogSample } from '../samples/log-sample.ts';

/** `count` units that failed in one of the Turnbull intervals from `from` up to, but not including, `to`. */
interface Span {
  from: number;
  to: number;
  readonly count: number;
}

/** The kinds of a record's ends, in the order in which they are sorted at one time. */
const EXACT = 0;
const RIGHT = 1;
const LEFT = 2;

/** Turnbull's innermost intervals, each a left end followed at once by a right end, and those that each record spans. */
function innermost({ failed, suspended, intervals }: LogSample): { ends: number[]; spans: Span[] } {
  const marks: { x: number; kind: number; span: Span }[] = [];
  const spans: Span[] = [];
  const add = (left: number, kind: number, right: number, count: number): void => {
    const span = { from: 0, to: 0, count };
    spans.push(span);
    marks.push({ x: left, kind, span }, { x: right, kind: RIGHT, span });
  };
  failed.logs.forEach((x, i) => add(x, EXACT, x, failed.counts[i]!));
  suspended.logs.forEach((x, i) => add(x, LEFT, Infinity, suspended.counts[i]!));
  for (const { start, end, count } of intervals) add(start, LEFT, end, count);
  marks.sort((a, b) => (a.x === b.x ? a.kind - b.kind : a.x - b.x));
  const ends: number[] = [];
  marks.forEach(({ x, kind, span }, i) => {
    if (kind === RIGHT && marks[i - 1]!.kind !== RIGHT) ends.push(x);
    span[kind === RIGHT ? 'to' : 'from'] = ends.length;
  });
  return { ends, spans };
}

/** Here and below, `cumulative[j]` is F after the first j innermost intervals. */
const likelihoodOf = (spans: readonly Span[], cumulative: Float64Array): number =>
  spans.reduce((total, { from, to, count }) => total + count * Math.log(cumulative[to]! - cumulative[from]!), 0);

function derivatives(spans: readonly Span[], cumulative: Float64Array) {
  const gradient = new Float64Array(cumulative.length);
  const weights = new Float64Array(cumulative.length);
  for (const { from, to, count } of spans) {
    const chance = cumulative[to]! - cumulative[from]!;
    gradient[to]! += count / chance;
    gradient[from]! -= count / chance;
    weights[to]! += count / chance ** 2;
    weights[from]! += count / chance ** 2;
  }
  return { gradient, weights };
}

/** Shares each record's units among the intervals that it spans, in proportion to their chances. */
function selfConsistencyStep(spans: readonly Span[], cumulative: Float64Array, units: number): Float64Array {
  const { gradient } = derivatives(spans, cumulative);
  const next = new Float64Array(cumulative.length);
  let score = 0;
  for (let j = 1; j < cumulative.length; j++) {
    score -= gradient[j - 1]!;
    next[j] = next[j - 1]! + ((cumulative[j]! - cumulative[j - 1]!) * score) / units;
  }
  return next;
}

/** A diagonal Newton step, made monotone by pooling neighbours. It empties the intervals that should hold nothing. */
function convexMinorantStep(spans: readonly Span[], cumulative: Float64Array): Float64Array {
  const { gradient, weights } = derivatives(spans, cumulative);
  const pools: { from: number; weight: number; value: number }[] = [];
  for (let j = 1; j < cumulative.length - 1; j++) {
    const pool = { from: j, weight: weights[j]!, value: cumulative[j]! + gradient[j]! / weights[j]! };
    while (pools.length > 0 && pools.at(-1)!.value >= pool.value) {
      const last = pools.pop()!;
      pool.value = (pool.value * pool.weight + last.value * last.weight) / (pool.weight + last.weight);
      pool.weight += last.weight;
      pool.from = last.from;
    }
    pools.push(pool);
  }
  let next = cumulative.slice();
  pools.forEach(({ from, value }, i) => next.fill(Math.min(1, Math.max(0, value)), from, pools[i + 1]?.from ?? -1));
  const before = likelihoodOf(spans, cumulative);
  for (let halvings = 0; halvings < 5; halvings++) {
    if (likelihoodOf(spans, next) >= before) return next;
    next = next.map((value, j) => (value + cumulative[j]!) / 2);
  }
  return cumulative;
}

/**
 * Turnbull's nonparametric estimate of F from interval records, by alternating self-consistency and iterative convex
 * minorant steps. It gives the right end of each interval that holds any probability, and F before and after it.
 */
export function turnbull(data: LogSample): { x: number; before: number; after: number }[] {
  const { ends, spans } = innermost(data);
  let cumulative: Float64Array = Float64Array.from({ length: ends.length + 1 }, (_, j) => j / ends.length);
  for (let round = 0; round < 1000; round++) {
    const previous = cumulative;
    cumulative = selfConsistencyStep(spans, convexMinorantStep(spans, cumulative), data.units);
    if (!cumulative.some((value, j) => Math.abs(value - previous[j]!) > 1e-9 * value)) break;
  }
  return ends
    .map((x, j) => ({ x, before: cumulative[j]!, after: Math.min(1, cumulative[j + 1]!) }))
    .filter(({ x, before, after }) => x < Infinity && after - before > 1e-4 / data.units);
}
