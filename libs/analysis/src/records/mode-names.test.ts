import { expect, test } from '@jest/globals';
import { codesOf, failures, fitted, LOG_INPUT, refusalOf, survivors } from '../testing/sets.ts';
import { namesOneMode } from './mode-names.ts';

const RUNNING = survivors(5000, 6);
const ASKED = { shape: 2, target: 'b10=300' };
const OF_LOGS = { inputs: [LOG_INPUT] };

test('letter case, width, spaces, _ and - do not tell modes apart', () => {
  const spelt = ['Shaft seal', 'shaft_seal', 'SHAFT-SEAL', 'Ｓhaftseal'].flatMap((mode, index) =>
    failures([900 + 100 * index], { mode }),
  );
  const { sample, provenance } = fitted([...spelt, ...failures([700], { mode: 'shaft' })], {
    mode: 'shaft seal',
  }).result;
  expect([sample.failures, provenance.settings.mode]).toEqual([4, 'Shaft seal']);
});

test.each(['Winding temperature', '권선 온도', 'TEMPERATURE'])("a log's mode may be called %s", (mode) => {
  const records = [...failures([400, 800], { mode: 'temperature' }), RUNNING];
  expect(fitted(records, { shape: 2, mode }, OF_LOGS).result.sample.failures).toBe(2);
  expect([namesOneMode(mode, 'temperature'), namesOneMode(mode, 'vibration')]).toEqual([true, false]);
});

test('a mode that no record has is refused, or with a known β meets no target', () => {
  const records = [...failures([400, 800], { mode: 'bearing' }), RUNNING];
  expect(refusalOf(() => fitted(records, { mode: 'baering' }))).toBe('unknown_mode');
  expect(fitted(records, { ...ASKED, mode: 'baering' }).result.target).toMatchObject({
    verdict: 'not_shown',
    barred_by: ['mode_never_failed'],
    further_time: null,
  });
});

test('with no failure at all, a mode meets its target unless the logs were not judged for it', () => {
  const barsOf = (mode: string, raw = {}) =>
    fitted([RUNNING], { ...ASKED, mode, ...raw }, OF_LOGS).result.target!.barred_by;
  expect(barsOf('temperature')).toEqual([]);
  expect(barsOf('Vibration')).toEqual(['mode_not_judged']);
  expect(barsOf('Vibration', { failure_criteria: 'vibration' })).toEqual([]);
});

test('a plain fit warns of modes whose shapes clearly differ', () => {
  const worn = failures([900, 940, 980, 1000, 1030, 1070], { mode: 'brush' });
  const beside = (times: number[]) => codesOf(fitted([...worn, ...failures(times, { mode: 'solder' })]).result);
  expect(beside([3, 20, 90, 400])).toContain('modes_differ');
  expect(beside([880, 950, 1010, 1060])).not.toContain('modes_differ');
});

test('a fit that was stored with each spelling as a mode of its own is made again so', () => {
  const records = [...failures([400, 800], { mode: 'seal' }), ...failures([600], { mode: 'Seal' }), RUNNING];
  expect(fitted(records, { mode: 'seal' }, { hasExactModes: true }).result.sample.failures).toBe(2);
});
