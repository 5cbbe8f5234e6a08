import { DEFAULT_THRESHOLDS } from '@motorlife/domain';
import { addSample, finishPass, startPass } from '../index.ts';

export const EMPTY = NaN;
export const FAULT = Infinity;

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

/** A log whose channels after the first, a judged vibration, are stresses. Those named `temp…` are temperatures. */
export function stressedLog(columns, rows, more) {
  const file = log(['vibration', ...columns.map((column) => `stress:${column}`)], rows, more);
  for (const channel of file.channels.slice(1)) {
    const isTemperature = channel.name.startsWith('temp');
    const unit = isTemperature ? '°C' : null;
    channel.stress = { column: channel.name, isTemperature, writtenIn: unit, unit };
  }
  return file;
}

/** Park and Miller's generator, for numbers between 0 and 1. */
export function seeded(seed) {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

/** A log of one temperature, sampled each hour from 0. */
export const hourly = (...celsius) =>
  log(
    ['temperature'],
    celsius.map((value, hour) => [hour, value]),
  );

/**
 * Judges one motor as the runner does, and adds the warnings' codes and the number of passes.
 * @param beforeSample gives the state with which to go on
 */
export function judge(logs, { events = [], ...rules } = {}, beforeSample = (pass) => pass) {
  const defaults = { failure_criteria: condition('temperature'), running_when: [], min_current: 1, restarts: 'error' };
  const files = [logs].flat().map(({ rows, ...file }, id) => ({ rows, file: { ...file, id } }));
  let order = files;
  let pass = startPass({ name: 'M1', rules: { ...defaults, ...rules }, events, timeKind: files[0].file.timeKind });
  for (let passes = 1; passes < 10; passes++) {
    for (const { file, rows } of order) {
      for (const [index, row] of rows.entries()) {
        pass = beforeSample(pass);
        addSample(pass, file, index + 2, row[0] * 3600, Float64Array.from(row), 0);
      }
    }
    const end = finishPass(pass, { fileStarts: new Map(), runningTimes: null });
    if (end.outcome === 'judged') {
      return { ...end.detection, passes, codes: end.detection.warnings.map(({ code }) => code) };
    }
    order = end.files.map((id) => files[id]);
    pass = end.next;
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
