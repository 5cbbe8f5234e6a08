import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { motorlife, scratchFile, scratchFolder } from './testing/motorlife.ts';

const FANS = 'examples/generator_fans.csv';

test("the generator fans give R's numbers", () => {
  const { status, stdout } = motorlife(`--input ${FANS} --bounds fisher`);
  expect(status).toBe(0);
  expect(stdout.split('\n').slice(3, 7)).toEqual([
    'Shape (β): 1.06 [0.70, 1.61] (90% CI)',
    'Scale (η): 26,297 h [12,221, 56,586] (90% CI)',
    'MTTF: 25,716 h',
    'B10 Life: 3,137 h',
  ]);
  expect(stdout).toMatch(/time +"hours" in h/);
});

test('the same bytes give the same JSON, from any folder, time zone or pipe', () => {
  const content = readFileSync('data/test_001.csv');
  const first = motorlife(['--input', scratchFile('stdin', content), '--json', '--monte-carlo']);
  const second = motorlife('--input - --json --monte-carlo --threads 1', { input: content, env: { TZ: 'Asia/Seoul' } });
  expect(first.json().monte_carlo.iterations).toBe(10_000);
  expect(second.stdout).toBe(first.stdout);
  expect(first.stdout).toBe(`${JSON.stringify(first.json(), null, 2)}\n`);
});

test('records reads back to the same records, whatever the motors are called', () => {
  const names = ['=1+1', '모터 "가", 1', "'-x", '#7', '007', 'Total'];
  const rows = names.map(
    (name, index) => `"${name.replaceAll('"', '""')}",${index + 1}.125,${index % 2 ? 'S,' : 'F,@cell'},3`,
  );
  const table = scratchFile('in.csv', `motor,cycles,status,mode,count\n${rows.join('\n')}\n`);
  const recordsOf = (file) => {
    const { time_unit, records } = motorlife(['records', '--input', file, '--json']).json();
    return [time_unit, records.map((record) => ({ ...record, evidence: null }))];
  };
  const printed = motorlife(['records', '--input', table]).stdout;
  expect(printed).toMatch(/^\ufeff.*\n'=1\+1,/s);
  expect(recordsOf(table)[1]).toHaveLength(names.length);
  expect(recordsOf(scratchFile('again.csv', printed))).toEqual(recordsOf(table));
});

test('the records of a log give the fit of the log', () => {
  const flags = '--input data/test_001.csv --config examples/criteria.yaml --events examples/events.csv';
  const table = scratchFile('lives.csv', motorlife(`records ${flags}`).stdout);
  expect(motorlife(['--input', table, '--json']).json().b_lives).toEqual(motorlife(`${flags} --json`).json().b_lives);
});

describe('a config file', () => {
  const settingsOf = (name, config, ...flags) =>
    motorlife(['--input', FANS, '--json', '--config', scratchFile(name, config), ...flags]).json().provenance.settings;

  test('loses to a flag', () => {
    expect(
      settingsOf(
        'a.yaml',
        'confidence_level: 95%\nsides: lower\nmonte_carlo: true',
        '--confidence-level',
        '80',
        '--no-monte-carlo',
      ),
    ).toMatchObject({
      confidence_level: 0.8,
      sides: 'lower',
      monte_carlo: false,
    });
  });

  test('keeps its threshold from another criterion', () => {
    const config = '\ufeff// lab defaults\r\n{\r\n\t"failure_criteria": "temperature", "threshold": 170,\r\n}';
    expect(settingsOf('a.json', config).failure_criteria.threshold).toBe(170);
    expect(settingsOf('a.json', config, '--failure-criteria', 'vibration').failure_criteria.threshold).toBe(4);
  });

  test('keeps a threshold for the default criterion from another, and the zeros of a name', () => {
    expect(settingsOf('a.yaml', 'threshold: 170\nmotor: 007', '--failure-criteria', 'vibration')).toMatchObject({
      failure_criteria: { threshold: 4 },
      motor: '007',
    });
  });

  test("can be a result's own settings", () => {
    const settings = settingsOf('a.yaml', readFileSync('examples/criteria.yaml'), '--running-when', 'speed=100..');
    expect(settings.running_when).toEqual([{ column: 'speed', min: 100 }]);
    expect(settingsOf('b.json', JSON.stringify(settings))).toEqual(settings);
  });
});

describe('an export', () => {
  test('of a batch has a folder for each item that fits, and the exit is 2 if one does not', () => {
    const folder = scratchFolder();
    const { status, stderr, json } = motorlife([
      '--input',
      FANS,
      'absent.csv',
      'data/test_001.csv',
      '--batch',
      '--json',
      '--export',
      folder,
    ]);
    expect(status).toBe(2);
    expect(json().map(({ label, error }) => [label, error?.code])).toEqual([
      ['generator_fans', undefined],
      ['absent', 'file_not_found'],
      ['test_001', undefined],
    ]);
    expect(stderr).toContain('absent.csv was not found');
    expect(readdirSync(folder)).toEqual(['.motorlife-export', 'generator_fans', 'summary.csv', 'test_001']);
    expect(readdirSync(join(folder, 'test_001'))).toEqual([
      '.motorlife-export',
      'life_records.csv',
      'prediction.csv',
      'probability_plot.svg',
      'reliability_table.csv',
      'report.html',
      'results.xlsx',
      'weibull_params.json',
    ]);
  });

  test('keeps the folders of odd labels inside it, and apart', () => {
    const rows = ['../up', 'CON', 'a', 'A'].flatMap((label) => [5, 7, 9].map((time) => `${label},${time},F`));
    const table = scratchFile('in.csv', `lot,time,status\n${rows.join('\n')}`);
    const folder = join(dirname(table), 'out');
    expect(motorlife(['--input', table, '--by', 'lot', '--export', folder]).status).toBe(0);
    expect(readdirSync(folder).sort()).toEqual(['.motorlife-export', 'A_2', 'CON_', '_up', 'a', 'summary.csv']);
  });

  test('never writes over an input', () => {
    const table = scratchFile('life_records.csv', readFileSync(FANS));
    const { status, stderr } = motorlife(['--input', table, '--export', dirname(table)]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('would_overwrite_input')]);
    expect(readFileSync(table)).toEqual(readFileSync(FANS));
  });

  test('that cannot be written leaves no part of a file', () => {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'life_records.csv'));
    expect(motorlife(['records', '--input', FANS, '--export', folder])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot_write'),
    });
    expect(readdirSync(folder)).toEqual(['life_records.csv']);
  });
});

