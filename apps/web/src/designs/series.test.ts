import { expect, test } from '@jest/globals';
import { seriesOf, standingFit } from './series.ts';

test('each use temperature has a line of its own', () => {
  const at = (useTemperature) => seriesOf({ kind: 'ARRHENIUS', mode: null, arrhenius: { useTemperature } });
  expect([at(130), at(0)]).toEqual(['ARRHENIUS:130', 'ARRHENIUS:0']);
  expect(seriesOf({ kind: 'WHOLE_MOTOR', mode: null, arrhenius: null })).toBe('WHOLE_MOTOR');
});

test('an Arrhenius fit stands for a design that has no other', () => {
  expect(standingFit({ whole: null, modes: null, arrhenius: 'a' })).toBe('a');
  expect(standingFit({ whole: 'w', modes: 'm', arrhenius: 'a' })).toBe('w');
});
