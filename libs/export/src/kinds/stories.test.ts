import { expect, test } from '@jest/globals';
import { analysed, compared, record, type Example } from '@motorlife/charts/testing';
import { analysisText } from '../text/analysis-text.ts';
import { tell } from './kinds.ts';

const proseOf = ({ analysis }: Example): string => analysisText(analysis, 'en').replace(/\s+/g, ' ');
const failedAt = (...times: number[]) => times.map((time) => record(time));
const ofMode = (mode: string, ...times: number[]) => failedAt(...times).map((one) => ({ ...one, mode }));
const running = (time: number, count: number) => ({ ...record(time), status: 'suspended' as const, count });
const STRAY = failedAt(10, 300, 320, 340, 350, 360, 370, 380, 390, 400, 410, 420);
const REGRESSION = { estimation_method: 'rry' };

test('a regression β below 1 is not said to be above it', () => {
  const prose = proseOf(analysed(STRAY, REGRESSION));
  expect(prose).toContain('The estimate of β, 0.77, disagrees with its bounds');
  expect(prose).not.toContain('β is above 1');
});

test('a design whose regression B10 is the shorter does not outlive the other', () => {
  const example = compared(
    [
      ['short', failedAt(60, 65, 70, 75, 80, 85, 90, 95)],
      ['stray', STRAY],
    ],
    REGRESSION,
  );
  expect(proseOf(example)).toContain('The methods disagree on whether "stray" outlives "short"');
  expect(example.analysis.result).toMatchObject({ pairs: [{ verdict: 'undecided' }] });
});

test('the exponential is not the best fit of wear-out', () => {
  const example = analysed(failedAt(100, 130, 160, 190));
  expect(proseOf(example)).toContain('only the others are ranked');
  expect(example.analysis.result).toMatchObject({ model_check: { best: expect.not.stringMatching('exponential') } });
});

test('with a mode left out, nothing is said of all modes', () => {
  const prose = proseOf(analysed([...ofMode('A', 100, 200, 300), ...ofMode('B', 400, 400)], { analysis: 'modes' }));
  expect(prose).toContain('The fitted modes alone give');
  expect(prose).not.toMatch(/all modes acting|strikes first/);
});

test("the modes' forecasts follow the whole motor's, with why they add to more", () => {
  const records = [...ofMode('A', 100, 200, 300), ...ofMode('B', 150, 350), running(400, 9)];
  expect(proseOf(analysed(records, { analysis: 'modes', horizon: 900 }))).toMatch(
    /Of 9 survivors.*Whole motor: Failures to come.*no other mode took a unit first/,
  );
});

test('no advice is given that cannot be followed', () => {
  expect(proseOf(analysed([record(500), running(1000, 5)]))).not.toContain('--estimation-method rr');
  const allFailed = analysed(failedAt(100, 200, 300, 400, 500), { shape: 2, target: 'b10=100' });
  expect(proseOf(allFailed)).toContain('none of these is still running');
});

test.each(['weibull', 'modes'])('the answer of --analysis %s has its bounds in the equivalent unit too', (analysis) => {
  const prose = proseOf(analysed(ofMode('A', 100, 200, 300, 400), { analysis, equivalent: 'km=40' }));
  expect(prose).toMatch(/interval [\d.,]+ h = [\d.,]+ km to [\d.,]+ h = [\d.,]+ km/);
});

test('a stored fit by modes is told from its stored modes, not from those that were fitted again', () => {
  const records = [...ofMode('A', 100, 200, 300), ...ofMode('B', 150, 350), running(400, 9)];
  const stored = analysed(records, { analysis: 'modes', monte_carlo: true, iterations: 20 });
  const refitted = analysed(records, { analysis: 'modes' });
  const revived = { ...refitted, analysis: { ...refitted.analysis, result: stored.analysis.result } } as Example;
  expect(proseOf(revived)).toContain('Monte Carlo');
  expect(proseOf(revived)).toBe(proseOf(stored));
});

test('in Korean, the modes that Motorlife names are Korean, but in the lines that scripts read', () => {
  const records = [...ofMode('temperature', 100, 200, 300), ...ofMode('vibration', 250, 400), ...failedAt(500, 650)];
  const modes = { vibration: { shape: 2 } };
  const { analysis } = analysed(records, { modes, target: 'b10=20' });
  const { lead, basis, sections } = tell(analysis, 'ko');
  const told = JSON.stringify([lead, basis, sections]);
  expect(told).toMatch(/권선 온도.*진동.*미지정/);
  expect(told.match(/.{0,40}(temperature|vibration|unspecified)/g)).toBeNull();
  expect(analysisText(analysis, 'ko')).toContain('First Mode: temperature');
});
