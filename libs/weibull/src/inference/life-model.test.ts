import { expect, test } from '@jest/globals';
import { boundsOf, expectClose, failed, fitOf, suspended } from '../testing/samples.ts';

/** One failure and a known shape put η at that failure. */
const modelOf = (shape: number) => fitOf([failed(1000)], { shape }).model;

test('lives, hazard and density of β = 2, η = 1000', () => {
  const model = modelOf(2);
  expectClose(
    [model.mttf().estimate, model.bLife(50).estimate, model.hazardRate(500).estimate, model.density(500)],
    [500 * Math.sqrt(Math.PI), 1000 * Math.sqrt(Math.LN2), 0.001, 0.001 * Math.exp(-0.25)],
  );
  expect(model.reliability(0)).toEqual({ estimate: 1, lower: 1, upper: 1 });
});

test('with β = 1 age does not matter, however great', () => {
  const model = modelOf(1);
  for (const age of [0, 1e-6, 700, 5000, 1e12]) {
    expectClose(
      [model.conditionalReliability(age, 100).estimate, model.medianRemainingLife(age), model.meanRemainingLife(age)],
      [Math.exp(-0.1), 1000 * Math.LN2, 1000],
    );
  }
});

test.each([0.7, 3, 60])('with β = %d the remaining lives agree with the conditional reliability', (shape) => {
  const model = modelOf(shape);
  for (const age of [0.001, 400, 1050]) {
    const median = model.medianRemainingLife(age)!;
    const step = median / 200;
    let area = 0;
    for (let time = step / 2; time < 80 * median; time += step) {
      area += step * Math.exp(model.cumulativeHazard(age)! - model.cumulativeHazard(age + time)!);
    }
    expectClose(model.conditionalReliability(age, median).estimate, 0.5);
    expectClose(model.meanRemainingLife(age), area, 1e-4);
  }
});

test.each(['conditional', 'likelihood_ratio', 'fisher'] as const)(
  '%s: bounds agree across sides and quantities',
  (bounds) => {
    const { model } = fitOf([failed(90), failed(200), failed(310), failed(350), suspended(400, 3)], { bounds });
    expect(model.withConfidence({ level: 0.95, sides: 'lower' }).bLife(10)).toEqual({
      ...model.bLife(10),
      upper: null,
    });
    const overMoment = boundsOf(model.conditionalReliability(300, 1e-3)).map((bound) => -Math.log(bound!) / 1e-3);
    expectClose(overMoment.reverse(), boundsOf(model.hazardRate(300)), 1e-4);
  },
);
