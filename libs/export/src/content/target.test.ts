import { expect, test } from '@jest/globals';
import { analysed, compared, lives, record, type Example } from '@motorlife/charts/testing';
import type { LifeRecord } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { exported } from '../testing/files.ts';
import { analysisText } from '../text/analysis-text.ts';

const proseOf = ({ analysis }: Example, language: Language = 'en'): string =>
  analysisText(analysis, language).replace(/\s+/g, ' ');
const running = (time: number, count: number, more: Partial<LifeRecord> = {}) =>
  record(time, { status: 'suspended', count, ...more });
const FACTS = { worst: null, best: null, operatingTemperature: null, clock: null };
const suspect = (hours: number) =>
  running(hours, 1, {
    motor: 'S6',
    logged: { ...FACTS, hours, worst: { code: 'ended_early', status: 'failed', hours, mode: null } },
  });

test('a barred target gives its reason, and no figure that reads as a pass', async () => {
  const example = analysed([...[300, 600, 900].map((time) => record(time)), running(6000, 12)], {
    shape: 1,
    target: 'b10=1000',
  });
  const prose = proseOf(example);
  expect(prose).toContain('B10 ≥ 1,000 h is not shown: too many units failed early. 3 units failed by 1,000 h.');
  expect(prose).toContain('Not to be relied on: B10 is at least');
  expect(prose).not.toMatch(/is met|Demonstrated|: met| met \(/);
  expect(proseOf(example, 'ko')).toContain('입증되지 않았습니다. 이유: 일찍 고장 난 시료가 너무 많음.');
  expect((await exported(example, 'en'))['report.html']).toContain('is not shown: too many units failed early');
});

test('several targets are summed up before the first, and each names its own confidence', () => {
  const asked = (...target: string[]) => analysed([running(1500, 6)], { shape: 2, target });
  const example = asked('r90c50=1200', 'b10=1200');
  expect(proseOf(example)).toMatch(/Only 1 of the 2 targets is met\. The target B10 ≥ 1,200 h is met: .* with 50%/);
  expect(proseOf(example)).toContain('Target B10 ≥ 1,200 h with 50% confidence: met');
  expect(proseOf(example, 'ko')).toContain('목표 2개 중 1개만 충족합니다.');
  expect(proseOf(asked('b10=100', 'b1=100'))).toContain('Every target is met.');
  expect(proseOf(asked('b10=100'))).not.toContain('Every target');
});

const HEATED = [160, 190].flatMap((temperature) => lives(5, 3, temperature === 160 ? 2000 : 500, 9e9, { temperature }));
const INSPECTED = [record(1000, { status: 'interval', start: 0, count: 4 }), running(2000, 300)];
const MODES = [record(40, { mode: 'solder' }), ...lives(5, 4, 900, 9e9, { mode: 'brush' })];

test.each([
  [MODES, { mode: 'brush' }, 'No unit failed in the mode "brush" by 100 h.', '"brush" 모드로 고장 난 시료는 없습니다'],
  [HEATED, { analysis: 'arrhenius', use_temperature: 130 }, 'with ages carried to 130 °C.', '130 °C 기준으로 환산하면'],
  [INSPECTED, { shape: 1 }, 'No unit is known to have failed by 100 h.', '확인된 시료는 없습니다'],
  [[running(60, 90)], { shape: 2 }, 'No unit failed by 100 h. No unit has run that long.', '도달한 시료는 없습니다'],
])('the count of failures before a target says what it leaves out (%#)', (records, settings, english, korean) => {
  const example = analysed(records, { ...settings, target: 'b10=100' });
  expect(proseOf(example)).toContain(english);
  expect(proseOf(example, 'ko')).toContain(korean);
});

test('a doubt is told with its range, and the advice says what it assumes', () => {
  const prose = proseOf(analysed([running(2000, 5), suspect(500)], { shape: 2, target: 'b10=900' }));
  expect(prose).toContain('S6 may have failed unseen');
  expect(prose).toContain('B10 may be anything from 1,461 h up');
  expect(prose).toContain('the 5 survivors 343 h more without a failure; this takes 1 unit in doubt as failed');
});

test('where only a doubt keeps more running from helping, the advice is to settle it', () => {
  const prose = proseOf(analysed([running(700, 2), record(600), suspect(500)], { shape: 2, target: 'b10=650' }));
  expect(prose).toContain('To show it settle the records in doubt');
});

test('the advice has the date, where the survivors have a clock', () => {
  const clock = { last: Date.UTC(2027, 0, 1) / 1000, pace: 1, step: 60 };
  const example = analysed([running(1000, 2, { logged: { ...FACTS, hours: 1000, clock } })], {
    shape: 2,
    target: 'b10=1000',
  });
  expect(proseOf(example)).toContain(
    '2,306 h more without a failure, which at their pace so far takes until 2027-04-07',
  );
});

test('a barred comparison does not say that one design outlives the other', () => {
  const prose = proseOf(
    compared([
      ['hot', lives(6, 4, 500, 9e9, { temperature: 170 })],
      ['cool', lives(6, 4, 2500, 9e9, { temperature: 135 })],
    ]),
  );
  expect(prose).toContain('There is no verdict on whether "cool" outlives "hot": the designs were not tested alike.');
  expect(prose).not.toContain('times as long');
});

test('a demonstrated reliability near 100 % is "at least" a plain number', () => {
  const { analysis } = analysed([record(3000, { status: 'suspended', count: 6 })], { shape: 3, target: 'b10=1' });
  expect(analysisText(analysis, 'en')).toContain('reliability of at least 99.9999% at 1 h');
});
