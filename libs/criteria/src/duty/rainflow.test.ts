import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { addToRainflow, residueOf } from './rainflow.ts';

/** Pairs of a range and its count, by range. */
function cyclesOf(signal) {
  const counts = new Map();
  const rainflow = { reversals: [] };
  const halves = [signal.slice(0, 7), signal.slice(7)].map((part) => addToRainflow(rainflow, Float64Array.from(part)));
  for (const closed of [...halves, residueOf(rainflow)]) {
    for (const [index, range] of closed.ranges.entries())
      counts.set(range, (counts.get(range) ?? 0) + closed.counts[index]);
  }
  return [...counts].sort(([a], [b]) => a - b);
}

const signals = fc.array(fc.integer({ min: -20, max: 20 }), { minLength: 2, maxLength: 80, size: 'max' });

test('the worked example of ASTM E1049, figure 6', () => {
  const expected = { 3: 0.5, 4: 1.5, 6: 0.5, 8: 1, 9: 0.5 };
  expect(Object.fromEntries(cyclesOf([-2, 1, -3, 5, -1, 3, -4, 4, -2]))).toEqual(expected);
});

test('the cycles cover the path of the signal, and the largest spans its extremes', () => {
  fc.assert(
    fc.property(signals, (signal) => {
      const cycles = cyclesOf(signal);
      const path = signal.slice(1).reduce((sum, value, index) => sum + Math.abs(value - signal[index]), 0);
      expect(cycles.reduce((sum, [range, count]) => sum + 2 * range * count, 0)).toBe(path);
      expect(cycles.at(-1)?.[0] ?? 0).toBe(Math.max(...signal) - Math.min(...signal));
    }),
  );
});

test('mirroring, reversing or sampling more finely changes no cycle', () => {
  fc.assert(
    fc.property(signals, (signal) => {
      const finer = signal.flatMap((value, index) => [(value + (signal[index - 1] ?? value)) / 2, value, value]);
      for (const other of [signal.map((value) => 7 - value), signal.toReversed(), finer]) {
        expect(cyclesOf(other)).toEqual(cyclesOf(signal));
      }
    }),
  );
});

test('a swing that dies away for ever is counted whole, in bounded memory', () => {
  const rainflow = { reversals: [] };
  const signal = Array.from({ length: 6000 }, (_, index) => (index % 2 ? 1 : -1) * (6000 - index));
  addToRainflow(rainflow, Float64Array.from(signal));
  expect(rainflow.reversals.length).toBeLessThanOrEqual(4096);
  expect(cyclesOf(signal).map(([, count]) => count)).toEqual(Array(5999).fill(0.5));
});
