import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import type { CompoundDistribution, Estimate } from '@motorlife/domain';
import { sumOf } from '../numerics/sums.ts';
import { toSample, type Observation } from '../samples/sample.ts';
import { BY_RATIO, fitAs, simulated } from '../testing/compounds.ts';
import { between, expectClose, failed, fitOf, lives, OPTIONS, refusalOf, suspended } from '../testing/samples.ts';
import { fitCompound } from './fit.ts';

const inR = JSON.parse(
  readFileSync(new URL('../testing/compound.json', import.meta.url), 'utf8'),
) as typeof import('../testing/compound.json');

const valuesOf = ({ estimate, lower, upper }: Estimate) => [estimate, lower, upper];
const failingOf = ({ estimate, lower, upper }: Estimate) => [estimate, upper, lower].map((value) => 1 - value!);

test.each(Object.entries(inR))('%s has the estimates and profile bounds that R finds', (_, expected) => {
  const { time, status, start, entry, count } = expected.records;
  const rows = time.map((_, i) => ({
    time: time[i],
    status: status[i],
    start: start[i],
    entry: entry[i],
    count: count[i],
  }));
  const { model, logLikelihood } = fitAs(
    expected.distribution as CompoundDistribution,
    rows as Observation[],
    BY_RATIO,
  );
  expectClose(logLikelihood, expected.log_likelihood, 1e-8);
  for (const parameter of model.parameterEstimates()) {
    expectClose(valuesOf(parameter), expected.parameters[parameter.name], 2e-4);
  }
  expectClose(valuesOf(model.bLife(10)), expected.b10, 1e-4);
  expectClose(failingOf(model.reliability(expected.age)), expected.failed_by_age, 1e-4);
  expectClose(valuesOf(model.mttf()), expected.mttf ?? [null, null, null], 1e-4);
  if (expected.hazard_rate === null) return;
  expectClose(valuesOf(model.hazardRate(expected.age)), expected.hazard_rate, 1e-4);
  expectClose(failingOf(model.conditionalReliability(expected.age, 100)), expected.failing_in_next_100, 1e-4);
});

describe.each(['weibull3', 'defective', 'mixture'] as const)('%s', (distribution) => {
  const rows = simulated(distribution, 80);
  const { model } = fitAs(distribution, rows);

  test('depends on neither the time unit nor the order of the rows', () => {
    const other = fitAs(distribution, rows.map((row) => ({ ...row, time: row.time * 3.6e9 })).reverse()).model;
    const inHours = valuesOf(other.bLife(10)).map((life) => life! / 3.6e9);
    expectClose(inHours, valuesOf(model.bLife(10)), 1e-6);
  });

  test('has bounds on R(t) that invert those on the B-lives, in its curves too', () => {
    for (const percent of [0.1, 10]) {
      const { lower, upper } = model.bLife(percent);
      const curves = model.forCurves();
      const failing = [1 - curves.reliability(lower!).lower!, 1 - curves.reliability(upper!).upper!];
      expectClose(failing, [percent / 100, percent / 100], 1e-4);
    }
  });

  test('has a density, a hazard rate and remaining lives that agree with R(t)', () => {
    const reliabilityAt = (time: number) => Math.exp(-model.cumulativeHazard(time));
    expectClose(model.density(900), (reliabilityAt(899.99) - reliabilityAt(900.01)) / 0.02, 1e-6);
    expectClose(model.hazardRate(900).estimate, model.density(900) / reliabilityAt(900));
    if (distribution === 'defective') {
      expect([model.medianRemainingLife(900), model.meanRemainingLife(900)]).toEqual([null, null]);
      return;
    }
    for (const age of [100, 900]) {
      expectClose(reliabilityAt(age + model.medianRemainingLife(age)!), reliabilityAt(age) / 2);
      const area = Array.from({ length: 2000 }, (_, i) => 5 * reliabilityAt(age + 5 * i + 2.5)).reduce((a, b) => a + b);
      expectClose(model.meanRemainingLife(age), area / reliabilityAt(age), 1e-5);
    }
  });
});

