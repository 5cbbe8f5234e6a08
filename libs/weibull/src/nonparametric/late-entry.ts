import type { LogSample } from '../samples/log-sample.ts';

/** A step of an estimate of F, at x = ln(t/origin). */
export interface Step {
  readonly x: number;
  readonly before: number;
  readonly after: number;
}

/**
 * F where units came under watch at different ages, from the cumulative hazard of Nelson and Aalen. The product-limit
 * estimate would fall to 0 for good wherever all of a few units at risk fail. A failure in an interval is placed at its
 * end, and its unit is at risk until then.
 * @param hazardAtEntry the cumulative hazard at the earliest entry, if no unit was watched before it
 */
export function stepsWithEntries(data: LogSample, hazardAtEntry: number): Step[] {
  const { failed, suspended, intervals, entered } = data;
  const failures = [
    ...Array.from(failed.logs, (x, i) => ({ x, count: failed.counts[i]! })),
    ...intervals.map(({ end, count }) => ({ x: end, count })),
  ].sort((a, b) => a.x - b.x);
  const steps: Step[] = [];
  let atRisk = entered.counts.reduce((units, count) => units - count, data.units);
  let hazard = hazardAtEntry;
  let nextEntry = 0;
  let nextSuspension = 0;
  for (const { x, count } of failures) {
    for (; entered.logs[nextEntry]! <= x; nextEntry++) atRisk += entered.counts[nextEntry]!;
    for (; suspended.logs[nextSuspension]! < x; nextSuspension++) atRisk -= suspended.counts[nextSuspension]!;
    const before = steps.at(-1)?.x === x ? steps.pop()!.before : -Math.expm1(-hazard);
    // Tied failures leave the units at risk one by one, which this logarithm sums.
    hazard += count === 1 ? 1 / atRisk : Math.log((atRisk + 0.5) / (atRisk - count + 0.5));
    atRisk -= count;
    steps.push({ x, before, after: -Math.expm1(-hazard) });
  }
  return steps;
}
