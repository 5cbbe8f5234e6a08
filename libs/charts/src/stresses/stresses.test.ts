import { expect, test } from '@jest/globals';
import type { Analysis } from '@motorlife/analysis';
import { summaryOf } from '@motorlife/domain';
import { CHARTS } from '../analysis-charts.ts';
import { plotsOf } from '../plot-list.ts';
import { EXAMPLES, lives, OWN_MODELS, RUNNING, underMission } from '../testing/analyses.ts';
import { layersOf } from '../testing/drawn.ts';

const EN = { language: 'en' } as const;
const WORN = lives(3, 2, 1000, Infinity, { levels: { heat: 160, load: 4 } });

test('a unit stands at its own level, with its time carried for the other stresses, and the star at the mission’s life', () => {
  const { analysis } = underMission(WORN, { stress: ['heat=halving:10', 'load=power:3'] });
  const [failures, star] = layersOf(CHARTS.stress(analysis, { ...EN, column: 'load' })!, 'point');
  // At a steady 4 kN, the mission's heat is that of 130 °C, under which life is 8 times that at 160 °C.
  expect(failures!.rows).toEqual(WORN.map(({ time }) => ({ x: Math.log(4), y: expect.closeTo(8 * time, 6) })));
  // The mission's heat and load come together: ⅜·1·2³ + ⅛·4·4³ = 35.
  const { estimate } = summaryOf((analysis as Analysis).result).b10;
  expect(star!.rows).toEqual([{ x: expect.closeTo(Math.log(35) / 3, 9), y: estimate }]);
});

test('the probability plot has the ages that the tests stand for', () => {
  const { analysis } = underMission(WORN, { stress: ['heat=halving:10'] });
  const spec = CHARTS.probability(analysis, EN);
  expect(layersOf(spec, 'point')[0]!.rows.map(({ x }) => x)).toEqual(
    WORN.map(({ time }) => expect.closeTo(8 * time, 6)),
  );
  expect(JSON.stringify(spec)).toContain('Age in the mission (h)');
});

test('the bars are each condition’s share of the time and of the damage, for the mode that is asked for', () => {
  const { analysis } = underMission(RUNNING, OWN_MODELS);
  const barsOf = (mode: string) =>
    layersOf(CHARTS.damage(analysis, { ...EN, mode })!, 'rect').map(({ rows }) => rows.map(({ x2 }) => x2));
  const near = (shares: number[]) => shares.map((share) => expect.closeTo(share, 9));
  expect(barsOf('winding')).toEqual([[0.5, 0.375, 0.125], near([0.125, 0.375, 0.5])]);
  expect(barsOf('bearing')[1]).toEqual(near([0, 3 / 11, 8 / 11]));
  expect(CHARTS.damage(analysis, { ...EN, mode: 'seal' })).toBeNull();
});

test.each(['a factor under a long mission', 'modes of their own with no failure', 'Arrhenius', 'lognormal'])(
  'every plot that is listed for %s can be drawn',
  (name) => {
    const analysis = EXAMPLES[name]!().analysis as Analysis;
    const plots = plotsOf(analysis.result, 'en');
    expect(plots.filter(({ name, column, mode }) => CHARTS[name](analysis, { ...EN, column, mode }) === null)).toEqual(
      [],
    );
    expect(new Set(plots.map(({ title }) => title)).size).toBe(plots.length);
  },
);

test('an Arrhenius result of release 0.1.0, which has no `stress`, has the same charts', () => {
  const analysis = EXAMPLES.Arrhenius!().analysis as Analysis;
  const stored = { ...analysis, result: { ...analysis.result, stress: undefined, parameters: undefined } } as Analysis;
  expect(CHARTS.arrhenius(stored, EN)).toEqual(CHARTS.arrhenius(analysis, EN));
  expect(CHARTS.probability(stored, EN)).toEqual(CHARTS.probability(analysis, EN));
});
