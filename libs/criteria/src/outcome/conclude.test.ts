import { describe, expect, test } from '@jest/globals';
import { condition, EMPTY, event, FAULT, hourly, judge, log } from '../testing/bench.ts';

const steady = (hours, celsius = 120) => Array(hours).fill(celsius);

describe('a blind spot', () => {
  const lost = hourly(...steady(41), ...steady(60, FAULT));
  const gap = hourly(...steady(31), ...steady(19, FAULT), ...steady(51));

  test('at worst hides a failure where the motor was last seen well', () => {
    expect(judge(lost)).toMatchObject({ hours: 40, worst: { code: 'sensors_lost', status: 'failed', hours: 40 } });
    expect(judge(gap)).toMatchObject({ hours: 100, worst: { code: 'unjudged_time', status: 'failed', hours: 30 } });
  });

  test('of under a tenth of the age is no doubt', () => {
    const short = hourly(...steady(31), ...steady(8, FAULT), ...steady(62));
    expect(judge(short)).toMatchObject({ worst: null, codes: ['sensor_fault'] });
  });

  test('before a failure may hide an earlier one', () => {
    const found = judge(hourly(...steady(31), ...steady(19, FAULT), ...steady(20), 190, 190));
    expect(found).toMatchObject({ status: 'failed', hours: 70, worst: { hours: 30 } });
  });

  test('is also an idle end, in which nothing was judged', () => {
    const rows = Array.from({ length: 101 }, (_, hour) => [hour, ...Array(3).fill(hour <= 70 ? 10 : 0)]);
    const idle = log(['current:u', 'current:v', 'current:w'], rows);
    expect(judge(idle, { failure_criteria: condition('current_imbalance') }).worst).toMatchObject({
      code: 'not_judged_at_end',
      hours: 70,
    });
  });

  test.each([
    [event('removed'), null],
    [event('running'), null],
    [event('running', { time: 60 }), null],
    [event('running', { time: 40 }), expect.objectContaining({ hours: expect.closeTo(40.2) })],
  ])('is settled as far as the lab vouches: %j', (word, worst) => {
    expect(judge(gap, { events: [word] }).worst).toEqual(worst);
  });
});

describe('hours that no sample shows', () => {
  const from = (first, values) => values.map((celsius, hour) => [first + hour, celsius]);
  const judged = (rows, settings) => judge(log(['temperature'], rows), settings);

  test("may be a bench's, and at worst were not run", () => {
    expect(judged(from(9000, [...steady(50), 190, 190]))).toMatchObject({
      hours: 9050,
      codes: ['late_start'],
      worst: { code: 'late_start', status: 'failed', hours: 50, mode: 'temperature' },
    });
  });

  test('are taken off a failure in a blind spot too', () => {
    const rows = [...from(200, steady(31)), ...from(531, [...steady(10), ...steady(300, FAULT)])];
    expect(judged(rows).worst).toMatchObject({ code: 'sensors_lost', status: 'failed', hours: 39 });
  });

  test.each([
    ['one step', from(1, steady(5))],
    ['a run-in of under a tenth of the age', from(150, steady(2000))],
    ['a single row', from(3, steady(1))],
  ])('are no doubt after %s', (_, rows) => {
    expect(judged(rows)).toMatchObject({ worst: null, codes: [] });
  });

  test('are settled by the word of the lab', () => {
    expect(judged(from(9000, steady(50)), { events: [event('running', { time: 9000 })] }).worst).toBeNull();
  });
});

describe('a failure on a single sample', () => {
  const spike = [...steady(20), 195, ...steady(30)];

  test('at best leaves a survivor, or a later failure', () => {
    expect(judge(hourly(...spike))).toMatchObject({ hours: 20, best: { status: 'suspended', hours: 50 } });
    expect(judge(hourly(...spike, 190, 190)).best).toMatchObject({ status: 'failed', hours: 51, mode: 'temperature' });
  });

  test('is in no doubt, and no longer warned of, once the lab confirms it', () => {
    const confirmed = (time) => judge(hourly(...spike), { events: [event('failed', { time })] });
    expect(confirmed(20)).toMatchObject({ hours: 20, best: null, codes: [] });
    expect(confirmed(45)).toMatchObject({ hours: 20, best: { status: 'failed', hours: 45 }, codes: ['single_sample'] });
  });

  test('is not what a failure that lasts is', () => {
    expect(judge(hourly(...steady(20), 195, 195, 120)).best).toBeNull();
  });
});

test('only the event "removed" takes a motor off the bench', () => {
  const after = (kind) => judge(hourly(...steady(11)), { events: [event(kind)] });
  expect(after('removed')).toMatchObject({ status: 'suspended', hours: 10, isRemoved: true, isEndExplained: true });
  expect(after('running')).toMatchObject({ status: 'suspended', hours: 10, isRemoved: false, isEndExplained: true });
});

test('a motor that was said to be running can still fail', () => {
  const found = judge(hourly(...steady(11), 190, 190), { events: [event('running')] });
  expect(found).toMatchObject({ status: 'failed', hours: 11 });
});

describe('the operating temperature', () => {
  test('is that of the first half of the age, without the warm-up or the rise to failure', () => {
    const rising = Array.from({ length: 400 }, (_, hour) => 141 + hour / 10);
    expect(judge(hourly(25, 80, ...steady(600, 140), ...rising)).operatingTemperature).toBe(140);
  });

  test('goes by the age at failure, however long the log runs on', () => {
    expect(judge(hourly(...steady(100, 150), 190, 190, ...steady(2000, 25))).operatingTemperature).toBe(150);
  });

  test('goes by time, and not by the number of samples', () => {
    const burst = Array.from({ length: 500 }, (_, index) => [index / 500, 60]);
    const sparse = Array.from({ length: 100 }, (_, index) => [index + 1, 130]);
    expect(judge(log(['temperature'], [...burst, ...sparse])).operatingTemperature).toBe(130);
  });

  test('is unknown where no temperature was judged', () => {
    const shaking = log(
      ['vibration'],
      [1, 1, EMPTY, 1, 1].map((g, hour) => [hour, g]),
    );
    expect(judge(shaking, { failure_criteria: condition('vibration') }).operatingTemperature).toBeNull();
  });
});
