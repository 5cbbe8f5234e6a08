// Against R. tools/reference/reference.R makes the values.
import { describe, expect, test } from '@jest/globals';
import { lifeRatio } from './comparison/life-ratio.ts';
import { fitRivals } from './inference/rivals.ts';
import { covarianceOf, modelWithBounds } from './inference/uncertainty.ts';
import { kaplanMeier } from './nonparametric/kaplan-meier.ts';
import { betaLogOdds } from './numerics/beta.ts';
import { logGamma, upperGamma } from './numerics/gamma.ts';
import { logNormalTail, normalQuantile } from './numerics/normal.ts';
import { logGammaTable } from './numerics/table.ts';
import type { Observation } from './samples/sample.ts';
import { reference } from './testing/references.ts';
import { boundsOf, expectClose, fitOf, OPTIONS } from './testing/samples.ts';
import { fitAt, heat, IN_USE, TERMS, TESTED } from './testing/stresses.ts';

const BY_RATIO = { ...OPTIONS, bounds: 'likelihood_ratio' } as const;

const fitTo = (sample: { records: unknown }) => fitOf(sample.records as Observation[]);

describe.each(Object.entries(reference.samples))('%s', (_, expected) => {
  const fit = fitTo(expected);

  test('estimates and covariance, as survreg', () => {
    expectClose(
      [fit.model.shape, fit.model.scale, fit.logLikelihood],
      [expected.shape, expected.scale, expected.log_likelihood],
      1e-8,
    );
    const { shapeVariance, scaleVariance, covariance } = covarianceOf(fit)!;
    expectClose(
      [shapeVariance, scaleVariance, covariance],
      [expected.shape_variance, expected.scale_variance, expected.covariance],
      1e-7,
    );
  });

  test('Fisher and likelihood-ratio bounds', () => {
    expectClose(boundsOf(modelWithBounds(fit, 'fisher')!.bLife(10)), expected.fisher_b10, 1e-7);
    expectClose(boundsOf(modelWithBounds(fit, 'likelihood_ratio')!.bLife(10)), expected.ratio_b10, 1e-6);
  });

  test('lognormal and exponential fits, as survreg', () => {
    const [, lognormal, exponential] = fitRivals(fit);
    expectClose(
      [lognormal?.logLikelihood, lognormal?.bLife(10)],
      [expected.lognormal.log_likelihood, expected.lognormal.b10],
      1e-7,
    );
    expectClose(exponential?.logLikelihood, expected.exponential_log_likelihood);
  });

  const { conditional, kaplan_meier } = expected;
  if (conditional === null) return;

  test('conditional bounds, as a brute-force integral', () => {
    const { model } = fit;
    // With one or two failures a bound can be a power of ten away, and its error grows with its logarithm.
    const tolerance = fit.sample.failures < 3 ? 1e-4 : 1e-5;
    expectClose(boundsOf(model.shapeEstimate()), conditional.shape, 1e-5);
    expectClose(boundsOf(model.scaleEstimate()), conditional.scale, tolerance);
    expectClose(boundsOf(model.bLife(10)), conditional.b10, tolerance);
    expectClose(
      boundsOf(model.conditionalReliability(conditional.age, conditional.horizon)),
      conditional.reliability,
      tolerance,
    );
  });

  test('Kaplan-Meier steps, as survfit', () => {
    expectClose(
      kaplanMeier(fit.sample).map(({ reliability }) => reliability),
      kaplan_meier,
    );
  });
});

