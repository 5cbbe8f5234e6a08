import { expect, test } from '@jest/globals';
import { analyze, checkRequest } from '@motorlife/analysis';
import { FITTING_SETTINGS, parseSettings } from '@motorlife/domain';
import { InputError } from '@motorlife/messages';
import { valuesOf } from '../../shared/settings/texts.ts';
import { draftOf, shownOf } from './draft.ts';
import { hasNoFailures, offered } from './offers.ts';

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
    loggedMotors: { totalCount: 0 },
    failureRecords: { totalCount: records.length },
    suspensions: counted('suspended'),
    intervals: counted('interval'),
    failureModes: named('mode'),
    temperatures: named('temperature'),
  };
}

const USUAL = {
  ...draftOf(undefined, { design: { defaultCriteria: null, ratedEfficiency: null }, unitsNeedingEquivalent: [] }),
  use_temperature: '130',
  iterations: '2',
};
const DRAFTS = Object.entries({
  analysis: ['weibull', 'modes', 'arrhenius'],
  shape: ['', '2'],
  estimation_method: ['mle', 'rr'],
  bounds: ['', 'conditional', 'adjusted', 'likelihood_ratio', 'fisher'],
  monte_carlo: ['', 'true'],
}).reduce(
  (drafts, [key, texts]) => drafts.flatMap((draft) => texts.map((text) => ({ ...draft, [key]: text }))),
  [USUAL],
);

function runs(draft, records) {
  const { analysis, shape, estimation_method, bounds, monte_carlo, iterations, use_temperature } = FITTING_SETTINGS;
  const shown = shownOf(
    { analysis, shape, estimation_method, bounds, monte_carlo, iterations, use_temperature },
    draft,
  );
  try {
    const settings = parseSettings(valuesOf(shown, draft));
    checkRequest(settings);
    analyze({ records, timeUnit: 'h', inputs: [], warnings: [] }, settings, { version: '0' });
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

test.each(Object.keys(DATA))('with %s, the form offers just those combinations that the analysis takes', (name) => {
  const dataset = datasetOf(DATA[name]);
  // Without failures the form demands a β.
  for (const typed of DRAFTS.filter(({ shape }) => shape !== '' || !hasNoFailures(dataset))) {
    const draft = offered(typed, dataset);
    const isAsTyped = JSON.stringify(draft) === JSON.stringify(typed);
    expect([typed, runs(typed, DATA[name])]).toEqual([typed, isAsTyped]);
    expect(offered(draft, dataset)).toEqual(draft);
  }
});
