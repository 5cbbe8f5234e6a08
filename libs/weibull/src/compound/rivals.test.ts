import { expect, test } from '@jest/globals';
import { aiccOf } from '../inference/rivals.ts';
import { toSample } from '../samples/sample.ts';
import { fitAs, simulated } from '../testing/compounds.ts';
import { expectClose, failed, fitOf, lives, suspended } from '../testing/samples.ts';
import { compoundRivals } from './rivals.ts';

test.each(['weibull3', 'defective', 'mixture'] as const)('the %s rival is its fit, and beats the plain one', (name) => {
  const rows = simulated(name, 120);
  const rival = compoundRivals(toSample(rows)).find(({ distribution }) => distribution === name)!;
  const { model, logLikelihood } = fitAs(name, rows);
  expectClose(
    [rival.aicc, rival.bLife(10), rival.cumulativeHazard(900)],
    [
      aiccOf(logLikelihood, name === 'mixture' ? 5 : 3, 120),
      Math.exp(model.logLife(10).estimate),
      model.cumulativeHazard(900),
    ],
    1e-6,
  );
  expect(rival.aicc).toBeLessThan(aiccOf(fitOf(rows).logLikelihood!, 2, 120)! - 6);
});

test('a few failures can show a defective fraction, and nothing else', () => {
  const failures = lives(12, 2, 0).map((time) => failed(time));
  expect(compoundRivals(toSample(failures))).toEqual([]);
  const rivals = compoundRivals(toSample([...failures, suspended(9000, 500)]));
  expect(rivals.map(({ distribution, bLife }) => [distribution, bLife(10)])).toEqual([['defective', null]]);
});

test('condensing a large plain sample gives no rival a lead', () => {
  const rows = lives(20_000, 2, 0).map((time) => (time < 1500 ? failed(time) : suspended(1500)));
  const plain = fitOf(rows).logLikelihood!;
  const gains = compoundRivals(toSample(rows)).map(({ logLikelihood }) => logLikelihood - plain);
  expect(Math.min(...gains)).toBeGreaterThan(-1e-3);
  expect(Math.max(...gains)).toBeLessThan(6);
});
