import { describe, expect, test } from '@jest/globals';
import { checkNoneContinued, namesOfLogs } from './motors-of-files.ts';

const HOUR = 3600;
const spanOf =
  (timeKind) =>
  (path, from, to, { step = 1, ...more } = {}) => ({
    path,
    timeKind,
    first: from * HOUR,
    last: to * HOUR,
    samples: Math.round((to - from) / step) + 1,
    ...more,
  });
const counter = spanOf('counter');
const clock = spanOf('clock');
const failed = { hasFailed: true };

function motorsOfFiles(spans) {
  checkNoneContinued(spans);
  return namesOfLogs(spans);
}

function refusalOf(spans) {
  try {
    return motorsOfFiles(spans);
  } catch (error) {
    return error.detail;
  }
}
const namesUnder = (pattern, spans) => spans.map(({ path }) => new RegExp(pattern).exec(path)[1]);

/** Three weeks of two motors. A week's log has `hours` in it. */
const weeks = (span, pathOf, { hours = 167, restart = false } = {}) =>
  ['left', 'right'].flatMap((motor) =>
    [1, 2, 3].map((week) => {
      const from = restart ? 0 : 168 * (week - 1);
      return span(pathOf(motor, week), from, from + hours);
    }),
  );

describe.each([
  ['a week at the end', (motor, week) => `logs/${motor}_week${week}.csv`],
  ['a week at the start', (motor, week) => `KW${week + 8}-${motor}.CSV`],
  ['Korean weeks', (motor, week) => `${motor} ${week}주차.csv.gz`],
  ['Japanese weeks', (motor, week) => `${motor}_第${week}週.csv`],
  ['no gap', (motor, week) => `${motor}Week${week}.csv`],
  ['dates', (motor, week) => `${motor}_2025-03-${10 + 7 * week}.csv`],
  ['months', (motor, week) => `${motor}_${['jan', 'feb', 'mar'][week - 1]}.csv`],
  ['a bare number', (motor, week) => `${motor} (${week}).csv`],
  ['a folder for each motor', (motor, week) => `${motor}/${motor[0]}${motor[0]}000${week}.csv`],
  ["the same numbers in each motor's folder", (motor, week) => `${motor}/00${week}.csv`],
  ["the same dates in each motor's folder", (motor, week) => `${motor}/202503${10 + 7 * week}.csv`],
  ['letters', (motor, week) => `${motor}-${'abc'[week - 1]}.csv`],
  ['a word for each later one', (motor, week) => `${motor}${['', '_weiter', '_Ende'][week - 1]}.csv`],
])("motors' files with %s", (_, pathOf) => {
  test.each([
    ['counters', weeks(counter, pathOf)],
    ['counters that overlap', weeks(counter, pathOf, { hours: 180 })],
    ['clocks', weeks(clock, pathOf)],
    ['clocks that stop at weekends', weeks(clock, pathOf, { hours: 110 })],
  ])('and %s are refused, with a pattern that joins them and one that parts them', (_, spans) => {
    const { code, params } = refusalOf(spans);
    expect([code, params.restarts]).toEqual(['logs_continue', false]);
    const [left, , , right] = namesUnder(params.pattern, spans);
    expect(namesUnder(params.pattern, spans)).toEqual([left, left, left, right, right, right]);
    expect(left).not.toBe(right);
    expect(new Set(namesUnder(params.apart, spans)).size).toBe(6);
  });
});

test.each([
  ['weeks', (motor, week) => `${motor}_week${week}.csv`],
  ["weeks in each motor's folder", (motor, week) => `${motor}/week${week}.csv`],
  ['dates', (motor, week) => `${motor}_2025-03-${10 + 7 * week}.csv`],
  ['a word that is not known', (motor, week) => `${motor}_vecka${week}.csv`],
])('weekly counters that start anew, named by %s, are to be added up', (_, pathOf) => {
  const spans = weeks(counter, pathOf, { restart: true }).map((span, index) => ({
    ...span,
    hasFailed: index % 3 === 2,
  }));
  const { params } = refusalOf(spans);
  expect([params.restarts, ...new Set(namesUnder(params.pattern, spans))]).toEqual([true, 'left', 'right']);
});

test('the pattern also names a motor that has one file', () => {
  const spans = [counter('a_part1.csv', 0, 99), counter('a_part2.csv', 100, 150), counter('b.csv', 0, 80)];
  expect(namesUnder(refusalOf(spans).params.pattern, spans)).toEqual(['a', 'a', 'b']);
});

