import { expect, test } from '@jest/globals';
import { forecastFailures } from '../../forecast/forecast.ts';
import { upperGamma } from '../../numerics/gamma.ts';
import { between, boundsOf, expectClose, failed, fitOf, lives, suspended } from '../../testing/samples.ts';

const SAMPLES = {
  'no failure': [suspended(1500, 4), suspended(900, 2)],
  'one failure, at the longest time': [suspended(700, 5), failed(900)],
  'three failures': [failed(300), failed(520), failed(800), suspended(900, 4)],
};
const RANGE = { low: 1.5, high: 3.5 };
const NARROW = { low: 1.9999, high: 2.0001 };

/** P(B10 ≤ life), summed as docs/methods.md writes it. `extra` failures are added to the gamma distribution. */
function chanceBelow(life, observations, extra) {
  const failures = observations.filter(({ status }) => status === 'failed');
  const deviation = Math.log(RANGE.high / RANGE.low) / (2 * 1.6448536269514722);
  let total = 0;
  let below = 0;
  for (let score = -8; score < 8; score += 0.01) {
    const shape = Math.sqrt(RANGE.low * RANGE.high) * Math.exp(score * deviation);
    const power = (time) => (time / life) ** shape;
    const sum = observations.reduce((all, { time, count }) => all + count * power(time), 0);
    const weight = failures.reduce(
      (all, { time }) => (all * shape * power(time)) / sum,
      Math.exp((-score * score) / 2),
    );
    total += weight;
    below += weight * upperGamma(failures.length + extra, -Math.log(0.9) * sum);
  }
  return below / total;
}

test.each(Object.keys(SAMPLES))('%s: the bounds on B10 are quantiles of the mixture over the range', (name) => {
  const { model, sample } = fitOf(SAMPLES[name], { shapeRange: RANGE });
  const { lower, upper } = model.bLife(10);
  expect(model.boundsMethod).toBe('shape_range');
  expectClose(chanceBelow(lower, SAMPLES[name], 1), 0.05, 1e-5);
  if (sample.failures === 0) expect(upper).toBeNull();
  else expectClose(chanceBelow(upper, SAMPLES[name], 0), 0.95, 1e-5);
  expectClose(model.reliability(lower).lower, 0.9, 1e-6);
});

test.each(Object.keys(SAMPLES))('%s: a narrow range gives the bounds and the forecast of a known shape', (name) => {
  const [narrow, known] = [{ shapeRange: NARROW }, { shape: 2 }].map((options) => fitOf(SAMPLES[name], options));
  expectClose(Object.values(narrow.model.bLife(10)), Object.values(known.model.bLife(10)), 1e-5);
  const [first, second] = [narrow, known].map((fit) => forecastFailures(fit, fit.sample.suspended, [500])[0]);
  expect(boundsOf(first)).toEqual(boundsOf(second));
});

test('with no failure the shape keeps its range, and with many they decide it', () => {
  const unfailed = fitOf(SAMPLES['no failure'], { shapeRange: RANGE }).model.shapeEstimate();
  expectClose(Object.values(unfailed), [Math.sqrt(1.5 * 3.5), 1.5, 3.5], 1e-6);
  const many = lives(2000, 5, 1).map((life) => failed(life));
  expectClose(
    Object.values(fitOf(many, { shapeRange: RANGE }).model.shapeEstimate()),
    Object.values(fitOf(many).model.shapeEstimate()),
    0.01,
  );
});

test('inspections give nearly the bounds of exact times when close, and of a known shape when the range is narrow', () => {
  const inspected = (gap) => [...[300, 520, 800].map((time) => between(time - gap, time + gap)), suspended(900, 4)];
  const b10Of = (observations, options) => boundsOf(fitOf(observations, options).model.bLife(10));
  expectClose(
    b10Of(inspected(1), { shapeRange: RANGE }),
    b10Of(SAMPLES['three failures'], { shapeRange: RANGE }),
    1e-4,
  );
  const once = [between(0, 900, 4), suspended(900, 4)];
  expectClose(b10Of(once, { shapeRange: NARROW }), b10Of(once, { shape: 2 }), 0.02);
});
