import { describe, expect, test } from '@jest/globals';
import { condition, judge, log, refusalOf } from '../testing/bench.ts';

/** Rows whose values differ with the hour, and with `salt` between two runs over the same hours. */
const span = (from, to, salt = 0) =>
  Array.from({ length: to - from + 1 }, (_, i) => [from + i, 100 + ((from + i) % 37) + salt]);
const file = (name, rows, timeKind = 'counter') => log(['temperature'], rows, { name, timeKind });

describe("a motor's files", () => {
  test('in order take one pass', () => {
    expect(judge([file('a', span(0, 9)), file('b', span(10, 19))])).toMatchObject({ hours: 19, passes: 1 });
  });

  test('are joined by time, whatever order they come in', () => {
    const found = judge([
      file('a', [
        [10, 190],
        [11, 190],
      ]),
      file('b', [
        [0, 100],
        [9, 190],
      ]),
    ]);
    expect(found).toMatchObject({ status: 'failed', hours: 9, cause: { file: { name: 'b' }, line: 3 } });
  });

  test.each(['error', 'add'])('that overlap count once, with restarts: %s', (restarts) => {
    const files = [file('a', span(0, 500)), file('b', span(300, 900)), file('c', span(400, 450))];
    expect(judge(files, { restarts })).toMatchObject({ hours: 900, codes: [] });
  });

  test('that differ in one sample deep inside their overlap are refused', () => {
    const later = span(300, 900).map(([hour, value]) => [hour, hour === 444 ? 190 : value]);
    expect(refusalOf(() => judge([file('a', span(0, 500)), file('b', later)]))).toEqual({
      code: 'time_runs_backwards',
      params: { file: 'b', line: 2, motor: 'M1' },
    });
  });

  test('cannot mix a clock and a counter', () => {
    expect(refusalOf(() => judge([file('a', span(0, 1)), file('b', span(2, 3), 'clock')])).code).toBe(
      'mixed_time_columns',
    );
  });
});

describe('a counter that falls', () => {
  const restarted = [...span(0, 100), ...span(5, 20, 0.5)];

  test('is refused with its line', () => {
    expect(refusalOf(() => judge(file('a', restarted))).params.line).toBe(103);
  });

  test('goes on from the last age with restarts: add, in one pass', () => {
    expect(judge(file('a', restarted), { restarts: 'add' })).toMatchObject({
      hours: 120,
      passes: 1,
      codes: ['restarts_added'],
    });
  });

  test('is no restart where rows were pasted twice', () => {
    expect(judge(file('a', [...span(0, 200), ...span(150, 210)]))).toMatchObject({ hours: 210, codes: [] });
  });

  test('is added once when its log was saved twice', () => {
    const files = [file('a', restarted), file('b', [...restarted, ...span(21, 30, 0.5)])];
    expect(judge(files, { restarts: 'add' }).hours).toBe(130);
  });

  test('at every row is refused without holding the log', () => {
    const reversed = file('a', span(0, 6000).reverse());
    expect(refusalOf(() => judge(reversed))).toMatchObject({ code: 'time_runs_backwards', params: { line: 3 } });
    expect(refusalOf(() => judge(reversed, { restarts: 'add' })).code).toBe('too_many_restarts');
  });
});

describe('a clock', () => {
  const clock = (...hours) =>
    file(
      'a',
      hours.map((hour) => [480_000 + hour, 100]),
      'clock',
    );

  test('leaves out a step that is over an hour and over ten median steps', () => {
    const found = judge(clock(0, 0.05, 0.1, 0.15, 1.1, 50, 50.05));
    expect(found.hours).toBeCloseTo(1.15, 8);
    expect(found.warnings[0].params.hours).toBeCloseTo(48.9, 8);
  });

  test('that ticks daily keeps its days', () => {
    expect(judge(clock(0, 24, 48, 72, 300, 324, 700))).toMatchObject({
      hours: 324,
      passes: 2,
      codes: ['pauses_excluded'],
    });
  });

  test('takes max_gap over the rule', () => {
    expect(judge(clock(0, 1, 2, 5, 6), { max_gap: 7200 }).hours).toBe(3);
  });

  test('of the time of day goes on past midnight', () => {
    expect(
      judge(
        file(
          'a',
          [
            [23, 100],
            [23.5, 100],
            [0, 100],
            [0.5, 100],
          ],
          'time_of_day',
        ),
      ).hours,
    ).toBe(1.5);
  });
});

test('with running_when, a step counts if it begins at a running sample', () => {
  const rows = [
    [10, 100, 900],
    [11, 100, 0],
    [15, 100, 900],
    [17, 190, 900],
  ];
  const found = judge(log(['temperature', 'condition:rpm'], rows), {
    failure_criteria: condition('temperature'),
    running_when: [{ column: 'rpm', min: 1 }],
  });
  expect(found).toMatchObject({
    hours: 13,
    warnings: [{ code: 'running_hours', params: { running: 13, stopped: 4 } }],
  });
});

test('of a sample that is written twice, the first is the evidence', () => {
  expect(judge(file('a', [...span(0, 200), ...span(200, 200)])).cause.line).toBe(202);
});
