import { expect, test } from '@jest/globals';
import type { Analysis } from '@motorlife/analysis';
import { normalProbability } from '@motorlife/weibull';
import { CHARTS, probabilityFigure } from '../analysis-charts.ts';
import { DELAYED, ENTERED_LATE, FEW_WEAK, fitOf, lives, record } from '../testing/analyses.ts';
import { layersOf, type Row } from '../testing/drawn.ts';

const chartOf = (analysis: Analysis) => CHARTS.probability(analysis, { language: 'en' });

const parameterOf = ({ result }: ReturnType<typeof fitOf>, name: string): number =>
  result.parameters!.find((parameter) => parameter.name === name)!.estimate!;

/** Of each piece of the solid line. */
function slopesOf(analysis: Analysis): number[] {
  const { rows } = layersOf(chartOf(analysis), 'line')[0]!;
  return rows.slice(1).map((row, i) => (row.y - rows[i]!.y) / Math.log(row.x / rows[i]!.x));
}

const pointsOf = (analysis: Analysis): Row[] =>
  layersOf(chartOf(analysis), 'point').find(({ rows }) => 'tip' in rows[0]!)!.rows;

/** The value of each label of an axis, by that label. */
function ticksOf(analysis: Analysis, axis: 'x' | 'y'): Map<string, number> {
  const { params } = chartOf(analysis) as unknown as { params: { name: string; value: never[] }[] };
  const valuesOf = (name: string) => params.find((param) => param.name === axis + name)!.value;
  return new Map(valuesOf('Labels').map((label, i) => [label, valuesOf('Ticks')[i]!]));
}

test('a lognormal is straight on normal scores, with the slope 1/σ', () => {
  const analysis = fitOf([record(100), record(200), record(400)], { distribution: 'lognormal' });
  for (const slope of slopesOf(analysis)) expect(slope * parameterOf(analysis, 'sigma')).toBeCloseTo(1, 6);
  pointsOf(analysis).forEach(({ y }, i) => expect(normalProbability(y)).toBeCloseTo((i + 0.7) / 3.4, 9));
  expect(CHARTS.contour(analysis, { language: 'en' })).toBeNull();
});

test('a location shifts the line, the points and the target, and the labels stay whole ages', () => {
  const analysis = fitOf(DELAYED, { distribution: 'weibull3', target: ['b10=2100', 'b1=500'] });
  const location = parameterOf(analysis, 'location');
  for (const slope of slopesOf(analysis)) expect(slope).toBeCloseTo(parameterOf(analysis, 'shape'), 6);
  expect(pointsOf(analysis)[0]!.x).toBeCloseTo(DELAYED[0]!.time - location, 6);
  expect(layersOf(chartOf(analysis), 'point').at(-1)!.rows).toEqual([
    { x: 2100 - location, y: Math.log(-Math.log1p(-0.1)) },
  ]);
  const labelled = [...ticksOf(analysis, 'x')].filter(([label]) => label !== '');
  expect(labelled.length).toBeGreaterThan(3);
  for (const [label, place] of labelled) expect(place + location).toBeCloseTo(Number(label.replace(',', '')), 6);
  expect(probabilityFigure(analysis, { language: 'en' }).caption).toContain('A target before γ');
});

test('a defective fraction scales the heights, and the labels count all units', () => {
  const analysis = fitOf(FEW_WEAK, { distribution: 'defective' });
  const heightOf = (failed: number) => Math.log(-Math.log1p(-failed / parameterOf(analysis, 'fraction')));
  for (const slope of slopesOf(analysis)) expect(slope).toBeCloseTo(parameterOf(analysis, 'shape'), 6);
  expect(pointsOf(analysis)[0]!.y).toBeCloseTo(heightOf(0.7 / 400.4), 9);
  expect(ticksOf(analysis, 'y').get('1%')).toBeCloseTo(heightOf(0.01), 9);
});

test('each population of a mixture is a line with its own β', () => {
  const analysis = fitOf([...lives(10, 2, 100), ...lives(25, 5, 4000)], { distribution: 'mixture' });
  const slopes = layersOf(chartOf(analysis), 'line')
    .slice(0, 2)
    .map(({ rows: [from, to] }) => (to!.y - from!.y) / Math.log(to!.x / from!.x));
  expect(slopes).toEqual(['shape_1', 'shape_2'].map((name) => expect.closeTo(parameterOf(analysis, name), 6)));
});

test('units that entered late are plotted above those that failed unseen', () => {
  const analysis = fitOf(ENTERED_LATE);
  const unseen = -Math.expm1(-((3000 / 4000) ** 3));
  expect(-Math.expm1(-Math.exp(pointsOf(analysis)[0]!.y))).toBeCloseTo(unseen, 1);
  const steps = layersOf(CHARTS.reliability(analysis, { language: 'en' }), 'line')[0]!.rows;
  expect(steps[0]).toEqual({ x: 3000, y: expect.closeTo(analysis.model.reliability(3000).estimate!, 9) });
});
