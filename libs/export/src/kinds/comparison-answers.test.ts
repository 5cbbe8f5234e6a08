import { expect, test } from '@jest/globals';
import { compare } from '@motorlife/analysis';
import { record } from '@motorlife/charts/testing';
import { parseSettings } from '@motorlife/domain';
import { exportedTables } from '../files/tables.ts';
import { analysisText } from '../text/analysis-text.ts';

const LIVES = [620, 780, 850, 930, 1010, 1120];

/** Each design has `LIVES` times its factor, at its temperature. */
function proseOf(tests: readonly (readonly [factor: number, oil_c?: number])[], raw = {}, count = 1): string {
  const designs = tests.map(([factor, oil_c = 150], index) => {
    const records = LIVES.map((life) => ({ ...record(factor * life), count, levels: { oil_c } }));
    return { label: 'ABCD'[index]!, set: { records, timeUnit: 'h', inputs: [], warnings: [] } };
  });
  const comparison = compare(designs, parseSettings(raw), { version: '1.2.3', margin: 0.8 });
  return analysisText(comparison, 'en').replace(/\s+/g, ' ');
}

test('with a margin, the answer is about that', () => {
  expect(proseOf([[1], [1]])).toMatch(
    /"B" is not shown to reach 0.8 times the B10 of "A": with 90% confidence it has at least 0\.[67]/,
  );
  expect(proseOf([[1], [1.3]])).toMatch(/"B" is not worse than "A": with 90% confidence its B10 is at least 0\.[89]/);
  expect(proseOf([[1], [0.9]], {}, 200)).toContain('It is shorter, but within that margin.');
  expect(proseOf([[1], [0.9], [0.5], [2]], {}, 200)).toContain('Not worse than "A": "B", "D".');
});

test('under stresses, it says where the lives hold, and whether the verdict rests on a coefficient', () => {
  const heat = { stress: 'oil_c=halving:10', use: 'oil_c=120' };
  const close = proseOf([[1], [1.3 / 8, 180]], heat);
  expect(close).toContain('The lives are those at oil_c = 120, not on the bench.');
  expect(close).toMatch(/on the bench stands for A oil_c 8\.00 h B oil_c 64\.0 h/);
  expect(close).toContain('The verdict changes with ΔT = 12 K for oil_c → undecided.');
  expect(proseOf([[1], [1, 180]], heat)).toContain('That holds with each given coefficient a fifth lower or higher.');
});

test("the summary names each mode's design", () => {
  const records = LIVES.map((life, index) => ({ ...record(life), mode: index % 2 ? 'seal' : 'brush' }));
  const designs = ['A', 'B'].map((label) => ({ label, set: { records, timeUnit: 'h', inputs: [], warnings: [] } }));
  const comparison = compare(designs, parseSettings({ analysis: 'modes', shape: 2 }), { version: '1.2.3' });
  const { summary } = exportedTables(comparison, designs, []);
  expect(JSON.stringify([...summary.rows()])).toMatch(/"A · brush".*"A · seal".*"B · brush".*"B · seal"/);
});
