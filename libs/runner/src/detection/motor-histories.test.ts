import { describe, expect, test } from '@jest/globals';
import { linesOf } from '../testing/forms.ts';
import { read, refusalOf } from '../testing/inputs.ts';

/** A simulated log with a row every `step` hours, whose winding is too hot from `hotFrom` on. */
function logOf(from, until, { hotFrom = Infinity, step = 4, header = '', more = () => '' } = {}) {
  const hours = Array.from({ length: (until - from) / step + 1 }, (_, row) => from + row * step);
  const degrees = (hour) => (hour >= hotFrom ? 190 : 140 + ((hour * 7 + until) % 23) / 2);
  return linesOf(
    `Elapsed [h],Winding [°C]${header}`,
    hours.map((hour) => `${hour},${degrees(hour)}${more(hour)}`),
  );
}
const JOINED = { motor_pattern: '(M\\d)', restarts: 'add' };

describe('files that each start their counter anew', () => {
  test('go by the dates in their names, not by the alphabet', async () => {
    const files = { 'M1_31.03.2025.csv': logOf(0, 168), 'M1_07.04.2025.csv': logOf(0, 60, { hotFrom: 40 }) };
    expect((await read(files, JOINED)).lives).toEqual(['M1 208 failed']);
  });

  test('go by their timestamps before their names', async () => {
    const from = (day) => ({
      header: ',Timestamp',
      more: (hour) => `,${new Date(Date.UTC(2025, 2, day, hour)).toISOString()}`,
    });
    const files = { 'M1_start.csv': logOf(0, 168, from(3)), 'M1_end.csv': logOf(0, 60, { ...from(10), hotFrom: 40 }) };
    expect((await read(files, JOINED)).lives).toEqual(['M1 208 failed']);
  });

  test('are joined motor by motor under the pattern that is offered', async () => {
    const files = {
      'M1.csv': logOf(0, 160),
      'M1 (2).csv': logOf(0, 100, { hotFrom: 80 }),
      'M2.csv': logOf(0, 164),
      'M2 (2).csv': logOf(0, 168),
      'M2 (3).csv': logOf(0, 40, { hotFrom: 20 }),
    };
    const { pattern } = (await refusalOf(read(files))).params;
    const { lives } = await read(files, { motor_pattern: pattern, restarts: 'add' });
    expect(lives).toEqual(['M1 240 failed', 'M2 352 failed']);
  });
});

describe('a week that is missing', () => {
  const weeks = (...numbers) =>
    Object.fromEntries(numbers.map((week) => [`M1_w${week}.csv`, logOf(168 * week, 168 * week + 164)]));
  const all = Array.from({ length: 12 }, (_, week) => week);
  const joined = { motor_pattern: '(M\\d)' };

  test('may hide a failure, even where it is under a tenth of the age', async () => {
    const { records, warnings } = await read(weeks(...all.toSpliced(5, 1)), joined);
    expect(warnings).toMatchObject([{ code: 'log_missing', params: { other: 'M1_w4.csv', from: 836, hours: 172 } }]);
    expect(records[0].logged.worst).toMatchObject({ status: 'failed', hours: 836 });
  });

  test('is told once, however many weeks are missing', async () => {
    const { warnings } = await read(weeks(0, 2, 4, 7), joined);
    expect(warnings.filter(({ code }) => code === 'log_missing')).toMatchObject([{ params: { from: 164, more: 2 } }]);
  });

  test('is not seen among whole weeks, or among snapshots', async () => {
    expect((await read(weeks(...all), joined)).codes).toEqual([]);
    const snapshots = all.map((week) => [`M1_w${week}.csv`, logOf(168 * week, 168 * week + 1, { step: 1 / 64 })]);
    expect((await read(Object.fromEntries(snapshots), joined)).codes).toEqual([]);
  });
});

