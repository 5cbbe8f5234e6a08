import { describe, expect, test } from '@jest/globals';
import type { Estimate } from '@motorlife/domain';
import fc from 'fast-check';
import { fitSample } from '../inference/fit.ts';
import { between, expectClose, failed, fitOf, lives, OPTIONS, suspended } from '../testing/samples.ts';
import { fitAt, heat, IN_USE, TERMS, TESTED, type Loads } from '../testing/stresses.ts';
import { steadily } from './exposure.ts';
import type { StressGroup } from './groups.ts';
import type { StressTerm } from './terms.ts';

const at = (temperature: number, ...times: number[]) => ({
  conditions: { temperature },
  observations: times.map((time) => failed(time)),
});

/** Four simulated failures under each of the tested conditions. */
function simulated(seed: number): StressGroup<Loads>[] {
  return TESTED.map((conditions, i) => {
    const { temperature, voltage, speed } = conditions;
    const factor = 2 ** ((200 - temperature) / 12) * (900 / voltage) ** 2 * Math.exp(-speed / 10);
    return { conditions, observations: lives(4, 2, 100 * seed + i).map((life) => failed(factor * life)) };
  });
}

const figuresOf = (estimates: readonly Estimate[]) =>
  estimates.flatMap(({ estimate, lower, upper }) => [estimate, lower, upper]);
const forSomeSeeds = (check: (seed: number) => void) => fc.assert(fc.property(fc.nat(1e6), check), { numRuns: 8 });

test('lives that halve from 400 K to 410 K', () => {
  const groups = [at(126.85, 200, 400, 700), at(136.85, 100, 200, 350)];
  const fit = fitAt(groups, [heat], { temperature: 126.85 }, OPTIONS)!;
  expectClose(fit.coefficients[0]!.estimate, (8.617333262e-5 * Math.LN2) / (1 / 400 - 1 / 410), 1e-8);
  expectClose(fit.model.scale, fitOf([failed(200), failed(400), failed(700)]).model.scale, 1e-8);
});

test('tests the line when one temperature has far shorter and tighter lives than the rest', () => {
  const groups = [at(150, 5000, 9000), at(180, 700, 1500), at(240, 1, 1.001, 1.002)];
  const { linearity } = fitAt(groups, [heat], { temperature: 130 }, OPTIONS)!;
  expect(linearity).toMatchObject({ degrees: 1 });
  expect(linearity!.pValue).toBeLessThan(0.01);
  expect(linearity!.statistic).toBeLessThan(40);
});

describe('identities', () => {
  test('with no term, the fit is that of the pooled sample', () => {
    const groups = simulated(1);
    const pooled = fitOf(groups.flatMap(({ observations }) => observations));
    const { model } = fitAt(groups, [], IN_USE, OPTIONS)!;
    expectClose(figuresOf([model.bLife(10)]), figuresOf([pooled.model.bLife(10)]), 1e-7);
  });

  test('the times carried to use, fitted as one sample, give the same distribution', () => {
    forSomeSeeds((seed) => {
      const { model, sample } = fitAt(simulated(seed), TERMS, IN_USE, OPTIONS)!;
      const carried = fitSample(sample, OPTIONS).model;
      expectClose([carried.shape, carried.scale], [model.shape, model.scale], 1e-8);
    });
  });

  test('terms that are reordered and mixed give the same lives and bounds', () => {
    const [first, second, third] = TERMS;
    const mixed: StressTerm<Loads>[] = [
      third!,
      (loads) => first!(loads) - 3 * second!(loads),
      (loads) => 7 + 1000 * first!(loads),
    ];
    forSomeSeeds((seed) => {
      const plain = fitAt(simulated(seed), TERMS, IN_USE, OPTIONS)!;
      const other = fitAt(simulated(seed), mixed, IN_USE, OPTIONS)!;
      expectClose(
        figuresOf([other.model.bLife(10), other.model.shapeEstimate(), other.coefficients[0]!]),
        figuresOf([plain.model.bLife(10), plain.model.shapeEstimate(), plain.coefficients[2]!]),
        1e-6,
      );
    });
  });

  test.each(['adjusted', 'likelihood_ratio', 'fisher'] as const)(
    '%s: the model at other conditions is the fit for those',
    (bounds) => {
      const options = { ...OPTIONS, bounds };
      const conditions = TESTED[7]!;
      const fit = fitAt(simulated(2), TERMS, IN_USE, options)!;
      const refitted = fitAt(simulated(2), TERMS, conditions, options)!.model;
      expectClose(figuresOf([fit.modelUnder(steadily(conditions)).bLife(10)]), figuresOf([refitted.bLife(10)]), 1e-7);
      expectClose(refitted.scale! * fit.groups[7]!.acceleration, fit.model.scale, 1e-8);
    },
  );
});