describe('edges', () => {
  const complete = lives(30, 3, 1).map((time) => failed(time));

  test('with no survivor the defective fraction is 1, and its likelihood is pⁿ', () => {
    const { model, logLikelihood } = fitAs('defective', complete, BY_RATIO);
    expectClose(logLikelihood, fitOf(complete).logLikelihood);
    expectClose(valuesOf(model.parameterEstimates()[0]!), [1, Math.exp(-(1.6448536 ** 2) / 60), 1], 1e-6);
  });

  test('by default the deviate grows by the parameters over the root of the failures', () => {
    const { model } = fitAs('defective', complete);
    expect(model.boundsMethod).toBe('adjusted');
    expectClose(model.parameterEstimates()[0]!.lower, Math.exp(-((1.6448536 + 3 / Math.sqrt(30)) ** 2) / 60), 1e-6);
  });

  test('a B-life beyond the defective fraction has at most a lower bound', () => {
    const { model } = fitAs('defective', simulated('defective', 80));
    const { estimate, upper } = model.parameterEstimates()[0]!;
    expect(model.bLife(50 * (estimate! + upper!))).toEqual({ estimate: null, lower: expect.any(Number), upper: null });
    expect(model.logLife(101 * upper!).limit(-1.645)).toBe(Infinity);
  });

  test('a location of 0 is the plain fit', () => {
    const rows = [failed(40), ...complete];
    const { model, logLikelihood } = fitAs('weibull3', rows);
    expect(model.parameterEstimates()[0]).toMatchObject({ name: 'location', estimate: 0, lower: 0 });
    expectClose(logLikelihood, fitOf(rows).logLikelihood);
  });

  test('nothing fails before the lower bound on the location, and something may after it', () => {
    const { model } = fitAs('weibull3', simulated('weibull3', 80), BY_RATIO);
    const { lower } = model.parameterEstimates()[0]!;
    expect(valuesOf(model.reliability(0.99 * lower!))).toEqual([1, 1, 1]);
    expect(valuesOf(model.hazardRate(1.01 * lower!)).map((rate) => rate! > 0)).toEqual([false, false, true]);
  });

  test('where one population would do, the parameters of a mixture have no bounds, and its lives have wider ones', () => {
    const rows = lives(30, 3, 3).map((time) => failed(time));
    const { model } = fitAs('mixture', rows);
    const bounds = model.parameterEstimates().flatMap(({ lower, upper }) => [lower, upper]);
    expect(bounds).toEqual([0, 1, ...Array(8).fill(null)]);
    const plain = fitOf(rows, { bounds: 'likelihood_ratio' }).model;
    expect(model.reliability(300).lower).toBeLessThan(plain.reliability(300).lower!);
    expect(valuesOf(model.shapeEstimate())).toEqual([null, null, null]);
  });

  test("a small mixture's bound reaches a cape at which the other population has taken a failure", () => {
    const times = [26, 32, 74, 151, 612, 771, 975, 1071, 1071, 1093, 1098, 1182];
    const { model, logLikelihood } = fitAs(
      'mixture',
      times.map((time) => failed(time)),
    );
    const parts = [
      { share: 0.24, shape: 2.6, scale: 46 },
      { share: 0.76, shape: 3.4, scale: 990 },
    ];
    const survivingAt = (time: number) =>
      parts.map(({ share, shape, scale }) => share * Math.exp(-((time / scale) ** shape)));
    const densityAt = (time: number) =>
      sumOf(parts.map(({ shape, scale }, i) => (survivingAt(time)[i]! * shape * (time / scale) ** shape) / time));
    const cut = logLikelihood - (1.645 + 5 / Math.sqrt(12)) ** 2 / 2;
    expect(sumOf(times.map((time) => Math.log(densityAt(time))))).toBeGreaterThan(cut);
    expect(model.hazardRate(99).lower).toBeLessThan(densityAt(99) / sumOf(survivingAt(99)));
  });

  test('tied failures are not taken for a population', () => {
    const { model } = fitAs('mixture', [...simulated('mixture', 80), failed(1500, 6)]);
    expect(model.parameterEstimates()[2]!.estimate).toBeLessThan(500);
  });
});

test.each<[CompoundDistribution, string, Observation[]]>([
  ['weibull3', 'nothing_to_fit', []],
  ['defective', 'too_few_failure_times', [failed(1, 9), failed(2, 9), suspended(9, 50)]],
  ['mixture', 'too_few_failure_times', [1, 2, 3, 50, 60].map((time) => failed(time))],
  ['weibull3', 'no_location_peak', lives(30, 0.7, 2).map((time) => failed(100 + time))],
  ['defective', 'no_defective_peak', [between(1, 5), between(2, 6), between(3, 7), suspended(20, 9)]],
  ['mixture', 'no_two_populations', [...[1, 2, 3, 4, 5, 6].map((time) => failed(time)), suspended(1e4, 500)]],
])('%s is refused with %s', (distribution, code, rows) => {
  expect(refusalOf(() => fitCompound(distribution, toSample(rows), OPTIONS))).toBe(code);
});
