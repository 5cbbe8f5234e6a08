import { expect, test } from '@jest/globals';
import { lifeRatio } from '../../comparison/life-ratio.ts';
import { forecastFailures } from '../../forecast/forecast.ts';
import { between, expectClose, failed, fitOf, suspended } from '../../testing/samples.ts';
import type { Fit } from '../fit.ts';

const KNOWN = { shape: 2 };
const exact = (failures: number) => fitOf([failed(500, failures), suspended(1000, 70)], KNOWN);
const narrow = (failures: number) => fitOf([between(499.999, 500, failures), suspended(1000, 70)], KNOWN);

test.each([1, 30])(
  'with %d failures in a narrow interval, bounds and forecast are those of exact times',
  (failures) => {
    const inspected = narrow(failures);
    const watched = exact(failures);
    expectClose(Object.values(inspected.model.bLife(10)), Object.values(watched.model.bLife(10)), 1e-5);
    const upperOf = (fit: Fit) => forecastFailures(fit, fit.sample.suspended, [2000])[0]!.upper;
    expect(upperOf(inspected)).toBe(upperOf(watched));
  },
);

test("with one inspection, the lower bound on reliability is Clopper and Pearson's", () => {
  // One failure among two units: the chance of one or none, 1 − (1 − R)², is 5 %.
  const { model } = fitOf([between(0, 100), suspended(100)], KNOWN);
  expectClose(model.reliability(100).lower, 1 - Math.sqrt(0.95), 1e-6);
});

test.each([
  ['no failure', [suspended(1000, 6)]],
  ['two failures', [failed(900, 2), suspended(1000, 6)]],
])('a narrow interval compares with a design of %s as exact times do, in either order', (_, records) => {
  const other = fitOf(records, KNOWN);
  const figures = ({ ratio, probabilityLonger }: ReturnType<typeof lifeRatio>) => [
    ratio.lower,
    ratio.upper,
    probabilityLonger,
  ];
  expectClose(figures(lifeRatio(narrow(30), other, 10)), figures(lifeRatio(exact(30), other, 10)), 1e-3);
  expectClose(figures(lifeRatio(other, narrow(30), 10)), figures(lifeRatio(other, exact(30), 10)), 1e-3);
});
