import { expect, test } from '@jest/globals';
import { pathText, valueText } from './difference-text.ts';

test.each([
  ['shape.estimate', 'Shape β › Estimate'],
  ['modes[rotor.bar].result.b_lives[B0.1].lower', 'Failure mode rotor.bar › Result › B-life B0.1 › Lower bound'],
  ['forecast[0].expected_failures', 'Forecast 1 › Expected failures'],
  ['records[17].time', 'Record 17 › Age'],
  ['records[lot [a].CSV:3]', 'Record lot [a].CSV:3'],
  ['of_another_release', 'of another release'],
])('the path %s reads as “%s”', (path, text) => {
  expect(pathText(path, 'en')).toBe(text);
});

test('a value is in the reader’s words, and a number has all its digits', () => {
  expect(valueText('shape.estimate', 2.0000001234, 'ko')).toBe('2.0000001234');
  expect(valueText('targets[B10].verdict', 'not_shown', 'en')).toMatch(/not shown/i);
  expect(valueText('records[M3]', null, 'ko')).toBe('없음');
  const record = {
    motor: 'failed',
    time: 410,
    status: 'suspended',
    start: null,
    evidence: { file: 'a.csv', sha256: 'ab12', line: 2 },
  };
  expect(valueText('records[M3]', record, 'ko')).toBe(
    '모터: failed, 사용량: 410, 상태: 관측 중단, 근거: 파일: a.csv, 행: 2',
  );
});
