import { expect, test } from '@jest/globals';
import { analyze, checkRequest } from '@motorlife/analysis';
import { parseSettings } from '@motorlife/domain';
import { InputError } from '@motorlife/messages';
import { offered } from './offered.ts';
import { hasNoFailures } from './offers.ts';
import { DATASET, draftFrom } from './testing/datasets.ts';

const BLANK = {
  motor: null,
  start: null,
  mode: null,
  temperature: null,
  group: null,
  origin: null,
  line: null,
  reading: null,
  count: 1,
};
const recordsOf = (change) =>
  [310, 900, 420, 1100, 480, 1350, 560, 1500].map((time, index) => ({
    ...BLANK,
    time,
    status: 'failed',
    levels: { load: index % 2 ? 4 : 6 },
    ...change(time, index),
  }));
const described = (_, index) => ({ mode: index % 4 < 2 ? 'bearing' : 'winding', temperature: index % 2 ? 180 : 200 });
const DATA = {
  'bare failures': recordsOf(() => ({})),
  'modes at two temperatures': recordsOf(described),
  inspections: recordsOf((time, index) => ({ ...described(time, index), status: 'interval', start: time - 50 })),
  'no failure': recordsOf(() => ({ status: 'suspended' })),
};

function datasetOf(records) {
  const counted = (status) => ({ totalCount: records.filter((record) => record.status === status).length });
  const named = (key) => [...new Set(records.flatMap((record) => record[key] ?? []))];
  return {
    ...DATASET,
    failureRecords: { totalCount: records.length },
    suspensions: counted('suspended'),
    intervals: counted('interval'),
    failureModes: named('mode'),
    temperatures: named('temperature'),
  };
}

const GIVEN = { stress: 'load=power:3', use: 'load=2' };
const QUESTIONS = [
  {},
  { analysis: 'modes' },
  { analysis: 'arrhenius', use_temperature: 130 },
  GIVEN,
  { ...GIVEN, stress: 'load=power' },
  { use: GIVEN.use, modes: { bearing: { stress: GIVEN.stress, shape: 2 } } },
];
const LIVES = [
  {},
  { shape: 2 },
  { shape_range: '1..3' },
  { shape: 2, shape_range: '1..3' },
  { distribution: 'lognormal' },
  { distribution: 'lognormal', shape: 2 },
  { distribution: 'exponential' },
];
const METHODS = [
  {},
  { estimation_method: 'rr' },
  { monte_carlo: true, iterations: 2 },
  ...['conditional', 'adjusted', 'likelihood_ratio', 'fisher'].map((bounds) => ({ bounds })),
];
const pairs = (firsts, seconds) => firsts.flatMap((first) => seconds.map((second) => ({ ...first, ...second })));
const COMBINATIONS = [...pairs(QUESTIONS, LIVES), ...pairs(QUESTIONS, METHODS), ...pairs(LIVES, METHODS)];

function runs(settings, records) {
  try {
    checkRequest(settings);
    const { result } = analyze({ records, timeUnit: 'h', inputs: [], warnings: [] }, settings, { version: '0' });
    return !result.modes?.some((mode) => 'error' in mode);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Without failures the form demands a β, a given coefficient and a named mode, in place of ruling anything out. */
const meetsDemands = ({ analysis, distribution, shape, shape_range, stress, modes }) =>
  Boolean(modes ? !distribution : (distribution ?? shape ?? shape_range)) &&
  stress !== 'load=power' &&
  analysis !== 'modes';

test.each(Object.keys(DATA))('with %s, the form offers just those combinations that the analysis takes', (name) => {
  const dataset = datasetOf(DATA[name]);
  const wrong = COMBINATIONS.filter((raw) => !hasNoFailures(dataset) || meetsDemands(raw)).filter((raw) => {
    const typed = draftFrom(raw);
    const draft = offered(typed, dataset);
    expect(offered(draft, dataset)).toEqual(draft);
    const isAsTyped = JSON.stringify(draft) === JSON.stringify(typed);
    return runs(parseSettings(raw), DATA[name]) !== isAsTyped;
  });
  expect(wrong.map((raw) => JSON.stringify(raw))).toEqual([]);
});
