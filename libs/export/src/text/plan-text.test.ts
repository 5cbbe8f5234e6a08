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

test('under stresses, says what an hour on the bench stands for, and which mode sets the time', () => {
  const textOf = (raw: object) => {
    const common = { target: 'b10=8000', units: 10, use: { oil_c: 120 }, test_at: { oil_c: 150 } };
    return planText(planTest(parsePlanSettings({ ...common, ...raw })), 'en').replace(/\s+/g, ' ');
  };
  const winding = { stress: 'oil_c=halving:10', shape: 2 };
  // 8,000·√(ln 0.1/(10·ln 0.9)) = 11,826.6, over 2³ and, with 12 K, over 2^2.5
  expect(textOf(winding)).toContain('run 10 units for 1,479 h each at oil_c = 150 °C');
  expect(textOf(winding)).toContain('1 h on the bench stands for 8.00 h in service');
  expect(textOf(winding)).toContain('ΔT = 12 K for oil_c 2,091 h');
  expect(textOf({ modes: { winding, seal: { shape: 2 } } })).toContain('The mode "seal" sets the test');
  expect(textOf({ ...winding, test_at: { oil_c: 423 } })).toContain('Check the units of the conditions');
});
