import { expect, test } from '@jest/globals';
import { CODES, LANGUAGES, message, say, settingsNamedBy, word } from '@motorlife/messages';
import { COMPARISON_SETTINGS } from './comparison.ts';
import { PLAN_SETTINGS } from './plan.ts';
import { parseSettings, SETTINGS } from './settings.ts';
import { settingsOf, voiceOf } from './voices.ts';

const DECLARED = { ...COMPARISON_SETTINGS, ...PLAN_SETTINGS, ...SETTINGS };

/** Parameters that hold a program's names, with the awkward values that are raised. */
const NAMES = {
  role: ['current_imbalance'],
  condition: ['efficiency_drop', 'speed'],
  mode: ['current_imbalance'],
  modes: [['efficiency_drop']],
  setting: ['confidence_level', 'failure_criteria.conditions.0.only_when.0'],
  settings: [['date_order: dmy', 'motor_pattern: (M)']],
  earlier: [['time_unit: min']],
  field: ['input.expiresAt', 'records.3.motorSerial', 'idempotencyKey'],
  fields: [['isDisabled']],
  type: ['TestRun', 'failure_record'],
  allowed: ['REGEXP + (…)', 'null (status ≠ INTERVAL)', 'failureRecordId | reviewId'],
  codes: [['ended_early']],
  method: ['likelihood_ratio'],
  distribution: ['lognormal'],
  cause: [{ code: 'no_failures', params: { units: 3 }, en: '--shape', ko: '--shape' }],
};
/** Where a parameter of a common name means something else. */
const OWN_NAMES = {
  ...Object.fromEntries(
    [
      'service_needs_stress',
      'level_of_no_stress',
      'level_twice',
      'level_needed',
      'level_unreadable',
      'cycles_needed',
    ].map((code) => [code, { setting: ['use', 'mission'] }]),
  ),
  estimated_term_rules_out: { setting: ['shape_range'] },
  shape_contradicted: { setting: ['shape_range'] },
  shape_rejected: { setting: ['distribution'] },
  entries_rule_out: { second: ['--monte-carlo', '--bounds conditional'] },
  settings_conflict: {
    first: ['--analysis arrhenius', 'compare'],
    second: ['--monte-carlo', '--bounds likelihood_ratio'],
  },
  baseline_settings_used: { settings: [['estimation_method', 'sides']] },
  too_few_failure_times: { distribution: ['mixture'] },
  compound_small_sample: { distribution: ['mixture'] },
  too_many_modes: { modes: [101] },
  pattern_misses: { pattern: ['(M.)'] },
  not_comparable: { reason: ['criteria'] },
  not_for_modes: { field: ['conditionalReliability'] },
  forbidden: { role: ['viewer'], needed: ['approver'] },
  pooled_conditions: { condition: ['speed'] },
  fits_not_comparable: { setting: ['shape'] },
};

/** Passes for a list, a text or a number, since the types of parameters are gone when a test runs. */
const ANYTHING = Object.assign(['7'], { toFixed: () => '7', toPrecision: () => '7', replace: () => '7' });
const ANY_LIST = [{ motor: 'm1', hours: 7, toString: () => 'm1' }];

/** Parameters that lead down each branch of an entry: a base, and then each parameter changed in turn. */
function samplesOf(code) {
  const names = { ...NAMES, motors: [ANY_LIST], ...OWN_NAMES[code] };
  const read = new Set<string>();
  const paramsWith = (change) =>
    new Proxy(change, { get: (_, key: string) => (key in change ? change[key] : valueOf(key)) });
  function valueOf(key: string) {
    read.add(key);
    return names[key]?.[0] ?? ANYTHING;
  }
  const base = { code, params: paramsWith(code === 'design_not_fitted' ? { label: 'a' } : {}) };
  word(base, 'en');
  const changes = [...read].flatMap((key) => (names[key] ?? [null, 0, []]).map((value) => ({ [key]: value })));
  return [base, ...changes.map((change) => ({ code, params: paramsWith(change) })).filter(isSayable)];
}

function isSayable(sample) {
  try {
    return word(sample, 'en').message !== '';
  } catch {
    // The entry's type does not allow that value.
    return false;
  }
}

