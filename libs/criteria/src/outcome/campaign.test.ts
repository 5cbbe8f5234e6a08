import { expect, test } from '@jest/globals';
import { event, FAULT, hourly, judge, log } from '../testing/bench.ts';
import { reviewCampaign } from './campaign.ts';

const FIRST_HOUR = Date.UTC(2027, 0, 1) / 3.6e6;

/** A motor that ran for `hours`, from `start` hours into the campaign. */
function clocked(motor, start, hours) {
  const rows = Array.from({ length: hours + 1 }, (_, hour) => [FIRST_HOUR + start + hour, 120]);
  return { ...judge(log(['temperature'], rows, { timeKind: 'clock' })), motor };
}
const counted = (motor, hours, ...events) => ({ ...judge(hourly(...Array(hours + 1).fill(120)), { events }), motor });

/** The hours at which each suspect would have failed. */
const suspectsOf = (...detections) =>
  Object.fromEntries(
    reviewCampaign(detections).usable.flatMap(({ motor, worst }) => (worst ? [[motor, worst.hours]] : [])),
  );

test('a log that ends before nine tenths of the longest may have ended in a failure', () => {
  expect(suspectsOf(counted('A', 100), counted('B', 90), counted('C', 89))).toEqual({ C: 89 });
});

test('a late starter whose clock runs to the newest samples is no suspect', () => {
  const motors = [clocked('A', 0, 100), clocked('late', 70, 30), clocked('lagging', 69, 30), clocked('still', 0, 30)];
  expect(suspectsOf(...motors)).toEqual({ still: 30 });
  expect(motors[1].clock).toEqual({ last: 3600 * (FIRST_HOUR + 100), pace: 1, step: 3600 });
});

test('beside a motor with no clock, no samples are known to be the newest', () => {
  expect(suspectsOf(counted('A', 100), clocked('late', 70, 30))).toEqual({ late: 30 });
});

test('"running" clears a motor up to the age at which it was said', () => {
  const said = (motor, time) => counted(motor, 40, event('running', { time }));
  expect(suspectsOf(counted('A', 100), said('now', null), said('rounded', 39.9), said('earlier', 25))).toEqual({
    earlier: 40,
  });
});

test('a suspect that may have failed sooner keeps the earlier age', () => {
  const blind = { ...judge(hourly(120, 120, 120, ...Array(10).fill(FAULT), 120, 120)), motor: 'B' };
  expect(suspectsOf(counted('A', 100), blind)).toEqual({ B: 2 });
});
