import { DEFAULT_THRESHOLDS } from '@motorlife/domain';
import { Motor } from '../index.ts';

export const [EMPTY, FAULT] = [NaN, Infinity];

export const condition = (type, more = {}) => ({
  type,
  threshold: DEFAULT_THRESHOLDS[type],
  hold: 0,
  only_when: [],
  ...more,
});
export const event = (kind, more = {}) => ({
  event: kind,
  time: null,
  until: null,
  channels: null,
  mode: null,
  ...more,
});

/** A log whose rows are hours and then channels. A channel is `role` or `role:name`. Its first row is line 2. */
export function log(channels, rows, { name = 'log.csv', timeKind = 'counter' } = {}) {
  const described = channels.map((text, index) => ({
    role: text.split(':')[0],
    name: text.split(':').at(-1),
    slot: index + 1,
  }));
  return { name, timeKind, channels: described, rows };
}

/** A log of one temperature, sampled each hour from 0. */
export const hourly = (...celsius) =>
  log(
    ['temperature'],
    celsius.map((value, hour) => [hour, value]),
  );

/** Judges one motor as the runner does, and adds the warnings' codes and the number of passes. */
export function judge(files, { events = [], ...rules } = {}) {
  const defaults = { failure_criteria: condition('temperature'), running_when: [], min_current: 1, restarts: 'error' };
  let order = [files].flat();
  const motor = new Motor('M1', { ...defaults, ...rules }, events, order[0].timeKind);
  for (let passes = 1; passes < 10; passes++) {
    for (const file of order) {
      file.rows.forEach((row, index) => motor.pass.sample(file, index + 2, row[0] * 3600, Float64Array.from(row), 0));
    }
    const found = motor.review();
    if (found) return { ...found, passes, codes: found.warnings.map(({ code }) => code) };
    order = motor.files;
  }
  throw new Error('The passes do not end');
}

export function refusalOf(action) {
  try {
    action();
  } catch (error) {
    return error.detail ?? error;
  }
}
