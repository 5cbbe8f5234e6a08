import { expect, test } from '@jest/globals';
import { linesLike } from './lines.ts';
import { b10Point } from './points.ts';

const fit = (series, timeUnit = 'h', mode = null) => ({ series, timeUnit, mode });
const generation = (name, ...fits) => ({ id: name, name, fits });

test('every predecessor is drawn or named', () => {
  const { lines, leftOut } = linesLike(fit('130@arrhenius'), [
    generation('minutes', fit('150@arrhenius', 'min'), fit('130@arrhenius', 'min')),
    generation('hotter', fit(null), fit('@one_mode:seal', 'h', 'seal'), fit('150@arrhenius')),
    generation('cycles', fit('130@arrhenius', 'cycles')),
    generation('untested'),
  ]);
  expect(lines).toMatchObject([
    { name: 'minutes', isOtherSeries: false, fits: [{ series: '130@arrhenius' }] },
    { name: 'hotter', isOtherSeries: true, fits: [{ series: '150@arrhenius' }] },
  ]);
  expect(leftOut).toEqual([
    { name: 'cycles', reason: 'otherUnit' },
    { name: 'untested', reason: 'noFit' },
  ]);
});

test('a fit of the whole motor does not stand in for one of a mode', () => {
  expect(linesLike(fit('@one_mode:seal', 'h', 'seal'), [generation('old', fit('@whole_motor'))]).lines).toEqual([]);
});

test('against a target, the band has only the bounds that judge it, in the unit of the chart', () => {
  const verdict = { percent: 10, life: 60, confidenceLevel: 0.9, verdict: 'MET', barredBy: [] };
  const judged = { ...verdict, estimate: 180, lower: 120, upper: 240 };
  const target = { value: 1, confidence: 0.9, present: null };
  function pointOf(targets, line = target) {
    const b10 = { estimate: 180, lower: 90, upper: 300 };
    const { lower, hasOtherBounds } = b10Point({ id: 'fit', timeUnit: 'min', b10, targets }, line, 'h', false);
    return [Number(lower.toFixed(6)), hasOtherBounds];
  }
  expect(pointOf([judged])).toEqual([2, false]);
  expect(pointOf([], { ...target, present: { fitId: 'fit', verdict: judged } })).toEqual([2, false]);
  expect(pointOf([{ ...judged, confidenceLevel: 0.5 }])).toEqual([1.5, true]);
  expect(pointOf([{ ...judged, verdict: 'NOT_SHOWN', barredBy: ['contradicts_data'] }])).toEqual([2, true]);
  expect(pointOf([judged], null)).toEqual([1.5, false]);
});
