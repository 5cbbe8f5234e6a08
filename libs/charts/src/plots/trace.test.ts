import { expect, test } from '@jest/globals';
import { record, traceOf } from '../testing/analyses.ts';
import { layersOf } from '../testing/drawn.ts';
import { traceChart } from './trace.ts';

const OPTIONS = { language: 'en' } as const;

test('keeps a spike, and breaks the line where nothing was judged', () => {
  const { rows } = layersOf(traceChart(traceOf('M1'), undefined, OPTIONS), 'line')[0]!;
  expect(rows.find(({ x }) => x === 30)!.y).toBe(240);
  expect(rows.filter(({ x }) => x >= 59 && x <= 61).map(({ piece }) => piece)).toEqual([0, 1]);
});

test('marks a failure only on the channel that caused it', () => {
  const marks = (mode: string) =>
    layersOf(traceChart(traceOf('M1'), record(30, { mode }), OPTIONS), 'point').flatMap(({ rows }) => rows);
  expect(marks('vibration+temperature')).toEqual([{ x: 30, y: 180 }]);
  expect(marks('vibration')).toEqual([]);
});

test('shows a ratio and its threshold both in percent', () => {
  const points = [0, 1].map((age) => ({ age, min: 0.01, max: 0.02 }));
  const spec = traceChart({ motor: 'M1', condition: 'current_imbalance', threshold: 0.15, points }, undefined, OPTIONS);
  expect([layersOf(spec, 'line')[0]!.rows[0]!.y, layersOf(spec, 'rule')[0]!.rows[0]!.y]).toEqual([2, 15]);
});