const ABBREVIATIONS = /\b(API|CSV|RMS|SHA|UTC|MB|GB)\b/g;
const FOR_PROGRAMS = {
  flag: /--[a-z]/,
  'snake case': /[a-z]_[a-z]/i,
  'camel case': /\b[a-z]{2,}[A-Z]|\b[A-Z][a-z]+[A-Z]/,
  capitals: /\b[A-Z]{3,}\b/,
  json: /[[{]"/,
  route: / \/[a-z]|It takes:/,
  'undecided particle': /[가-힣]”?(을\(를\)|은\(는\)|이\(가\)|와\(과\)|과\(와\)|\(으\)로)/,
  'setting of the command alone': new RegExp(
    Object.values(DECLARED)
      .filter(({ isCommandOnly }) => isCommandOnly)
      .map(({ label }) => `“(${label.en}|${label.ko})”`)
      .join('|'),
  ),
};

function faultsOf(sentence: string): string[] {
  const text = sentence.replace(ABBREVIATIONS, '').replaceAll('(M\\d+)_part', '');
  return Object.entries(FOR_PROGRAMS).flatMap(([fault, pattern]) =>
    pattern.test(text) ? `${fault}: ${sentence}` : [],
  );
}

const onScreen = (said, language = 'en') => say(said, voiceOf('screen', language));

test('no message on a screen has a flag or a name that only programs know', () => {
  const sentences = CODES.flatMap(samplesOf).flatMap((sample) =>
    LANGUAGES.map((language) => onScreen(sample, language)),
  );
  expect([...new Set(sentences)].flatMap(faultsOf)).toEqual([]);
});

test('every setting that a message names is declared', () => {
  const named = CODES.flatMap(samplesOf).flatMap((sample) =>
    settingsNamedBy(sample).map((key) => ({ code: sample.code, key })),
  );
  expect(named.length).toBeGreaterThan(100);
  // One entry quotes a path inside a group, which the command alone can meet.
  const unknown = named.filter(({ code, key }) => !(key in DECLARED) && code !== 'setting_beside_group');
  expect(unknown).toEqual([]);
});

test('the labels and notes of settings are fit for a screen', () => {
  const parts = Object.values(DECLARED).flatMap((setting) => [setting, ...Object.values(setting.type.choices ?? {})]);
  const texts = parts.flatMap(({ label, note }) => [...Object.values(label), ...Object.values(note ?? {})]);
  expect(texts.flatMap(faultsOf)).toEqual([]);
});

test('a setting is a flag to the command, and a field with its choice on the screen', () => {
  const said = message('intervals_not_conditional', {});
  expect(word(said, 'en').message).toContain('Use --bounds adjusted.');
  expect(onScreen(said)).toContain('Use “Adjusted likelihood ratio” under “Method of the bounds”.');
  expect(onScreen(said, 'ko')).toContain('“신뢰 한계 계산법”의 “보정 우도비”를 쓰세요.');
  expect(onScreen(message('intervals_need_mle', { method: 'rr' }), 'ko')).toContain('“최대우도법”을 쓰세요.');
});

test('a message tells its settings, with the one at fault first', () => {
  const conflict = message('settings_conflict', { first: '--shape', second: '--bounds fisher' });
  expect(settingsOf(conflict)).toEqual(['bounds', 'shape']);
  expect(onScreen(conflict)).toBe(
    '“Known β” cannot be used with “Fisher matrix” under “Method of the bounds”. Change one of them.',
  );
  expect(settingsOf(message('not_signed_in', {}))).toEqual([]);
});

function refusalOf(raw) {
  try {
    parseSettings(raw);
  } catch (error) {
    return error.detail;
  }
}

test.each([
  [{ shape: 0 }, 'shape', '“Known β” cannot have this value. It must be at least 0.05 and at most 100.'],
  [{ max_gap: 0 }, 'max_gap', '“Pause after a gap of” cannot have this value. It must be above 0 s.'],
  [{ confidence_level: 0.2 }, 'confidence_level', 'It must be from 50% to 99%.'],
  [{ motor_pattern: 'M' }, 'motor_pattern', 'a regular expression with brackets'],
  [{ failure_criteria: { conditions: [{ type: 'vibration', hold: -1 }] } }, 'failure_criteria', '“Held for” cannot'],
])('%j is refused in the words of its field', (raw, key, sentence) => {
  expect(onScreen(refusalOf(raw))).toContain(sentence);
  expect(settingsOf(refusalOf(raw))[0]).toBe(key);
});

test.each([message('page_too_large', { limit: 10 }), message('query_too_deep', { depth: 6, limit: 3 })])(
  'a page that meets $code is told of the limit, which loading it again would not mend',
  (refused) => {
    expect(say(refused, voiceOf('screen', 'en'))).toContain('limits');
  },
);
