import { expect, test } from '@jest/globals';
import type { Analysis } from '@motorlife/analysis';
import { CHARTS } from '../analysis-charts.ts';
import { pointAt } from '../curves/curve-lines.ts';
import { weibullPaper } from '../drawing/paper.ts';
import { fitOf, lives, record, SURVIVORS } from '../testing/analyses.ts';
import { layersOf } from '../testing/drawn.ts';

const { fractionAt, heightOf } = weibullPaper();
const chartOf = (analysis: Analysis) => CHARTS.probability(analysis, { language: 'en' });

test("failures stand at Benard's ranks on Weibull paper", () => {
  const [{ rows } = { rows: [] }] = layersOf(chartOf(fitOf([record(100), record(200), record(400)])), 'point');
  expect(rows.map(({ x }) => x)).toEqual([100, 200, 400]);
  rows.forEach(({ y }, i) => expect(fractionAt(y)).toBeCloseTo((i + 0.7) / 3.4, 12));
});

test('the line has the slope β, and is dashed from the longest time on', () => {
  const analysis = fitOf(lives(12, 2, 5000, 3000));
  const [solid, dashed] = layersOf(chartOf(analysis), 'line');
  const first = solid!.rows[0]!;
  const last = solid!.rows.at(-1)!;
  expect((last.y - first.y) / Math.log(last.x / first.x)).toBeCloseTo(analysis.result.shape.estimate!, 9);
  expect([last.x, dashed!.rows[0]!.x]).toEqual([3000, 3000]);
  expect([solid!.strokeDash, dashed!.strokeDash]).toEqual([undefined, expect.anything()]);
});

test('the band crosses the 10% line at the bounds of B10', () => {
  const analysis = fitOf(lives(12, 2, 5000, 6000));
  const { rows } = layersOf(chartOf(analysis), 'area')[0]!;
  const { lower, upper } = analysis.model.bLife(10);
  expect(pointAt(rows, lower!, 'log')!.y).toBeCloseTo(heightOf(0.1), 2);
  expect(
    pointAt(
      rows.map(({ x2, y }) => ({ x: x2!, y })),
      upper!,
      'log',
    )!.y,
  ).toBeCloseTo(heightOf(0.1), 2);
});

test('with no failure it draws the lower bound and the suspensions, and no fit', () => {
  const analysis = fitOf(SURVIVORS, { shape: 2 });
  const spec = chartOf(analysis);
  const lines = layersOf(spec, 'line');
  expect(lines).toHaveLength(1);
  expect(pointAt(lines[0]!.rows, analysis.model.bLife(10).lower!, 'log')!.y).toBeCloseTo(heightOf(0.1), 9);
  expect(layersOf(spec, 'area')).toEqual([]);
  expect(layersOf(spec, 'point').map(({ rows }) => rows.map(({ x }) => x))).toEqual([[3000]]);
});

test('a bracket stands at the bound that decided a verdict, and at none that was overruled', () => {
  const isMarked = (analysis: Analysis, life: number) =>
    layersOf(chartOf(analysis), 'point').some(({ rows }) => rows.some(({ x, y }) => x === life && y === heightOf(0.1)));
  const met = fitOf(SURVIVORS, { shape: 2, target: 'b10=1500' });
  const missed = fitOf(lives(12, 2, 5000, 6000), { target: 'b10=9000' });
  const early = [300, 600, 900].map((time) => record(time));
  const barred = fitOf([...early, record(6000, { status: 'suspended', count: 12 })], { shape: 1, target: 'b10=1000' });
  expect(isMarked(met, met.result.target!.lower!)).toBe(true);
  expect(isMarked(missed, missed.result.target!.upper!)).toBe(true);
  expect(isMarked(barred, barred.result.target!.lower!)).toBe(false);
});
