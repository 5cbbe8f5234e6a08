import { expect, test } from '@jest/globals';
import { criteriaOf, parseSettings, readingOf, SETTINGS } from './settings.ts';

/** In the order in which releases have stored and hashed them. */
const STORED = {
  analysis: 'arrhenius',
  use_temperature: 130,
  confidence_level: 0.95,
  sides: 'lower',
  estimation_method: 'rr',
  ranks: 'exact',
  ties: 'highest',
  bounds: 'fisher',
  shape: 2,
  mode: 'bearing',
  b_life: [5],
  age: [100],
  horizon: [50],
  target: ['b10=5000', 'r90c80=4000'],
  equivalent: 'km=40',
  monte_carlo: true,
  iterations: 100,
  seed: 7,
  language: 'ko',
  failure_criteria: { type: 'vibration', threshold: 5, hold: 60, only_when: [{ column: 'speed', min: 100 }] },
  running_when: [{ column: 'speed', max: 4000 }],
  rated_efficiency: 0.95,
  min_current: 2,
  max_gap: 600,
  events: 'events.csv',
  kind: 'log',
  column: ['time=Hours'],
  unit: ['Hours=h'],
  time_unit: 'h',
  failed_value: 'F',
  suspended_value: ['S', 'OK'],
  sheet: '2',
  encoding: 'cp949',
  decimal: ',',
  date_order: 'dmy',
  motor: '007',
  motor_pattern: '(M\\d+)',
  restarts: 'add',
  where: ['lot=A'],
  by: 'design',
  repeated_serials: 'same',
  similar_files: 'distinct',
};

test('stored settings parse to themselves, and keep their order however they are given', () => {
  const parsed = parseSettings(Object.fromEntries(Object.entries(STORED).reverse()));
  const storedEntries = Object.entries(parsed).filter(([key]) => key in STORED);
  expect(JSON.stringify(Object.fromEntries(storedEntries))).toBe(JSON.stringify(STORED));
});

test('every default is a value that its setting accepts', () => {
  const defaults = Object.fromEntries(Object.entries(SETTINGS).map(([key, setting]) => [key, setting.default]));
  expect(parseSettings(defaults)).toEqual(parseSettings());
});

test("a server keeps neither a path on the user's machine nor a grouping", () => {
  const settings = parseSettings(STORED);
  const kept = { ...criteriaOf(settings), ...readingOf(settings) };
  expect(kept).toMatchObject({ failure_criteria: STORED.failure_criteria, max_gap: 600, where: ['lot=A'] });
  expect(['events', 'by', 'threshold', 'shape'].filter((key) => key in kept)).toEqual([]);
});

test.each([
  [{ max_gap: 0 }, 'max_gap', '> 0 (s)'],
  [{ shape: '1e999' }, 'shape', '0.05 … 100'],
  [{ b_life: [5, '100%'] }, 'b_life', '> 0 … < 100 (%)'],
  [{ iterations: 1.5 }, 'iterations', '1 … 10000000'],
  [{ age: -1 }, 'age', '≥ 0'],
  [{ horizon: 1e308 }, 'horizon', '< 1e+100'],
  [{ max_gap: '1e999' }, 'max_gap', '< 1e+100'],
  [{ sides: 'left' }, 'sides', 'two, lower'],
  [
    { failure_criteria: { conditions: [{ type: 'vibration', hold: -1 }] } },
    'failure_criteria.conditions.0.hold',
    '≥ 0 (s)',
  ],
])('%j is refused with what is allowed', (raw, setting, allowed) => {
  const detail = { code: 'invalid_setting', params: expect.objectContaining({ setting, allowed }) };
  expect(() => parseSettings(raw)).toThrow(expect.objectContaining({ detail }));
});
