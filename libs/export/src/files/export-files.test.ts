import { expect, test } from '@jest/globals';
import { analysed, EXAMPLES, lives } from '@motorlife/charts/testing';
import { exported } from '../testing/files.ts';

const NAMES = [
  'weibull_params.json',
  'reliability_table.csv',
  'prediction.csv',
  'life_records.csv',
  'results.xlsx',
  'probability_plot.svg',
  'report.html',
];

const FURTHER_COLUMNS: Readonly<Record<string, string>> = {
  'a known shape and no failure': ',assumed_shape',
  Arrhenius: ',use_temperature_c',
  lognormal: ',distribution',
  'a location': ',distribution',
  'a defective fraction': ',distribution',
  'a mixture': ',distribution',
  'a factor under a long mission': ',mission',
  'logged motors with no failure': ',assumed_shape_range,mission,assumed_coefficients',
  'modes of their own with no failure': ',mission,assumed_coefficients,mode_models',
  'ten designs': ',design',
  'a design with no failure': ',design,assumed_shape',
};

test.each(Object.keys(EXAMPLES).map((name, i) => [name, i % 2 === 0 ? 'ko' : 'en'] as const))(
  '%s gives every file, in %s',
  async (name, language) => {
    const example = EXAMPLES[name]!();
    const files = await exported(example, language);
    const last = FURTHER_COLUMNS[name] ?? '';
    expect(Object.keys(files)).toEqual(expect.arrayContaining(NAMES));
    expect(files['weibull_params.json']).toBe(`${JSON.stringify(example.analysis.result, null, 2)}\n`);
    expect(files['reliability_table.csv']!.split('\n')[0]).toBe(
      `\ufefftime,reliability,reliability_lower,reliability_upper,failure_probability,hazard_rate${last}`,
    );
    expect(files['prediction.csv']!.split('\n')[0]).toBe(
      `\ufeffmotor,age,horizon,reliability,reliability_lower,reliability_upper,median_remaining_life,mean_remaining_life${last}`,
    );
    const report = files['report.html']!;
    expect(report).toContain(`<html lang="${language}">`);
    expect(report).toContain('ab'.repeat(32));
    expect(report).toContain('Motorlife 1.2.3');
    expect(
      Object.values(files)
        .join()
        .match(/.{0,40}(NaN|Infinity|undefined|\[object).{0,40}/),
    ).toBeNull();
    const ids = report.match(/ id="[^"]*"/g)!;
    expect(new Set(ids).size).toBe(ids.length);
  },
);

test('the report gives B10 by all three kinds of bounds, and the same bytes each time', async () => {
  const example = analysed(lives(6, 2, 1000));
  const files = await exported(example);
  for (const method of ['conditional (this report)', 'likelihood ratio', 'Fisher matrix'])
    expect(files['report.html']).toContain(`>${method}</td>`);
  expect(await exported(example)).toEqual(files);
});

test('the report of a large fleet is small, and says what it leaves out', async () => {
  const { 'report.html': report } = await exported(analysed(lives(101_000, 2, 1000, 1200)));
  expect(report!.length).toBeLessThan(500_000);
  expect(report).toContain('the first 300 of 101,000 records');
});
