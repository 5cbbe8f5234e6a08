import { expect, test } from '@jest/globals';
import { commandVoice } from '@motorlife/messages';
import {
  analysed,
  compared,
  EXAMPLES,
  lives,
  setOf,
  SURVIVORS,
  TWO_MODES,
  OWN_MODELS,
  RUNNING,
  underMission,
  type Example,
} from '@motorlife/charts/testing';
import { strFromU8, unzipSync } from 'fflate';
import type { FitFlag } from '../content/scope.ts';
import { summaryCsv } from '../tables/summary.ts';
import { exported } from '../testing/files.ts';
import { analysisText } from '../text/analysis-text.ts';
import { exportedContents } from './export-files.ts';
import { sheetsOf } from './sheets.ts';
import { exportedTables } from './tables.ts';

/** Each sheet of the workbook, as rows of cells by column. */
function workbook({ analysis, sets }: Example, flags: FitFlag[] = []) {
  const sheets = sheetsOf(analysis, 'bench', exportedTables(analysis, sets, flags), commandVoice('en'), flags);
  const named = sheets.map(({ name, table }) => {
    const rows = [...table.rows()];
    for (const row of rows) expect(row).toHaveLength(table.columns.length);
    return [name, rows.map((row) => Object.fromEntries(row.map((cell, index) => [table.columns[index], cell])))];
  });
  return Object.fromEntries(named) as Record<string, Record<string, unknown>[]>;
}

const ONE_MODE = { mode: 'bearing', target: 'b10=500', horizon: 500 };
const OF_NUMBERS = ['Estimates', 'Summary', 'Targets', 'Forecast', 'Reliability', 'Prediction'];

test('each row of a one-mode fit names the mode, and how the fit stands', () => {
  const sheets = workbook(analysed(TWO_MODES, ONE_MODE), ['withdrawn', 'stale']);
  for (const name of OF_NUMBERS)
    for (const row of sheets[name]!) expect(row).toMatchObject({ only_mode: 'bearing', fit_status: 'withdrawn stale' });
  expect(sheets.Records![0]).not.toHaveProperty('only_mode');
});

test.each([
  [() => analysed(TWO_MODES, ONE_MODE), 'en', 'only_mode', 'bearing', '“bearing” only'],
  [EXAMPLES.Arrhenius!, 'ko', 'use_temperature_c', '130', '사용 온도 130'],
  [EXAMPLES['a design with no failure']!, 'en', 'design,assumed_shape', 'new,2', 'β = 2 is assumed'],
] as const)(
  'the tables, the plot and the report say what they are of (%#)',
  async (make, language, head, cells, words) => {
    const files = await exported(make(), language);
    for (const name of ['reliability_table.csv', 'prediction.csv']) {
      const lines = files[name]!.trimEnd().split('\n');
      expect([lines[0]!.endsWith(`,${head}`), lines.at(-1)!.endsWith(`,${cells}`)]).toEqual([true, true]);
    }
    expect(files['probability_plot.svg']).toMatch(new RegExp(`>[^<>]*${words}`));
    expect(/<header>.*<\/header>/.exec(files['report.html']!)![0]).toContain(words);
  },
);

test('a fit by modes tells the rows of its modes from those of the motor', () => {
  const { Summary, Reliability } = workbook(EXAMPLES.modes!());
  expect(Summary!.map((row) => row.only_mode)).toEqual([null, 'bearing', 'winding']);
  expect(Reliability![0]).not.toHaveProperty('only_mode');
});

test('the summary of a batch keeps its columns in line where an item was refused', () => {
  const { result } = analysed(TWO_MODES, ONE_MODE).analysis;
  const error = { code: 'no_records', params: {}, message: 'None' };
  const items = [
    { label: 'a', result },
    { label: 'b', error },
  ] as Parameters<typeof summaryCsv>[0];
  const lines = summaryCsv(items).trimEnd().split('\n');
  expect(lines.map((line) => line.split(',').slice(-2).join())).toEqual(['error,only_mode', ',bearing', 'None,']);
});