describe("a log's status column", () => {
  const saysFailed = (from, rest) =>
    logOf(0, 600, { header: ',Status', more: (hour) => (hour >= from ? ',FAILED' : ',RUNNING'), ...rest });

  test.each([undefined, 200])('puts a survivor in doubt from its first word of a failure', async (chunkBytes) => {
    const { records, warnings } = await read({ 'M1.csv': saysFailed(400) }, {}, { chunkBytes });
    expect(warnings).toMatchObject([{ code: 'status_says_failed', params: { line: 102 } }]);
    expect(records[0]).toMatchObject({ time: 600, logged: { worst: { status: 'failed', hours: 396 } } });
  });

  const doubtedFrom = async (content) =>
    (await read({ 'bench.csv': content })).records.map(({ logged }) => logged.worst?.hours);
  const saying = (header, wordAt) => logOf(0, 600, { header: `,${header}`, more: (hour) => `,${wordAt(hour)}` });

  test.each([
    ['Motor status', 'RUN', 'FAILED', 396],
    ['운전상태', '운전', '고장', 396],
    ['State', 'RUN', 'TRIP', 396],
    ['Cooling status', 'OK', 'NG', undefined],
    ['Result,Status', 'OK,RUN', 'OK,FAILED', 396],
    ['상태,냉각상태', '운전,정상', '고장,정상', 396],
  ])('is known under "%s"', async (header, before, after, hours) => {
    expect(await doubtedFrom(saying(header, (hour) => (hour < 400 ? before : after)))).toEqual([hours]);
  });

  test('tells of a trip only if the motor does not run again', async () => {
    const tripThen = (word) => saying('Status', (hour) => (hour < 400 ? 'RUN' : hour < 420 ? 'FAULT' : word));
    expect(await doubtedFrom(tripThen('RUN'))).toEqual([undefined]);
    for (const word of ['STOP', 'READY']) expect(await doubtedFrom(tripThen(word))).toEqual([396]);
  });

  test('is heard in a log with its newest row first', async () => {
    const [header, ...rows] = saysFailed(400).trimEnd().split('\n');
    expect(await doubtedFrom(linesOf(header, rows.toReversed()))).toEqual([396]);
  });

  test('is read for each motor side by side, and in rows for each sensor', async () => {
    const hours = Array.from({ length: 151 }, (_, row) => 4 * row);
    const status = (hour) => (hour < 400 ? 'RUN' : 'FAILED');
    const sideBySide = linesOf(
      'hours,M1 winding [°C],M1 status,M2 winding [°C],M2 status',
      hours.map((hour) => `${hour},120,RUN,121,${status(hour)}`),
    );
    expect(await doubtedFrom(sideBySide)).toEqual([undefined, 396]);
    const bySensor = linesOf(
      'hours,sensor,value,unit,status',
      hours.flatMap((hour) => ['winding', 'bearing'].map((name) => `${hour},${name}_temp,120,°C,${status(hour)}`)),
    );
    expect(await doubtedFrom(bySensor)).toEqual([396]);
  });

  test('adds nothing where the sensors agree, or the user rules it out', async () => {
    expect((await read({ 'M1.csv': saysFailed(400, { hotFrom: 400 }) })).codes).toEqual([]);
    expect((await read({ 'M1.csv': saysFailed(400) }, { column: 'status=' })).codes).toEqual([]);
  });
});

describe('a log that is named after a motor which has a record', () => {
  const log = logOf(0, 400, { hotFrom: 320 });

  test.each([
    ['in a summary', { 'M1_log.csv': log, 'summary.csv': 'motor,hours,status\nM1,320,F\nM2,500,S\n' }],
    ['from a fuller log', { 'M1.csv': log, 'M1_reduced.csv': logOf(0, 400, { hotFrom: 320, step: 20 }) }],
  ])('%s is asked about', async (_, files) => {
    expect((await refusalOf(read(files))).code).toBe('files_alike');
    expect((await read(files, { similar_files: 'distinct' })).records.length).toBeGreaterThan(1);
  });
});
