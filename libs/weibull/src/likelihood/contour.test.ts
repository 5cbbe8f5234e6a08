import { expect, test } from '@jest/globals';
import { fitWeibull } from '../inference/fit.ts';
import { likelihoodRatioBounds } from '../inference/bounds/likelihood-ratio.ts';
import { bLife } from '../distributions/weibull.ts';
import { randomStream } from '../numerics/random.ts';
import { toSample } from '../samples/sample.ts';
import { fitStress } from '../stress/fit.ts';
import { contourPoint } from './contour-point.ts';
import { contourOf } from './contour.ts';

const OPTIONS = { method: 'mle', ranks: 'benard', ties: 'each', confidence: { level: 0.9, sides: 'two' } };

/** Simulated units, each of which is inspected on a schedule of its own. */
function inspected(units, scale) {
  const random = randomStream(units, scale);
  return Array.from({ length: units }, () => {
    const every = scale * (0.1 + 0.2 * random());
    const start = every * Math.floor((scale * (-Math.log(random())) ** 0.4) / every);
    return { status: 'interval', start, time: start + every, count: 1 };
  });
}

const groupsOf = (units) =>
  [900, 400, 200].map((scale, heat) => ({ conditions: heat, observations: inspected(units, scale) }));
const FITS = {
  'intervals of 10 units': () => fitWeibull(toSample(inspected(10, 1000)), OPTIONS),
  'intervals of 500 units': () => fitWeibull(toSample(inspected(500, 1000)), OPTIONS),
  'three stresses of 8 units': () => fitStress(groupsOf(8), [(heat) => heat], -1, OPTIONS),
};

test.each(Object.keys(FITS))('the interpolated contour for %s is the one that a search finds', (name) => {
  const { surface } = FITS[name]();
  const contour = contourOf(surface, 1.645, 256);
  for (const angle of [0.1, 1, 2.9, 3.3, 5]) {
    const found = contourPoint(surface, 1.645, angle);
    expect(contour.at(angle).level).toBeCloseTo(found.level, 7);
    expect(contour.at(angle).shape).toBeCloseTo(found.shape, 7);
  }
});

test.each(Object.keys(FITS))('a band for %s takes no more passes over the data than one bound', (name) => {
  const { surface, model } = FITS[name]();
  let searches = 0;
  const counting =
    (method) =>
    (...args) => {
      searches++;
      return surface[method](...args);
    };
  const bounds = likelihoodRatioBounds({ ...surface, at: counting('at'), ray: counting('ray') }).forCurves();
  expect(Math.exp(bounds.of(bLife(model.origin, 10))(-1.6448536269514722))).toBeCloseTo(model.bLife(10).lower, 5);
  const forOne = searches;
  for (let percent = 1; percent < 100; percent++) bounds.of(bLife(model.origin, percent))(1.6448536269514722);
  expect(searches).toBe(forOne);
});
