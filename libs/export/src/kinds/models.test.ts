import { describe, expect, test } from '@jest/globals';
import type { Analysis } from '@motorlife/analysis';
import {
  analysed,
  ENTERED_LATE,
  EXAMPLES,
  FEW_WEAK,
  lives,
  loggedMotor,
  OWN_MODELS,
  record,
  RUNNING,
  SURVIVORS,
  underMission,
  type Example,
} from '@motorlife/charts/testing';
import { scopeLines } from '../content/scope.ts';
import { exportedTables } from '../files/tables.ts';
import { summaryCsv } from '../tables/summary.ts';
import { exported } from '../testing/files.ts';
import { analysisText } from '../text/analysis-text.ts';
import { summaryText } from '../text/summary-text.ts';

const proseOf = ({ analysis }: Example, flags: 'stale'[] = []): string =>
  analysisText(analysis, 'en', flags).replace(/\s+/g, ' ');
const resultOf = ({ analysis }: Example) => (analysis as Analysis).result;
const HALVING = { stress: ['heat=halving:10'], shape: 2 };

describe('a distribution', () => {
  test('that has no β and η is given none, in the text, the report and the tables', async () => {
    // ln t is 1, 2 and 3 times ln 10, so μ = 2·ln 10 and σ = √⅔·ln 10.
    const example = analysed(
      [10, 100, 1000].map((time) => ({ ...lives(1, 1, 1)[0]!, time })),
      { distribution: 'lognormal' },
    );
    const [told] = proseOf(example).split('What this means');
    expect(told).toMatch(/Lognormal Analysis Result =+ Log mean \(μ\): 4\.605 .* Log SD \(σ\): 1\.88 /);
    expect(told).not.toMatch(/[βη]|Weibull/);
    const files = await exported(example);
    expect(files['probability_plot.svg']).not.toContain('Weibull');
    expect(files['report.html']).not.toMatch(/Shape β|Scale η|Weibull life|region of β/);
    const items = [{ label: 'a', result: resultOf(example) }];
    expect(summaryText(items, 'en')).toContain('μ = 4.605, σ = 1.88');
    expect(summaryCsv(items)).toMatch(/,error,mu,mu_lower,mu_upper,sigma,sigma_lower,sigma_upper,distribution\n/);
  });

  test('of which only a fraction fails has lives that do not exist', () => {
    const prose = proseOf(analysed(FEW_WEAK, { distribution: 'defective' }));
    expect(prose).toContain('MTTF: does not exist B10 Life: does not exist');
    expect(prose).toContain('B10 does not exist: in this model only 3% of the units ever fail');
    expect(prose).toContain('These lie beyond the defective fraction, and do not exist: B10, B50, MTTF.');
    expect(prose).not.toMatch(/no estimate|undetermined/);
    const judged = proseOf(analysed(FEW_WEAK, { distribution: 'defective', target: 'b10=1000' }));
    expect(judged).not.toMatch(/set no lower bound|test more units/);
  });

  test.each([
    [{ shape_range: '1.5..3.5' }, 'but if β lies between 1.5 and 3.5, B10 is at least'],
    [{ distribution: 'exponential' }, 'but if the failure rate is constant, B10 is at least'],
  ])('with no failure names what its bound rests on: %j', (settings, sentence) => {
    expect(proseOf(analysed(SURVIVORS, settings))).toContain(sentence);
  });

  test('of units that entered late is not sent to rank regression', () => {
    const prose = proseOf(analysed(ENTERED_LATE));
    expect(prose).toContain(`(${ENTERED_LATE.length} entered late)`);
    expect(prose).not.toContain('ank regression');
  });
});