test('compare converts minutes to the hours of the first design, and refuses cycles', () => {
  const pathOf = (name, header, factor) =>
    scratchFile(name, [header, ...[90, 140, 170].map((hours) => hours * factor)].join('\n'));
  const compared = (other) => motorlife(['compare', '--json', '--input', pathOf('a.csv', 'hours', 1), other]);
  const { time_unit, pairs } = compared(pathOf('b.csv', 'time (min)', 120)).json();
  expect(time_unit).toBe('h');
  expect(pairs[0].ratio.estimate).toBeCloseTo(2, 6);
  expect(compared(pathOf('c.csv', 'cycles', 1)).stderr).toContain('compare_time_units');
});

test('one config file serves a plan, the analysis of its test, and a comparison', () => {
  const folder = scratchFolder();
  const write = (name, ...lines) => {
    writeFileSync(join(folder, name), lines.join('\n'));
    return join(folder, name);
  };
  write('road.csv', 'temperature_c,hours_per_year,speed_kmh', '100,300,20', '110,100,100');
  const design = ['target: r90c90=300000km', 'stress: temperature_c=halving:10', 'mission: road.csv', 'shape: 2'];
  const config = write('design.yaml', ...design, 'test_at: temperature_c=150', 'margin: 80%');
  const run = (...args) => motorlife([...args, '--config', config, '--json']).json();
  const { test_time, stress } = run('plan', '--units', '6');
  expect(stress.acceleration_factor).toBeCloseTo(32 / 1.25, 9);

  const passed = write('new.csv', 'hours,status,count,temperature_c', `${test_time},suspended,6,150`);
  expect(run('analyze', '--input', passed).target.verdict).toBe('met');
  const old = write(
    'old.csv',
    'hours,status,temperature_c',
    ...[900, 1100, 1300, 1600].map((hours) => `${hours},failed,140`),
  );
  expect(run('compare', '--input', old, passed, '--shape-of', 'old=3')).toMatchObject({
    margin: 0.8,
    fits: [3, 2].map((estimate) => ({ result: { shape: { estimate } } })),
    pairs: [{ verdict: 'not_worse' }],
  });
});

test('compare takes each of several folders for a design', () => {
  const root = scratchFolder();
  for (const [design, life] of [
    ['old', 100],
    ['new', 900],
  ]) {
    mkdirSync(join(root, design));
    for (const motor of [1, 2, 3, 4])
      writeFileSync(join(root, design, `m${motor}.csv`), `hours,winding [°C]\n0,100\n${life + 10 * motor},190\n`);
  }
  const { pairs } = motorlife(['compare', '--input', join(root, 'old'), join(root, 'new'), '--json']).json();
  expect(pairs).toMatchObject([{ first: 'old', second: 'new', verdict: 'longer' }]);
});

test.each([
  ['--json', /No input/],
  [`--input ${FANS} --confidence 0.9 --sieds two`, /--confidence is not a flag/],
  [`--input ${FANS} --shape`, /--shape needs a value/],
  [`analyse --input ${FANS}`, /"analyse" is neither a command/],
  [`--input ${FANS} --sides left --language ko`, /^오류 .*two, lower/],
  [`--input ${FANS} --threads 9`, /1 … 4/],
  [`--input ${FANS} --batch --by status`, /cannot be used together/],
  [`--input ${FANS} --config ${FANS}`, /not a JSON or YAML map/],
  [`--input ${FANS} --config examples/criteria.yaml --threshold 170`, /failure_criteria is a group/],
  [`--input ${FANS} --failure-criteria ${'{"conditions":['.repeat(9)}"vibration"${']}'.repeat(9)}`, /deeper than 8/],
  ['--input data/test_001.csv --threshold 499', /Columns read.*no fail/is],
  ['plan --target b10=5000 --shape 2', /--units/],
])('%s is refused with the cause', (args, cause) => {
  expect(motorlife(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
});

test('every example command in the README and the docs that names bundled files runs', () => {
  const pages = [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => join('docs', name)),
  ];
  const commands = pages.flatMap(
    (page) =>
      readFileSync(page, 'utf8')
        .replaceAll('\\\n', '')
        .match(/^motorlife (plan|.*--input (data|examples)\/).*$/gm) ?? [],
  );
  expect(commands.length).toBeGreaterThan(8);
  for (const command of new Set(commands.filter((line) => !/^motorlife push/.test(line)))) {
    const folder = scratchFolder();
    const args = command
      .replace(/ +(#|>).*/, '')
      .match(/"[^"]*"|\S+/g)
      .slice(1)
      .map((arg) => (arg === 'results/' ? folder : arg.replaceAll('"', '')));
    expect([command, motorlife(args).status]).toEqual([command, 0]);
    if (args.includes(folder))
      expect(existsSync(join(folder, 'report.html')) || existsSync(join(folder, 'summary.csv'))).toBe(true);
  }
});
