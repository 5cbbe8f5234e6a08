import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { toLogSample } from '../samples/log-sample.ts';
import { toSample, type Observation } from '../samples/sample.ts';
import { between, censoredSamples, expectClose, failed, fitOf, lives, OPTIONS, suspended } from '../testing/samples.ts';
import { kaplanMeier } from './kaplan-meier.ts';
import { plottingPositions } from './probability-plot.ts';
import type { RankOptions } from './ranks.ts';
import { turnbull } from './turnbull.ts';

const fractions = (records: Observation[], options: Partial<RankOptions> = {}) =>
  plottingPositions(toSample(records), { ...OPTIONS, ...options }).map(({ probability }) => probability);

test("Johnson's ranks, with a failure before a suspension at the same time", () => {
  const records = [failed(10), suspended(10), failed(30), suspended(40), failed(50)];
  expectClose(
    fractions(records),
    [1, 2.25, 4.125].map((rank) => (rank - 0.3) / 5.4),
  );
});

test('exact median ranks, and one point for a tie', () => {
  expectClose(fractions([failed(1), failed(2, 2)], { ranks: 'exact' }), [1 - 0.5 ** (1 / 3), 0.5, 0.5 ** (1 / 3)]);
  expectClose(fractions([failed(1), failed(2, 2)], { ties: 'highest' }), [0.7 / 3.4, 2.7 / 3.4]);
});

test('long runs of ties give the line of their single points', () => {
  const tied = [failed(100, 3000), failed(200, 5000), failed(400, 2000)];
  const apart = tied.flatMap(({ time, count }) =>
    Array.from({ length: count }, (_, i) => failed(time * (1 + i * 1e-14))),
  );
  const ofTied = fitOf(tied, { method: 'rr' });
  const ofApart = fitOf(apart, { method: 'rr' });
  expectClose([ofTied.model.shape, ofTied.correlation], [ofApart.model.shape, ofApart.correlation], 1e-8);
});

test("Turnbull's estimate for single inspections pools those that fall", () => {
  const records = [
    [10, 1],
    [20, 3],
    [30, 1],
    [40, 3],
  ].flatMap(([time, found]) => [between(0, time!, found), suspended(time!, 4 - found!)]);
  const steps = kaplanMeier(toSample(records));
  expect(steps.map(({ time }) => time)).toEqual([10, 20, 40]);
  expectClose(
    steps.map(({ reliability }) => reliability),
    [0.75, 0.5, 0.25],
    1e-7,
  );
  expectClose(fractions(records), [0.125, 0.375, 0.625], 1e-7);
});

test("Turnbull's estimate of right-censored data is Kaplan and Meier's", () => {
  fc.assert(
    fc.property(censoredSamples, (records) => {
      const sample = toSample(records);
      const expected = kaplanMeier(sample).map(({ reliability }) => 1 - reliability);
      expectClose(
        turnbull(toLogSample(sample)).map(({ after }) => after),
        expected,
        1e-6,
      );
    }),
  );
});

test('a large sample is thinned, and keeps its ends', () => {
  const times = lives(20_000, 2, 1);
  const sample = toSample(times.map((time) => failed(time)));
  for (const points of [plottingPositions(sample, OPTIONS, 300), kaplanMeier(sample, 300)]) {
    expect(points.length).toBeLessThanOrEqual(302);
    expectClose([points[0]!.time, points.at(-1)!.time], [times[0]!, times.at(-1)!]);
  }
});
