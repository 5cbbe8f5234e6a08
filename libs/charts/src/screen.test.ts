import { expect, test } from '@jest/globals';
import { DARK, styleAt } from './drawing/style.ts';
import { agesChart, CHARTS, historyChart, restyled } from './index.ts';
import { compared, lives } from './testing/analyses.ts';

const confidence = { level: 0.9, sides: 'two' };
const point = (at, estimate, status = 'draft') => ({
  at,
  pick: at,
  status,
  estimate,
  lower: 500,
  upper: null,
  confidence,
});
const history = (label, points) =>
  historyChart(
    {
      name: 'B10',
      unit: 'h',
      lines: [{ label, points }],
      across: { domain: [0, 5], ticks: [] },
      level: null,
      hasKey: true,
    },
    { language: 'en' },
  );
const rowsOf = (spec, type) =>
  spec.layer[0].layer.filter(({ mark }) => mark.type === type).map(({ data }) => data.values);

test('a history draws its line through estimates alone, and not through a withdrawn fit', () => {
  const spec = history('A', [point(1, null), point(2, 1000), point(3, 9000, 'withdrawn'), point(4, 1200, 'approved')]);
  expect(rowsOf(spec, 'line')[0].map(({ y }) => y)).toEqual([1000, 1200]);
  expect(
    rowsOf(spec, 'point')
      .at(-1)
      .map(({ pick }) => pick),
  ).toEqual([1, 2, 3, 4]);
  expect(history('A', [])).toBeNull();
});

test('the key of a history gives each confidence that its band has', () => {
  const oneSided = { ...point(3, 900), confidence: { level: 0.8, sides: 'lower' } };
  const spec = history('A', [point(1, 1000), point(2, 1100), oneSided]);
  expect(spec.params.at(-1).value).toEqual(['A', '90% two-sided bounds', '80% lower bound']);
});

test('a history leaves room below a life that has no lower bound', () => {
  const spec = history('A', [{ ...point(1, 490), lower: null, upper: 530 }]);
  expect(spec.layer[0].encoding.y.scale.domain[0]).toBeLessThan(100);
});

test("restyling gives a design its own look on dark, and leaves users' text alone", () => {
  const spec = restyled(history('white', [point(1, 1000), point(2, 1100)]), {
    styles: [styleAt(1)],
    isDark: true,
    font: 'serif',
  });
  expect(spec.background).toBe(DARK.paper);
  expect(spec.params.at(-1).value[0]).toBe('white');
  const { fill, shape } = spec.layer[0].layer.find(({ mark }) => mark.type === 'point').mark;
  expect([fill, shape]).toEqual([DARK.colours.get(styleAt(1).colour), 'square']);
});

test('suspensions are stacked on the failures of their span', () => {
  const bins = [
    { from: 0, until: 10, failures: 2, suspensions: 5 },
    { from: 10, until: 20, failures: 0, suspensions: 0 },
  ];
  expect(rowsOf(agesChart(bins, 'h', { language: 'en' }), 'rect')).toMatchObject([
    [{ y2: 0, y: 2 }],
    [{ y2: 2, y: 7 }],
  ]);
});

test('on a phone, the B-lives name their designs in the key, which then has the whole width', () => {
  const { analysis } = compared(['Traction Gen 1', 'Traction Gen 2'].map((name) => [name, lives(6, 2, 500)]));
  const labelsAt = (width) => {
    const { params } = CHARTS.lives(analysis, { language: 'en', width });
    return ['yLabels', 'keyLabels'].map((name) => params.find((param) => param.name === name).value[0]);
  };
  expect(labelsAt(670)).toEqual(['B1 · Traction Gen 1', '90% two-sided bounds']);
  expect(labelsAt(300)).toEqual(['B1', 'Traction Gen 1']);
});
