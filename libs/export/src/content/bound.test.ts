import { expect, test } from '@jest/globals';
import { analysed, compared, lives, record, SURVIVORS, TWO_MODES } from '@motorlife/charts/testing';
import { summaryOf, verdictByBounds } from '@motorlife/domain';
import { formatLife } from '@motorlife/messages';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { exportFiles } from '../files/export-files.ts';
import { whyOverruled } from '../kinds/comparison-answers.ts';
import { tell } from '../kinds/kinds.ts';
import { exported } from '../testing/files.ts';
import { analysisText } from '../text/analysis-text.ts';
import { summaryText } from '../text/summary-text.ts';
import { boundPhrase, requirementBound, targetName } from './bound.ts';
import { Voice } from './voice.ts';

const plain = (text: string) => text.replace(/\s+/g, ' ');
const proseOf = ({ analysis }, language = 'en') => plain(analysisText(analysis, language));
const leadOf = ({ analysis }) =>
  plain(
    tell(analysis, 'en')
      .lead.map(({ text }) => text)
      .join(' '),
  );
const tilesOf = async (example) =>
  plain(/<div class="figures">.*/.exec((await exported(example, 'en'))['report.html'])[0].replace(/<.*?>/g, ' '));
const STOPPED = lives(12, 2, 5000, 6000);

test.each([
  ['a plain fit', STOPPED, {}],
  ['a fit by modes', TWO_MODES, { analysis: 'modes' }],
  ['a test with no failure', SURVIVORS, { shape: 2 }],
])('%s that meets a target between its two lower bounds shows only the one that decided', (_, records, settings) => {
  const twoSided = summaryOf(analysed(records, settings).analysis.result).b10.lower;
  const example = analysed(records, { ...settings, target: `b10=${Math.ceil(twoSided) + 5}` });
  const { verdict, lower } = summaryOf(example.analysis.result).worstTarget;
  expect(verdict).toBe('met');
  const bound = `B10 is at least ${formatLife(lower)} h with 90% confidence`;
  expect(leadOf(example)).toContain(bound);
  expect(leadOf(example)).not.toContain(`${formatLife(twoSided)} h`);
  expect(proseOf(example)).toMatch(/: met Bound B10.* Sample .* two-sided bounds .*go by the bound beside its verdict/);
  const summary = plain(summaryText([{ label: 'A', result: example.analysis.result }], 'en'));
  expect(summary).toContain(`met. ${bound}.`);
  expect(summary).not.toContain(`${formatLife(twoSided)} h`);
});

test("the report's B10 is the verdict's bound, and without a verdict says its own level", async () => {
  expect(await tilesOf(analysed(SURVIVORS, { shape: 2, target: 'b10=1500' }))).toContain(
    'B10 life ≥ 1,572 h B10 is at least 1,572 h with 90% confidence',
  );
  expect(await tilesOf(analysed(SURVIVORS, { shape: 2 }))).toContain('B10 life ≥ 1,378 h 95% one-sided');
});

test('in the report, a chart stands between a verdict and the table of two-sided bounds', async () => {
  const files = await exported(analysed(STOPPED, { target: 'b10=500' }), 'en');
  expect(plain(files['report.html'])).toMatch(/: met<\/h2>.*<figure>.*<h2>Life, with 90% two-sided bounds/);
});

test('a miss has its upper bound, in the section on the target too', () => {
  expect(proseOf(analysed(STOPPED, { target: 'b1=9000' }))).toMatch(/missed Bound B1 is at most [\d,]+ h with 90%/);
});

test("a requirement's bound says its B-life, mode, unit and confidence, and whether it is overruled", () => {
  const requirement = { life: 60_000, unit: 'km', confidence: 0.8, mode: 'bearing' };
  const judged = { percent: 1, life: 1500, verdict: 'met', estimate: 2500, lower: 1600, upper: 4000 };
  const bound = 'B1 (bearing) is at least 1,600 h = 64,000 km with 80% confidence';
  expect(plain(requirementBound(requirement, judged, 'h', 'en'))).toBe(bound);
  const stale = { ...judged, verdict: 'not_shown', barred_by: ['fit_stale'] };
  expect(plain(requirementBound(requirement, stale, 'h', 'en'))).toBe(`Not to be relied on: ${bound}`);
});

test('in no unit does rounding put a bound on the wrong side of its target', () => {
  const amountsIn = (text: string) =>
    text.match(/[\d,.e+-]+(?=\u00a0(h|km))/g).map((n) => Number(n.replaceAll(',', '')));
  const given = fc.integer({ min: 1, max: 9_999_999 }).chain((n) => fc.constantFrom(n, n / 10, n / 1000, n / 37));
  const offsets = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: 1, max: 11 }));
  fc.assert(
    fc.property(given, offsets, fc.constantFrom(40, 1 / 500), fc.boolean(), (life, [digit, power], factor, isUpper) => {
      const near = life * (1 + digit / 10 ** power);
      const bounds = { estimate: near, lower: isUpper ? near / 2 : near, upper: isUpper ? near : null };
      const judged = { percent: 10, life, ...bounds, verdict: verdictByBounds(bounds, life) };
      const voice = new Voice({ time_unit: 'h', confidence_level: 0.9, equivalent: { unit: 'km', factor } }, 'en');
      const targets = amountsIn(targetName(judged, voice));
      const reaches = amountsIn(boundPhrase(judged, voice)).map((bound, unit) => bound >= targets[unit]);
      expect(reaches).toEqual([judged.verdict === 'met', judged.verdict === 'met']);
    }),
    { numRuns: 3000, seed: 1 },
  );
});

test('bounds that one failure does not set are said in words, and nothing is left to promise', async () => {
  const records = [record(500), record(520, { status: 'suspended' })];
  const example = analysed(records);
  expect(summaryOf(example.analysis.result).b10.lower).toBeLessThan(1e-3);
  expect(leadOf(example)).toContain('the data set no lower bound');
  expect(proseOf(example)).toContain('there is no life to promise yet');
  expect(leadOf(analysed(records, { target: 'b10c95=5' }))).toContain('they set no lower bound on B10');
  for (const text of [proseOf(example), proseOf(example, 'ko'), await tilesOf(example)]) {
    expect(text).not.toMatch(/\de[+-]\d/);
  }
});

test('a pair that is undecided although its interval excludes 1 says why', () => {
  const pair = (estimate) => ({ ratio: { estimate, lower: 1.02, upper: 3 }, verdict: 'undecided', barred_by: [] });
  expect(whyOverruled(pair(1.7), undefined, 'en')).toContain('among this many pairs');
  expect(whyOverruled(pair(0.9), undefined, 'en')).toContain('disagree');
  const unlike = compared([
    ['hot', lives(6, 4, 500, 9e9, { temperature: 170 })],
    ['cool', lives(6, 4, 2500, 9e9, { temperature: 135 })],
  ]);
  expect(proseOf(unlike)).toContain('hot – cool: undecided (the designs were not tested alike)');
});

test('a name with characters that XML forbids leaves the plot and the workbook valid', async () => {
  const names = ['A\uffff\ufffe', 'B\ud800\u0001 🛵'];
  const { analysis, sets } = compared(names.map((name) => [name, STOPPED]));
  const files = await exportFiles(analysis, sets, 'en');
  const contentOf = (name) => files.find((file) => file.name === name).content;
  const parts = Object.values(unzipSync(contentOf('results.xlsx'))).map((part) => strFromU8(part));
  for (const xml of [contentOf('probability_plot.svg'), parts.join('')]) {
    expect(xml).toContain('🛵');
    expect(xml).not.toMatch(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u);
  }
});
