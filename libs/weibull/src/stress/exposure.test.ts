import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { LOGNORMAL } from '../distributions/lognormal.ts';
import { fitRivals } from '../inference/rivals.ts';
import { underMix } from '../likelihood/mix.ts';
import { likelihoodOf } from '../likelihood/strata.ts';
import { toLogSample } from '../samples/log-sample.ts';
import { toSample } from '../samples/sample.ts';
import { adjusted, expectAsInR, reference } from '../testing/references.ts';
import { between, boundsOf, expectClose, failed, fitOf, OPTIONS, suspended } from '../testing/samples.ts';
import { heat } from '../testing/stresses.ts';
import { accelerationOf, damageShares, steadily } from './exposure.ts';
import { fitStress } from './fit.ts';
import { tangledTerms } from './terms.ts';

const dutyOf = (rows) => rows.map(({ temperature, share }) => ({ conditions: { temperature }, share }));
const MISSION = dutyOf(adjusted.mission);
const AT_130 = steadily({ temperature: 130 });
const ESTIMATED = { terms: [heat] };
const givenEnergy = (energy) => ({ terms: [], given: (conditions) => energy * heat(conditions) });

const INSULATION = [150, 170, 190, 220].map((temperature) => ({
  conditions: { temperature },
  observations: reference.arrhenius.records.filter((record) => record.temperature === temperature),
}));
const STEPPED = adjusted.stepped.records.map((record, i) => {
  const history = dutyOf(adjusted.stepped.histories[i]);
  return { conditions: history.at(-1).conditions, history, observations: [record] };
});

describe('as tools/reference/adjusted.R finds them by differences', () => {
  test.each([
    ['weibull', 'at_130', AT_130],
    ['weibull', 'under_mission', MISSION],
    ['lognormal', 'at_130', AT_130],
    ['lognormal', 'under_mission', MISSION],
  ])('motor insulation: %s, %s', (family, use, mission) => {
    expectAsInR(fitStress(INSULATION, ESTIMATED, mission, { ...OPTIONS, family }), adjusted.insulation[family][use]);
  });

  test('motors that are heated in steps, under a mission', () => {
    expectAsInR(fitStress(STEPPED, ESTIMATED, MISSION, OPTIONS), adjusted.stepped);
  });

  test('each family is the rival of the other', () => {
    for (const [own, other] of [
      ['weibull', 'lognormal'],
      ['lognormal', 'weibull'],
    ]) {
      const rivals = fitRivals(fitStress(INSULATION, ESTIMATED, MISSION, { ...OPTIONS, family: own }));
      const rival = rivals.find(({ distribution }) => distribution === other);
      const { model, logLikelihood } = fitStress(INSULATION, ESTIMATED, MISSION, { ...OPTIONS, family: other });
      expectClose([rival.logLikelihood, rival.bLife(10)], [logLikelihood, model.bLife(10).estimate], 1e-7);
    }
  });
});

describe('worked by hand', () => {
  const byLoad = { terms: [], given: (load) => -3 * Math.log(Math.abs(load)) };
  const drive = [0, 1, -2].map((load, i) => ({ conditions: load, share: [5, 4, 1][i] }));

  test("a mission's rate is the mean of its rates, with none at a standstill", () => {
    // The rates are 0, 1 and 8, so their mean is 1.2. The rate at the mean load, 0.2, would be 0.008.
    expectClose(accelerationOf(byLoad, steadily(3), drive), 27 / 1.2);
    expectClose(damageShares(byLoad, drive).slice(1), [1 / 3, 2 / 3]);
    expect(damageShares(byLoad, drive)[0]).toBe(0);
  });

  test('given coefficients leave a plain sample, so a test with no failure has its bound', () => {
    const groups = [0, 3].map((load) => ({ conditions: load, observations: [suspended(100, 6)] }));
    const { model, sample } = fitStress(groups, byLoad, drive, { ...OPTIONS, shape: 2 });
    expect(sample.units).toBe(6);
    expectClose(model.bLife(10).lower, 2250 * Math.sqrt((6 * Math.log(0.9)) / Math.log(0.05)), 1e-8);
  });

  test('a unit cannot fail without using up any life', () => {
    const groups = [0, 3].map((load) => ({ conditions: load, observations: [failed(100), failed(150)] }));
    expect(fitStress(groups, byLoad, drive, OPTIONS)).toBeUndefined();
  });

  test('terms that the tests cannot tell apart are named, without the others', () => {
    const tested = [
      [1, 5, 0, 2],
      [2, 5, 7, 4],
      [3, 5, 1, 6],
      [4, 5, 1, 8],
    ];
    const only = (terms) => tested.map((row) => terms.map((term) => row[term]));
    expect(tangledTerms(tested, 4)).toEqual([1]);
    expect(tangledTerms(only([0, 2, 3]), 3)).toEqual([0, 2]);
    expect(tangledTerms(only([0, 2]), 2)).toEqual([]);
  });
});

