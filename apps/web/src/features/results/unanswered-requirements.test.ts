import { expect, test } from '@jest/globals';
import { unansweredRequirements } from './unanswered-requirements.ts';

const FIT = { mode: null, mission: null, targets: [{ percent: 10, life: 2000, confidenceLevel: 0.9, verdict: 'MET' }] };
const SAME = {
  percent: 10,
  confidence: 0.9,
  mode: null,
  mission: null,
  result: { life: 2000 + 1e-10, verdict: 'MET' },
};

test('a requirement that the fit was run for is not shown twice', () => {
  expect(unansweredRequirements(FIT, [SAME])).toEqual([]);
});

test.each([
  ['another life', { result: { life: 3000, verdict: 'MET' } }],
  ['another share', { percent: 1 }],
  ['another confidence', { confidence: 0.95 }],
  ['one mode', { mode: 'bearing' }],
  ['another verdict today', { result: { life: 2000, verdict: 'NOT_SHOWN' } }],
  ['another mission', { mission: { fileId: 'road' } }],
  ['no verdict', { result: null }],
])('one with %s is', (_, change) => {
  expect(unansweredRequirements(FIT, [SAME, { ...SAME, ...change }])).toEqual([{ ...SAME, ...change }]);
});

test('nor is one whose pass has gone stale', () => {
  const stale = { ...FIT, targets: [{ ...FIT.targets[0], isStale: true }] };
  expect(unansweredRequirements(stale, [{ ...SAME, result: { life: 2000, verdict: 'NOT_SHOWN' } }])).toEqual([]);
});