describe('under a mission', () => {
  // Six motors ran 1,000 h at 30 K above the mission: B10 ≥ 8,000·√(6·ln 0.9/ln 0.1) = 4,191.8 h.
  test('the answer names it, each target in its own unit, and what was assumed', () => {
    const prose = proseOf(underMission(RUNNING, { ...HALVING, target: ['b10=200000km', 'b10=10years'] }));
    expect(prose).toContain(
      'B10 ≥ 4,000 h = 200,000 km in the mission "city.csv" is met: B10 is at least 4,192 h = 209,588 km',
    );
    expect(prose).toContain(
      'B10 ≥ 4,000 h = 10 years in the mission "city.csv" is met: B10 is at least 4,192 h = 10.5 years',
    );
    expect(prose).toContain('1 h on the bench stands for 8.00 h = 400 km');
    expect(prose).toContain('Assumed, not estimated: ΔT = 10 K for heat, β = 2.');
    expect(prose).toMatch(/depends on the assumed ΔT for heat.*ΔT = 8 K for heat met .*ΔT = 12 K for heat not shown/);
    expect(prose).toContain('110 °C 50% 12.5% 130 °C 37.5% 37.5% 150 °C 12.5% 50%');
    expect(prose).not.toContain('Stress terms');
  });

  test('the time still to run is said to be on the bench', () => {
    // 1,000 h·(6,000/4,191.8 − 1)
    expect(proseOf(underMission(RUNNING, { ...HALVING, target: 'b10=6000' }))).toContain(
      '432 h more without a failure, in bench time',
    );
  });

  test('a stale fit shows no pass under another coefficient', () => {
    expect(proseOf(underMission(RUNNING, { ...HALVING, target: 'b10=4000' }), ['stale'])).not.toMatch(/ met\b/);
  });

  test('a factor is told as a ratio of lives, and a long mission in a few bands', () => {
    const text = analysisText(EXAMPLES['a factor under a long mission']!().analysis, 'en');
    expect(text).toMatch(/supplier: constructor \/ A +Factor +life ratio +0\.[56]\d\d /);
    expect(text.split('\n').length).toBeLessThan(110);
  });

  test('the export has the hours by level, the unread hours, and the mission’s hash', async () => {
    const example = underMission([loggedMotor('M1')], HALVING);
    const files = await exported(example);
    expect(files['exposure.csv']).toBe(
      '\ufeffmotor,stresses,hours,cycle_range,cycles,heat (°C)\nM1,heat,600,,,150\nM1,heat,300,,,170\nM1,heat,100,,,\n',
    );
    // (600·4 + 300·16)/900 = 8 for each hour.
    expect(proseOf(example)).toMatch(/Unread M1 156\.7 °C 0 1,000 h 8\.00 h = 400 km 100 h/);
    expect(files['reliability_table.csv']).toMatch(/,mission,assumed_coefficients\n.*,city\.csv,heat=halving:10\n/);
    expect(files['report.html']).toMatch(new RegExp(`city.csv \\(Mission\\)</td><td[^>]*>${'cd'.repeat(32)}`));
  });

  test('records get their levels in the unit that the header names, and an age in the mission for each mode', () => {
    const { analysis, sets } = underMission(RUNNING, OWN_MODELS);
    const { columns, rows } = exportedTables(analysis, sets, []).records;
    expect(columns.slice(14)).toEqual([
      'heat (°C)',
      'load (kN)',
      'mission_equivalent_bearing',
      'mission_equivalent_winding',
    ]);
    expect([...rows()][0]!.slice(14)).toEqual([160, 4, expect.closeTo(64_000 / 11, 6), expect.closeTo(8000, 6)]);
    const inNewtons = [{ ...RUNNING[0]!, levels: { load_n: 4, count: 1 } }];
    const set = { ...sets[0]!.set, records: inNewtons, levelUnits: { load_n: 'kN' } };
    const plain = exportedTables(analysed(SURVIVORS, { shape: 2 }).analysis, [{ label: '', set }], []).records;
    expect([plain.columns.slice(14), [...plain.rows()][0]!.slice(14)]).toEqual([
      ['load_n', 'level_count'],
      [4000, 1],
    ]);
  });

  test('modes name the one that was tested least, and what an hour stands for in each', () => {
    const example = underMission(RUNNING, OWN_MODELS);
    const prose = proseOf(example);
    expect(prose).toContain('The test has exercised the mode "bearing" least.');
    expect(prose).toMatch(/bearing load 5\.82 h = 291 km 5,818 h .* winding heat 8\.00 h = 400 km 8,000 h/);
    expect(prose).not.toMatch(/strikes first|shortest B10/);
    expect(scopeLines(resultOf(example), 'en').map((line) => line.replaceAll('\u00a0', ' '))).toEqual([
      'Life in the mission "city.csv"',
      'Assumed, not estimated: bearing: n = 3 for load, β = 1.5',
      'Assumed, not estimated: winding: ΔT = 10 K for heat, β = 3',
    ]);
  });
});

test('an Arrhenius result has its temperature index, and one that release 0.1.0 stored is told without it', () => {
  const example = EXAMPLES.Arrhenius!();
  const result = { ...resultOf(example), stress: undefined, parameters: undefined };
  const stored = { ...example, analysis: { ...example.analysis, result } as Analysis };
  const index = /The temperature index, .*? with no standard\. /;
  expect(proseOf(example)).toMatch(index);
  expect(proseOf(stored)).toBe(proseOf(example).replace(index, ''));
  expect(proseOf(example)).not.toMatch(/mission/i);
});

test('a bound under another assumption is left out where it is as tiny as the one that the data do not set', () => {
  const records = [record(900, { mode: 'bearing' }), record(3000, { status: 'suspended', count: 8 })];
  const text = proseOf(analysed(records, { modes: { bearing: {}, winding: { shape: 3 } }, target: 'b10=5000' }));
  expect(text).toContain('winding: β = 2.00 not shown -');
});
