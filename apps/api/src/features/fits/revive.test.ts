import { Readable } from 'node:stream';
import { expect, test } from '@jest/globals';
import { analyze } from '@motorlife/analysis';
import { CHARTS } from '@motorlife/charts';
import { parseSettings } from '@motorlife/domain';
import { saveSnapshot, sha256 } from '@motorlife/evidence';
import { fitChart } from './charts.ts';
import { revive } from './revive.ts';

const CHART = { kind: 'monte_carlo_b10', language: 'en' };

// These lives are made up.
const BLANK = { motor: null, start: null, count: 1, temperature: null, group: null, origin: null, line: null };
const records = [510, 640, 700, 830, 905, 1100, 1250, 1400, 1500].map((time, index) => ({
  ...BLANK,
  time,
  reading: null,
  status: index < 8 ? 'failed' : 'suspended',
  mode: index < 8 ? ['bearing', 'winding'][index % 2] : null,
}));
const set = { records, timeUnit: 'h', inputs: [], warnings: [] };

let snapshotText = '';
const store = {
  async put(pieces) {
    snapshotText = Buffer.concat([...pieces]).toString();
    return { id: sha256(snapshotText) };
  },
  read: async () => Readable.from([Buffer.from(snapshotText)], { objectMode: false }),
};

async function storedFit(id, given) {
  const settings = parseSettings({ monte_carlo: true, iterations: 200, ...given });
  const analysis = analyze(set, settings, { version: 'test' });
  const { snapshot } = await saveSnapshot(store, set);
  const result = JSON.parse(JSON.stringify(analysis.result));
  return { analysis, fit: { id, snapshot, settings, engineVersion: 'test', result } };
}

test("a stored fit's Monte Carlo is drawn from its result, and not simulated again", async () => {
  const { analysis, fit } = await storedFit('new');
  // No simulation could be made of this.
  const settings = { ...fit.settings, iterations: -1 };
  const chart = await fitChart({ fit: { ...fit, settings }, chart: CHART }, { store });
  expect(chart).not.toBeNull();
  expect(chart).toEqual(CHARTS[CHART.kind](analysis, { language: 'en' }));
});

test('a result that kept no histograms has the same chart', async () => {
  const { analysis, fit } = await storedFit('old');
  const { counts } = fit.result.monte_carlo.histograms.b10;
  expect(counts.slice(10, 28).reduce((sum, count) => sum + count)).toBe(180);
  delete fit.result.monte_carlo.histograms;
  expect(await fitChart({ fit, chart: CHART }, { store })).toEqual(CHARTS[CHART.kind](analysis, { language: 'en' }));
});

test('each mode keeps the answers that were stored for it', async () => {
  const { fit } = await storedFit('modes', { analysis: 'modes', horizon: [100], target: 'b10=100' });
  const { parts } = await revive(fit, store);
  expect(parts.map(({ analysis }) => analysis.result)).toEqual(fit.result.modes.map(({ result }) => result));
  expect(Object.keys(parts[0].analysis.result)).toEqual(expect.arrayContaining(['forecast', 'monte_carlo', 'target']));
});