test('the workbook has every target at its own confidence', () => {
  const { Targets, Estimates } = workbook(analysed(lives(20, 3, 1000), { target: ['r90c80=200', 'b50=2000'] }));
  expect(Targets).toMatchObject([
    { percent: 10, life: 200, confidence_level: 0.8, verdict: 'met', failed_before: 0 },
    { percent: 50, life: 2000, confidence_level: 0.9, verdict: 'missed', failed_before: 20 },
  ]);
  expect(Estimates!.filter(({ sides }) => sides === 'one-sided each')).toMatchObject([
    { quantity: 'b10_for_target', confidence_level: 0.8 },
    { quantity: 'b50_for_target', confidence_level: 0.9 },
  ]);
});

test('a comparison with nothing assumed has no further columns', () => {
  const sheets = workbook(
    compared([
      ['old', lives(6, 2, 500)],
      ['new', lives(6, 2, 900)],
    ]),
  );
  expect(Object.keys(sheets.Reliability![0]!).at(-1)).toBe('design');
  expect(sheets.Pairs![0]).toHaveProperty('barred_by', null);
});

test('columns that were not used are named in the text, the report and the workbook', async () => {
  const inputs = [{ ...setOf([]).inputs[0]!, unused_columns: ['Lagerspiel <µm>', '토크'] }];
  const example = analysed(lives(6, 2, 1000), {}, { inputs });
  expect(analysisText(example.analysis, 'en')).toMatch(/Columns not used\W+Lagerspiel <µm>", "토크"/);
  expect((await exported(example, 'ko'))['report.html']).toMatch(/사용하지 않은 열.*Lagerspiel &lt;µm&gt;/);
  expect(workbook(example).Inputs).toMatchObject([{ columns_not_used: 'Lagerspiel <µm>, 토크' }]);
});

test.each([
  ['a plain fit', lives(20, 3, 1000), { target: 'b10=200' }],
  ['a fit by modes', TWO_MODES, { analysis: 'modes', target: 'b10=300' }],
  ['a fit that would pass at another β', SURVIVORS, { shape: 2, target: 'b10=1600' }],
])('no text or download of %s reads as met once it is stale', async (_, records, settings) => {
  const { analysis, sets } = analysed(records, settings);
  async function passesShown(flags: FitFlag[]) {
    const contents = exportedContents(analysis, sets, 'en', flags);
    const sheets = Object.values(unzipSync(await contents['results.xlsx']())).map((part) => strFromU8(part));
    const texts = [analysisText(analysis, 'en', flags), ...sheets, await contents['probability_plot.svg']()];
    return texts.join().match(/The target [^:]* is met:|No unit failed| {2}met\.|>met</g) ?? [];
  }
  expect(await passesShown([])).not.toEqual([]);
  expect(await passesShown(['stale'])).toEqual([]);
});

test('the workbook of modes under a mission has each mode’s tests, conditions and other assumptions', () => {
  const sheets = workbook(underMission(RUNNING, { ...OWN_MODELS, target: 'b10=4000' }));
  expect(sheets.Tests).toMatchObject([
    { label: 'bearing', 'level_load (kN)': 4, 'level_heat (°C)': null, bench_time: 1000, mission: 'city.csv' },
    { label: 'winding', 'level_heat (°C)': 160, bench_time: 1000, mission_time: expect.closeTo(8000, 6) },
  ]);
  expect(sheets.Mission!.at(-1)).toMatchObject({ line: 4, share: 0.125, damage_share: expect.closeTo(0.5, 9) });
  expect(sheets['Other assumptions']).toContainEqual(
    expect.objectContaining({ mode: 'winding', changed: 'heat=halving', value: 8 }),
  );
  expect(sheets.Targets![0]).toMatchObject({ further_time_is: 'bench time' });
  expect(sheets.Inputs!.at(-1)).toMatchObject({ file: 'city.csv', kind: 'mission', sha256: 'cd'.repeat(32) });
});
