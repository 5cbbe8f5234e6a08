import { expect, test } from '@jest/globals';
import { parseSettings, type LifeRecord } from '@motorlife/domain';
import { modes } from '../kinds/modes/modes.ts';
import { codesOf, failures, fitted, found, OPTIONS, refusalOf, setOf, survivors } from '../testing/sets.ts';

const modesOf = (records: readonly LifeRecord[], raw = {}) =>
  modes.run(setOf(records), parseSettings({ analysis: 'modes', ...raw }), OPTIONS);

/** The expected counts of a million motors inspected every 500 h, under modes of scale 1,000 h. */
function expectedCounts(shapes: readonly number[]): LifeRecord[] {
  const working = (time: number) => 1e6 * Math.exp(-shapes.reduce((sum, shape) => sum + (time / 1000) ** shape, 0));
  const records = shapes.flatMap((shape, mode) =>
    [0, 500, 1000].map((start) => {
      let count = 0;
      for (let time = start + 0.05; time < start + 500; time += 0.1) {
        count += 0.1 * (shape / time) * (time / 1000) ** shape * working(time);
      }
      return found(start, start + 500, { mode: `${mode}`, count: Math.round(count) });
    }),
  );
  return [...records, survivors(1500, Math.round(working(1500)))];
}

test.each([[[2, 2]], [[1, 3]], [[1, 2, 4]]])('inspected modes of shapes %j are recovered without bias', (shapes) => {
  const records = expectedCounts(shapes);
  const { parts, result } = modesOf(records);
  parts.forEach(({ analysis }, i) => {
    expect(analysis.model.shape / shapes[i]!).toBeCloseTo(1, 2);
    expect(analysis.model.scale! / 1000).toBeCloseTo(1, 2);
    expect(analysis.result.sample.units).toBe(result.sample.units);
  });
  expect(codesOf(result)).toEqual(['modes_spread']);
});

test('a target above the true B1 of 70.9 h is missed', () => {
  const { target } = modesOf(expectedCounts([2, 2]), { target: 'b1=75' }).result.system;
  expect([target!.verdict, target!.estimate]).toEqual(['missed', expect.closeTo(70.9, 1)]);
});

test('each temperature of an Arrhenius fit of one mode is spread too', () => {
  const cool = expectedCounts([2, 2]).map((one) => ({ ...one, temperature: 150 }));
  const hot = cool.map((one) => ({ ...one, temperature: 200, time: one.time / 8, start: one.start && one.start / 8 }));
  const { model } = fitted([...cool, ...hot], { analysis: 'arrhenius', use_temperature: 150, mode: '0' });
  expect([model.shape, model.scale! / 1000]).toEqual([expect.closeTo(2, 2), expect.closeTo(1, 2)]);
});

test('one inspection tells no shape, however the failures are spread; with a known one it tells the scale', () => {
  const records = [
    found(0, 100, { mode: 'a', count: 30 }),
    found(0, 100, { mode: 'b', count: 30 }),
    survivors(100, 40),
  ];
  expect(refusalOf(() => fitted(records, { mode: 'a' }))).toBe('inspections_give_no_shape');
  expect(modesOf(records, { shape: 2 }).model.reliability(100).estimate).toBeCloseTo(0.4, 3);
});

test('Monte Carlo of one inspected mode is refused', () => {
  const run = () => fitted(expectedCounts([2, 2]), { mode: '0', monte_carlo: true, iterations: 10 });
  expect(refusalOf(run)).toBe('simulation_of_inspected_modes');
});

const TIMED = [
  ...failures([620, 780, 850], { mode: 'a' }),
  ...failures([500, 700, 1000], { mode: 'b' }),
  survivors(1200, 20),
];

test("the whole motor's target is judged again at other shapes", () => {
  const targetAt = (shape: number) => modesOf(TIMED, { shape, target: 'b10=650' }).result.system.target!;
  const expected = [2, 4.5].map((shape) => ({ shape, verdict: targetAt(shape).verdict, lower: targetAt(shape).lower }));
  expect(targetAt(3).other_shapes).toEqual(expected);
});

test("the whole motor's forecast counts each survivor once", () => {
  const { result, model } = modesOf(TIMED, { horizon: 1500 });
  const { expected_failures, lower, upper } = result.system.forecast![0]!;
  expect(expected_failures).toBeCloseTo(
    20 * (1 - model.reliability(2700).estimate! / model.reliability(1200).estimate!),
    8,
  );
  expect([lower < expected_failures!, expected_failures! < upper, upper <= 20]).toEqual([true, true, true]);
});

test("with one mode, the whole motor's forecast is that mode's", () => {
  const { result, parts } = modesOf(
    TIMED.filter(({ mode }) => mode !== 'b'),
    { horizon: 1500 },
  );
  const [own] = parts[0]!.analysis.result.forecast!;
  expect(result.system.forecast).toEqual([{ ...own, expected_failures: expect.closeTo(own!.expected_failures!, 9) }]);
});
