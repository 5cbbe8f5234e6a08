import type { LogSample, Points } from './log-sample.ts';

/** Samples with more distinct times than this are condensed. */
const MOST_POINTS = 10_000;

/**
 * Replaces the sorted points in each stretch of `width` by the two that keep their count, mean, variance and skewness
 * (a two-point Gauss rule). The relative error of Σ count·exp(β·x) is then under (β·width)⁴/1000. The last point stays.
 */
export function condense({ logs, counts }: Points, width: number): Points {
  const keptLogs: number[] = [];
  const keptCounts: number[] = [];
  for (let from = 0, to = 0; from < logs.length; from = to) {
    const left = logs[from]!;
    let total = 0;
    let first = 0;
    let second = 0;
    let third = 0;
    do {
      const offset = logs[to]! - left;
      const count = counts[to]!;
      total += count;
      first += count * offset;
      second += count * offset * offset;
      third += count * offset * offset * offset;
      to++;
    } while (to < logs.length - 1 && logs[to]! - left <= width);
    const mean = first / total;
    const variance = second / total - mean * mean;
    if (to - from <= 2 || !(variance > 1e-8 * mean * mean)) {
      for (let i = from; i < to; i++) {
        keptLogs.push(logs[i]!);
        keptCounts.push(counts[i]!);
      }
      continue;
    }
    const lean = (third / total - 3 * mean * variance - mean ** 3) / (2 * variance);
    const reach = Math.sqrt(lean * lean + variance);
    keptLogs.push(left + mean + lean - reach, left + mean + lean + reach);
    keptCounts.push((total * (reach + lean)) / (2 * reach), (total * (reach - lean)) / (2 * reach));
  }
  return { logs: Float64Array.from(keptLogs), counts: Float64Array.from(keptCounts) };
}

/**
 * A large sample as a few thousand weighted points with the same likelihood, to ten digits, near the shape that
 * `shapeOf` finds in it. Every later pass over the data then costs the same for a million records as for a thousand.
 */
export function condenseSample(data: LogSample, shapeOf: (data: LogSample) => number | undefined): LogSample {
  const { failed, suspended, entered } = data;
  if (failed.logs.length + suspended.logs.length + entered.logs.length <= MOST_POINTS) return data;
  let width = -Math.min(failed.logs[0] ?? 0, suspended.logs[0] ?? 0, entered.logs[0] ?? 0) / 2048;
  for (;;) {
    const condensed = {
      ...data,
      failed: condense(failed, width),
      suspended: condense(suspended, width),
      entered: condense(entered, width),
    };
    const shape = shapeOf(condensed);
    if (shape === undefined) return data;
    if (shape * width <= 0.02) return condensed;
    width = 0.01 / shape;
  }
}
