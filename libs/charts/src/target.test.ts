import { expect, test } from '@jest/globals';
import { probabilityChart } from './probability.ts';
import { subjectOf } from './subject.ts';
import { fitOf, lives } from './testing/analyses.ts';

test('the B10 label steps aside only for a target in its way', () => {
  const records = lives(12, 2, 5000, 6000);
  const b10 = fitOf(records).model.bLife(10).estimate!;
  const offsetFor = (life: number) => {
    const spec = probabilityChart(subjectOf(fitOf(records, { target: `b10=${life}` }), 'en'), { language: 'en' });
    return Number(/"dy":(-?[\d.]+),"fontWeight":"bold"/.exec(JSON.stringify(spec))![1]);
  };
  expect([offsetFor(1.2 * b10), offsetFor(b10 / 2)]).toEqual([18, 11]);
});