test('the times alone tell, where the names say nothing', () => {
  expect(refusalOf([counter('anna.csv', 0, 99), counter('bert.csv', 100, 150)]).code).toBe('logs_continue');
  const minutes = { step: 1 / 60 };
  expect(refusalOf([clock('x.csv', 0, 9, minutes), clock('y.csv', 9.01, 20, minutes)]).code).toBe('logs_continue');
});

test.each([
  ['side by side', [counter('M1.csv', 0, 500), counter('M2.csv', 0, 700), counter('Bearing1_1.csv', 0, 9)]],
  ['after a run-in', [counter('a.csv', 24, 500), counter('b.csv', 24, 700), counter('c.csv', 25, 30)]],
  ['beside one that failed at once', [counter('a.csv', 0, 1), counter('b.csv', 1, 700)]],
  ['in turn, numbered', [clock('M1.csv', 0, 500), clock('M2.csv', 501, 900), clock('M3.csv', 901, 1500)]],
  ['in turn, each after a failure', [clock('run1.csv', 0, 500, failed), clock('run2.csv', 501, 900, failed)]],
  ['in turn, with a day between', [clock('test1.csv', 0, 500), clock('test2.csv', 524, 1024)]],
  ['in turn, under any names', [clock('anna.csv', 0, 500), clock('bert.csv', 501, 900)]],
  ['in turn, with their dates', [clock('M1_2025-01-01.csv', 0, 500), clock('M2_2025-01-22.csv', 501, 900)]],
  ['in lots, to the end of the test', ['A_1', 'A_2', 'B_1', 'B_2'].map((name) => counter(`${name}.csv`, 0, 1000))],
  ['as two designs', ['M1_old', 'M1_new', 'M2_old', 'M2_new'].map((name) => counter(`${name}.csv`, 0, 1000))],
  [
    'on two benches, of which one went on after a failure',
    ['a_20250103', 'a_20250301', 'b_20250103', 'b_20250301'].map((name, index) =>
      counter(`${name}.csv`, 0, 900, { hasFailed: index === 0 }),
    ),
  ],
  ['as parts', [counter('part1.csv', 0, 500), counter('part2.csv', 0, 700)]],
])('motors that ran %s are ordinary', (_, spans) => {
  expect(motorsOfFiles(spans)).toEqual(spans.map(({ path }) => path.replace('.csv', '')));
});

describe('logs of one name', () => {
  test.each([counter, clock])('are one motor where their ages go on', (span) => {
    const spans = weeks(span, (motor, week) => `${['old', 'new', 'newest'][week - 1]}/${motor}.csv`);
    expect(motorsOfFiles(spans)).toEqual(['left', 'left', 'left', 'right', 'right', 'right']);
    expect(motorsOfFiles([span('week1/M1.csv', 0, 99), span('week3/m1.CSV', 300, 400)])).toEqual(['M1', 'M1']);
  });

  test.each([
    ['that both start at 0', [counter('a/log.csv', 0, 500), counter('b/log.csv', 0, 700)]],
    ['in folders of motors', [clock('M1/log.csv', 0, 500), clock('M2/log.csv', 501, 700)]],
    ['after a failure', [clock('a/log.csv', 0, 500, failed), clock('b/log.csv', 501, 700)]],
    ['of two designs', [clock('old/M1.csv', 0, 500), clock('new/M1.csv', 900, 1700)]],
  ])('%s are refused, with a pattern that parts them', (_, spans) => {
    const { code, params } = refusalOf(spans);
    expect(code).toBe('log_name_shared');
    expect(namesUnder(params.apart, spans)).toEqual(spans.map(({ path }) => path.split('/')[0]));
  });

  test("are offered a pattern for folders, if those may be motors' and their counters start anew", () => {
    const spans = weeks(counter, (motor, week) => `${motor}/00${week}.csv`, { restart: true });
    const { folders } = refusalOf(spans).params;
    expect([folders.restarts, ...new Set(namesUnder(folders.pattern, spans))]).toEqual([true, 'left', 'right']);
    const lots = weeks(counter, (lot, motor) => `${lot}/M${motor}.csv`, { restart: true });
    expect(refusalOf(lots).params.folders).toBeNull();
  });
});