describe('identities', () => {
  test.each([
    ['steady', INSULATION],
    ['stepped', STEPPED],
  ])('%s: giving a coefficient its own estimate changes no other estimate, nor the likelihood', (_, groups) => {
    const estimated = fitStress(groups, ESTIMATED, MISSION, OPTIONS);
    const given = fitStress(groups, givenEnergy(estimated.coefficients[0].estimate), MISSION, OPTIONS);
    const figuresOf = ({ model, logLikelihood, groups }) => [
      model.shape,
      model.scale,
      logLikelihood,
      groups[2].acceleration,
    ];
    expect(given.model.boundsMethod).toBe('conditional');
    expectClose(figuresOf(given), figuresOf(estimated), 1e-8);
    expectClose(fitRivals(given)[0].logLikelihood, estimated.logLikelihood);
  });

  test('part of a coefficient may be given, and the rest estimated', () => {
    const whole = fitStress(STEPPED, ESTIMATED, MISSION, OPTIONS);
    const rest = fitStress(STEPPED, { ...givenEnergy(0.5), terms: [heat] }, MISSION, OPTIONS);
    const shifted = boundsOf(rest.coefficients[0]).map((bound) => bound + 0.5);
    expectClose(shifted, boundsOf(whole.coefficients[0]), 1e-6);
    expectClose(
      [rest.logLikelihood, ...boundsOf(rest.model.bLife(10))],
      [whole.logLikelihood, ...boundsOf(whole.model.bLife(10))],
      1e-6,
    );
  });

  test.each([
    ['estimated', ESTIMATED],
    ['given', givenEnergy(0.9)],
    ['partly given', { ...givenEnergy(0.5), terms: [heat] }],
  ])('%s: the model under another mission is the fit for that mission', (_, stress) => {
    const other = fitStress(INSULATION, stress, AT_130, OPTIONS).modelUnder(MISSION);
    expectClose(
      boundsOf(other.bLife(10)),
      boundsOf(fitStress(INSULATION, stress, MISSION, OPTIONS).model.bLife(10)),
      1e-6,
    );
  });

  test('the test of a term compares the fit with that of the pooled sample', () => {
    const fit = fitStress(STEPPED, ESTIMATED, MISSION, OPTIONS);
    const pooled = fitOf(adjusted.stepped.records);
    expectClose(fit.testWithout([0]).statistic, 2 * (fit.logLikelihood - pooled.logLikelihood), 1e-8);
  });

  test('a known shape that equals the estimate gives the same line, and bounds on every life but none on the shape', () => {
    const free = fitStress(INSULATION, ESTIMATED, MISSION, OPTIONS);
    const known = fitStress(INSULATION, ESTIMATED, MISSION, { ...OPTIONS, shape: free.model.shape });
    expectClose(
      [known.model.scale, known.coefficients[0].estimate],
      [free.model.scale, free.coefficients[0].estimate],
      1e-8,
    );
    expect(boundsOf(known.model.shapeEstimate())).toEqual([null, null]);
    expect(known.model.bLife(1).lower).toBeGreaterThan(free.model.bLife(1).lower);
    expect(known.model.bLife(1).lower).toBeLessThan(0.9 * known.model.bLife(1).estimate);
  });

  test('the derivatives under changing stress and a mission are those of the log-likelihood', () => {
    const data = toLogSample(toSample([failed(3), { ...failed(5), entry: 1 }, suspended(7, 2), between(2, 4)]));
    const history = {
      shares: [0.2, 0.5, 0.3],
      covariates: [
        [0, 0],
        [1, -0.5],
        [0.4, 0.9],
      ],
      failuresAtEnd: 2,
    };
    const strata = [
      { data, covariates: [0.3, -0.2], history },
      { data, covariates: [-0.5, 0.1] },
    ];
    const objective = underMix(
      likelihoodOf(strata, LOGNORMAL),
      {
        shares: [0.6, 0.4],
        covariates: [
          [0, 0],
          [-0.7, 0.8],
        ],
      },
      1,
    );
    function expand(point) {
      const gradient = [...point];
      const information = point.map(() => [...point]);
      return { value: objective(point, gradient, information), gradient, information };
    }
    const within = (min, max) => fc.double({ min, max, noNaN: true });
    const property = fc.property(fc.tuple(within(-1, 1), within(0.5, 3), within(-1, 1), within(-1, 1)), (point) => {
      const { gradient, information } = expand(point);
      for (const i of point.keys()) {
        const [below, above] = [-1e-5, 1e-5].map((step) => expand(point.with(i, point[i] + step)));
        expect((above.value - below.value) / 2e-5).toBeCloseTo(gradient[i], 4);
        for (const j of point.keys())
          expect((below.gradient[j] - above.gradient[j]) / 2e-5).toBeCloseTo(information[i][j], 4);
      }
    });
    fc.assert(property, { numRuns: 20 });
  });
});
