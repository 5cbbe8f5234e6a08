import { expect, test } from '@jest/globals';
import { planTest } from '@motorlife/analysis';
import { parsePlanSettings } from '@motorlife/domain';
import { planText } from './plan-text.ts';

test('says how long to run, rounded up', () => {
  // 5,000·√(ln 0.1/(10·ln 0.9)) = 7,391.6
  const plan = planTest(parsePlanSettings({ target: 'b10=5000', shape: 2, units: 10 }));
  expect(planText(plan, 'en').replace(/\s+/g, ' ')).toContain('run 10 units for 7,392 h each with no failure');
  expect(planText(plan, 'ko')).toContain('Units: 10\nTest Time: 7,392 h\nFailures Allowed: 0\n');
});
