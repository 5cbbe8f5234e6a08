import { expect, test } from '@jest/globals';
import { forecastFailures } from '../forecast/forecast.ts';
import { modelWithBounds } from '../inference/uncertainty.ts';
import { boundsOf, expectClose, failed, fitOf, suspended } from '../testing/samples.ts';

const LOGS = [5.1, 5.6, 5.9, 6.1, 6.4, 6.9];
const fit = fitOf(
  LOGS.map((log) => failed(Math.exp(log))),
  { family: 'lognormal' },
);
const { model } = fit;
const [mu, sigma] = model.parameterEstimates();
/** The sum of the squared deviations of `LOGS` from their mean, 6. */
const SQUARES = 1.96;

test('a complete sample has the mean and the deviation of its logarithms, and no β or η', () => {
  expect([mu.name, sigma.name]).toEqual(['mu', 'sigma']);
  expectClose([mu.estimate, sigma.estimate], [6, Math.sqrt(SQUARES / 6)]);
  expectClose([model.bLife(50).estimate, model.mttf().estimate], [Math.exp(6), Math.exp(6 + SQUARES / 12)]);
  expect(Object.values({ ...model.shapeEstimate(), ...model.scaleEstimate() })).toEqual([null, null, null]);
  // The normal scores of Benard's ranks are ±1.2299, ±0.6261 and ±0.1971.
  expectClose(fit.correlation, 2.754 / Math.sqrt(SQUARES * 3.887), 1e-4);
});

test("its adjusted bounds are nearly Student's on μ, and the upper one on σ that of χ²", () => {
  const halfWidth = 2.015048 * Math.sqrt(SQUARES / 5 / 6);
  expectClose([mu.estimate - mu.lower, mu.upper - mu.estimate], [halfWidth, halfWidth], 0.02);
  expectClose(sigma.upper, Math.sqrt(SQUARES / 1.145476), 0.02);
  expect(modelWithBounds(fit, 'conditional')).toBeNull();
});

test.each([0, 50, 400, 3000])('the remaining lives and the hazard at age %d follow from R(t)', (age) => {
  const surviving = (horizon) => Math.exp(-model.hazardWithin(age, horizon).estimate);
  expectClose(surviving(model.medianRemainingLife(age)), 0.5, 1e-10);
  let area = 0;
  for (let log = -12; log < 12; log += 0.05) area += 0.05 * Math.exp(log) * surviving(Math.exp(log));
  expectClose(model.meanRemainingLife(age), area, 1e-6);
  if (age === 0) return;
  const { estimate, limit } = model.hazardWithin(age, 1e-5);
  expectClose(
    [estimate, limit(-1.6448536269514722), limit(1.6448536269514722)].map((added) => added / 1e-5),
    [model.hazardRate(age).estimate, ...boundsOf(model.hazardRate(age))],
    1e-4,
  );
  expectClose(model.density(age), model.hazardRate(age).estimate * model.reliability(age).estimate);
});

test('a forecast expects the sum of the chances of failing, inside its interval', () => {
  const records = [...LOGS.map((log) => failed(Math.exp(log), 5)), suspended(300, 40)];
  const stopped = fitOf(records, { family: 'lognormal' });
  const [{ expected, lower, upper }] = forecastFailures(stopped, stopped.sample.suspended, [250]);
  expectClose(expected, 40 * (1 - stopped.model.conditionalReliability(300, 250).estimate));
  expect(expected - lower).toBeGreaterThan(4);
  expect(upper - expected).toBeGreaterThan(4);
  expect(upper - lower).toBeLessThan(20);
});