describe('Arrhenius fit of motor insulation', () => {
  const expected = reference.arrhenius;
  const groups = [150, 170, 190, 220].map((temperature) => ({
    conditions: { temperature },
    observations: expected.records.filter((record) => record.temperature === temperature) as Observation[],
  }));
  const fit = fitAt(groups, [heat], { temperature: 130 }, BY_RATIO)!;

  test('estimates and tests, as survreg', () => {
    expectClose(
      [fit.model.shape, fit.coefficients[0]!.estimate, fit.logLikelihood, fit.commonShape?.statistic],
      [expected.shape, expected.energy, expected.log_likelihood, expected.common_shape],
      1e-8,
    );
    expectClose(fitRivals(fit)[1]?.logLikelihood, expected.lognormal_log_likelihood);
  });

  test('bounds', () => {
    expect(fit.model.boundsMethod).toBe('likelihood_ratio');
    expectClose(boundsOf(fit.coefficients[0]!), expected.ratio_energy, 1e-7);
    expectClose(boundsOf(modelWithBounds(fit, 'fisher')!.bLife(10)), expected.fisher_b10, 1e-7);
  });
});

describe.each([2, 3])('a simulated test under %d stresses', (count) => {
  const { records, fits } = reference.stresses;
  const expected = fits[count - 2]!;
  const groups = TESTED.map((conditions) => ({
    conditions,
    observations: records.filter(
      ({ temperature, voltage, speed }) =>
        temperature === conditions.temperature && voltage === conditions.voltage && speed === conditions.speed,
    ) as Observation[],
  }));
  const fit = fitAt(groups, TERMS.slice(0, count), IN_USE, BY_RATIO)!;

  test('estimates and the test of the terms, as survreg', () => {
    expectClose(
      [
        fit.model.shape,
        fit.logLikelihood,
        fit.linearity?.statistic,
        ...fit.coefficients.map(({ estimate }) => estimate),
      ],
      [expected.shape, expected.log_likelihood, expected.linearity, ...expected.coefficients],
      1e-8,
    );
    expect(fit.linearity?.degrees).toBe(TESTED.length - 1 - count);
  });

  test("Fisher bounds, from survreg's covariance", () => {
    const { coefficients, model } = fitAt(groups, TERMS.slice(0, count), IN_USE, { ...OPTIONS, bounds: 'fisher' })!;
    expectClose(coefficients.flatMap(boundsOf), expected.fisher_coefficients.flat(), 1e-7);
    expectClose(boundsOf(model.bLife(10)), expected.fisher_b10, 1e-7);
  });

  test('likelihood-ratio bounds, as survreg with the quantity held by an offset', () => {
    expectClose(fit.coefficients.flatMap(boundsOf), expected.ratio_coefficients.flat(), 1e-7);
    expectClose(boundsOf(fit.model.bLife(10)), expected.ratio_b10, 1e-7);
  });

  test('lognormal and exponential fits, as survreg', () => {
    const [, lognormal, exponential] = fitRivals(fit);
    expectClose(
      [lognormal?.logLikelihood, exponential?.logLikelihood],
      [expected.lognormal_log_likelihood, expected.exponential_log_likelihood],
    );
  });
});

test('the ratio of two B10 lives, as draws from both conditional distributions', () => {
  const { ratio, probabilityLonger } = lifeRatio(
    fitTo(reference.samples.insulation_190),
    fitTo(reference.samples.fans),
    10,
  );
  expectClose(boundsOf(ratio), reference.comparison.ratio, 5e-3);
  expectClose(probabilityLonger, reference.comparison.probability_longer, 5e-4);
});

test('special functions', () => {
  const { special } = reference;
  for (const { x, value } of special.log_gamma) expectClose(logGamma(x), value, 1e-12);
  for (const { k, x, value } of special.upper_gamma) expectClose(upperGamma(k, x), value, 1e-11);
  for (const { z, value } of special.log_normal_tail) expectClose(logNormalTail(z), value, 1e-12);
  for (const { p, value } of special.normal_quantile) expectClose(normalQuantile(p), value, 1e-12);
  for (const { k, p, value } of special.gamma_quantile)
    expectClose(k * Math.exp(logGammaTable(k).quantile(p)), value, 1e-8);
  for (const { a, b, p, value } of special.beta_quantile)
    expectClose(1 / (1 + Math.exp(-betaLogOdds(p, a, b))), value, 1e-8);
});
