import { expect, test } from '@jest/globals';
import { toSample, type Observation } from '../../samples/sample.ts';
import { fitAs, simulated } from '../../testing/compounds.ts';
import { between, expectClose } from '../../testing/samples.ts';
import { climb } from '../search/climb.ts';
import { exactData } from './terms.ts';

/** A third of the failures are found at inspections of their own, and a fifth of the units enter late. */
function untidy(row: Observation, i: number): Observation {
  const share = (0.618034 * i) % 1;
  if (i % 5 === 0) return { ...row, entry: 0.5 * share * row.time };
  if (i % 3 > 0 || row.status !== 'failed') return row;
  return between(Math.max(0, row.time - 150 * share), row.time + 150 * (1 - share));
}

test.each(['weibull3', 'defective', 'mixture'] as const)('a condensed %s has the peak of all its records', (name) => {
  const rows = simulated(name, 4000).map(untidy);
  const { model, logLikelihood } = fitAs(name, rows);
  const exact = exactData(toSample(rows));
  const peak = climb(model.compound.over(exact), model.point);
  expect(model.compound.data.terms.length).toBeLessThan(exact.terms.length / 3);
  expectClose(model.point, peak.point, 1e-3);
  expect(logLikelihood).toBeCloseTo(peak.value + exact.offset, 4);
});
