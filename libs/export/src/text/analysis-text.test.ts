import { describe, expect, test } from '@jest/globals';
import { analysed, compared, EXAMPLES, lives, record, SURVIVORS, type Example } from '@motorlife/charts/testing';
import { LANGUAGES, message, type Language } from '@motorlife/messages';
import { analysisText, inputsText } from './analysis-text.ts';
import { widthOf } from './terminal.ts';

const textOf = ({ analysis }: Example, language: Language = 'en'): string => analysisText(analysis, language);
const proseOf = (example: Example): string => textOf(example).replace(/\s+/g, ' ');
const STOPPED = lives(12, 2, 5000, 6000);

test('the first lines have their fixed form in every language', () => {
  // With β = 1 assumed, η is the total time over the failures, and its bounds are 6,000/χ²(0.95; 6) and 6,000/χ²(0.05; 4).
  const example = analysed([record(1000), record(2000)], { shape: 1 });
  const rule = '='.repeat(40);
  const lines = [
    'Shape (β): 1.00 (assumed)',
    'Scale (η): 1,500 h [477, 8,442] (90% CI)',
    'MTTF: 1,500 h',
    'B10 Life: 158 h',
  ];
  for (const language of LANGUAGES) {
    expect(textOf(example, language).split('\n').slice(0, 9)).toEqual([
      rule,
      'Weibull Analysis Result',
      rule,
      ...lines,
      'Correlation: 1.000',
      rule,
    ]);
  }
  expect(textOf(analysed(STOPPED))).toMatch(/^Shape \(β\): \d\.\d\d \[\d\.\d\d, \d\.\d\d\] \(90% CI\)$/m);
});

test.each(Object.keys(EXAMPLES))('%s fits in 100 columns and leaks no program value', (name) => {
  const example = EXAMPLES[name]!();
  for (const language of LANGUAGES) {
    const text = textOf(example, language);
    expect(text).not.toMatch(/NaN|Infinity|undefined|null|\u00a0| $/m);
    expect(text.split('\n').filter((line) => widthOf(line) > 100)).toEqual([]);
  }
});

describe('the answer', () => {
  test.each([
    [500, /The target B10 ≥ 500 h is met: B10 is at least/],
    [1600, /cannot tell whether the target B10 ≥ 1,600 h is met/],
    [9000, /The target B10 ≥ 9,000 h is missed: B10 is at most/],
  ])('to a target of %d h', (life, sentence) => {
    expect(proseOf(analysed(STOPPED, { target: `b10=${life}` }))).toMatch(sentence);
  });

  test('with no failure gives a lone bound its own level', () => {
    expect(proseOf(analysed(SURVIVORS, { shape: 2 }))).toContain('B10 is at least 1,378 h with 95% confidence');
    expect(proseOf(analysed(SURVIVORS, { shape: 2, sides: 'lower' }))).toContain(
      'B10 is at least 1,572 h with 90% confidence',
    );
  });

  test('of a comparison names the longer-lived design, in either order', () => {
    const weak = ['weak', lives(10, 3, 1000)] as const;
    const strong = ['strong', lives(10, 3, 5000)] as const;
    expect(proseOf(compared([weak, strong]))).toContain('"strong" outlives "weak": its B10 is 5.00 times as long');
    expect(proseOf(compared([strong, weak]))).toContain('"weak" fails sooner than "strong": its B10 is 0.200 times');
    expect(proseOf(compared([weak, ['twin', weak[1]]]))).toContain('cannot tell whether "twin" outlives "weak"');
    expect(proseOf(EXAMPLES['ten designs']!())).toContain('"Design 9" outlives "Design 0"');
  });
});

test.each([
  ['This is wear-out', lives(20, 3, 1000)],
  ['These are early failures', lives(40, 0.5, 1000)],
  ['That is an extrapolation: no unit was observed past 100 h', lives(200, 1, 5000, 100)],
  ['β is near 1', lives(200, 1, 1000)],
  ['too few to tell', lives(4, 1, 1000)],
  ['The correlation says nothing here', lives(2, 1, 1000)],
  ['is below 0.95', [...lives(10, 20, 100), ...lives(10, 20, 10_000)]],
])('explains: %s', (words, records) => {
  expect(proseOf(analysed(records))).toContain(words);
});

test.each([
  message('ended_early', { motors: [{ motor: 'M1', hours: 5 }], suspensions: 3, longest_hours: 90 }),
  message('unjudged_time', { motor: 'M1', condition: 'temperature', hours: 5, from: 1 }),
  message('sensors_lost', { motor: 'M1', condition: 'temperature', hours: 5, logged_hours: 9 }),
])('$code puts a caution right under the first lines', (warning) => {
  expect(textOf(analysed(STOPPED, {}, { warnings: [warning] })).split('\n')[10]).toMatch(/^Caution: /);
});

test("users' text cannot move the cursor or forge a line", () => {
  const text = textOf(
    compared([
      ['\u001b[2J\u009b\u202e', STOPPED],
      ['x\nB10 Life: 9 h', STOPPED],
    ]),
  );
  expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}]/u);
  expect(text).not.toMatch(/^B10 Life: 9 h/m);
});

test('200 logs with the same columns take a few lines', () => {
  const columns = ['U', 'V'].map((header) => ({ role: 'temperature' as const, header, unit: '°F' }));
  const inputs = Array.from({ length: 200 }, (_, i) => ({
    name: `${i}.csv`,
    sha256: '',
    kind: 'log' as const,
    columns,
  }));
  expect(inputsText(inputs, 'en')).toBe(
    'Columns read\n  200 logs: 0.csv, 1.csv, … (+198)\n    temperature  "U", "V" in °F\n',
  );
});