describe('groups that limit their life on one side only', () => {
  const records = {
    survived: [suspended(600, 3)],
    scattered: [between(0, 200), between(200, 400), suspended(600, 2)],
    early: [between(0, 200, 3)],
  };
  type Outcome = keyof typeof records;
  const fitRising = (outcomes: Outcome[]) => {
    const groups = outcomes.map((outcome, i) => ({
      conditions: { temperature: 150 + 20 * i },
      observations: records[outcome],
    }));
    return fitAt(groups, [heat], { temperature: 130 }, OPTIONS);
  };

  test.each<Outcome[]>([
    ['scattered', 'early'],
    ['early', 'scattered'],
    ['survived', 'scattered', 'early', 'early'],
    ['early', 'scattered', 'survived'],
    ['survived', 'early', 'early'],
  ])('fix no line if one temperature parts the failures from the working units: %#', (...outcomes) => {
    expect(fitRising(outcomes)).toBeUndefined();
  });

  test.each<Outcome[]>([
    ['early', 'scattered', 'early'],
    ['survived', 'early', 'scattered'],
    ['scattered', 'survived', 'early'],
    ['scattered', 'early', 'survived'],
  ])('fix a line, with bounds on both sides, if they hold it from both sides: %#', (...outcomes) => {
    const { estimate, lower, upper } = fitRising(outcomes)!.coefficients[0]!;
    expect(lower ?? NaN).toBeLessThan(estimate!);
    expect(upper ?? NaN).toBeGreaterThan(estimate!);
  });

  test('fix the coefficient of a second term only from both of its sides', () => {
    const under = (temperature: number, voltage: number, outcome: Outcome) => ({
      conditions: { ...IN_USE, temperature, voltage },
      observations: records[outcome],
    });
    const groups = [under(150, 600, 'scattered'), under(190, 600, 'scattered'), under(170, 900, 'early')];
    const fitWith = (last: StressGroup<Loads>) => fitAt([...groups, last], TERMS.slice(0, 2), IN_USE, OPTIONS);
    expect(fitWith(under(160, 500, 'survived'))).toBeUndefined();
    expect(fitWith(under(160, 800, 'survived'))).toBeDefined();
  });
});

test('finds the peak of units inspected once, though the first steps lead to a shape of 0', () => {
  const groups = [
    { conditions: { temperature: 150 }, observations: [suspended(600, 13)] },
    { conditions: { temperature: 170 }, observations: [between(0, 600, 2)] },
    { conditions: { temperature: 190 }, observations: [between(0, 50), suspended(150, 12)] },
    { conditions: { temperature: 220 }, observations: [between(0, 50, 13)] },
  ];
  expect(fitAt(groups, [heat], { temperature: 130 }, OPTIONS)!.model.shape).toBeCloseTo(1.793, 2);
});

describe('gives no fit', () => {
  test('when the failures show no scatter about the line', () => {
    expect(fitAt([at(150, 900), at(180, 300)], [heat], { temperature: 100 }, OPTIONS)).toBeUndefined();
  });

  test('when the units at one of two voltages never failed', () => {
    const groups = simulated(1).map((group) =>
      group.conditions.voltage === 600 ? { ...group, observations: [suspended(500, 4)] } : group,
    );
    expect(fitAt(groups, TERMS, IN_USE, OPTIONS)).toBeUndefined();
  });

  test('when, at one of two temperatures with failures, all units failed before their first inspection', () => {
    const groups = [
      { conditions: { temperature: 150 }, observations: [suspended(600)] },
      { conditions: { temperature: 170 }, observations: [suspended(600)] },
      { conditions: { temperature: 190 }, observations: [between(200, 400), suspended(600, 2)] },
      { conditions: { temperature: 220 }, observations: [between(0, 200, 3)] },
    ];
    expect(fitAt(groups, [heat], { temperature: 130 }, OPTIONS)).toBeUndefined();
    const cooler = { conditions: { temperature: 180 }, observations: [between(400, 600), suspended(600, 4)] };
    expect(fitAt([...groups, cooler], [heat], { temperature: 130 }, OPTIONS)).toBeDefined();
  });

  test('when one term follows from the others, up to rounding', () => {
    const dependent = (loads: Loads) => 0.3 * heat(loads) + 0.7 * loads.speed;
    forSomeSeeds((seed) => {
      expect(fitAt(simulated(seed), [...TERMS, dependent], IN_USE, OPTIONS)).toBeUndefined();
    });
  });
});
