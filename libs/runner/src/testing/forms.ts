import { expect } from '@jest/globals';
import { read, refusalOf } from './inputs.ts';

/** Lines as a file. */
export const linesOf = (...lines) => `${lines.flat().join('\n')}\n`;

/** Each record of a log with its line, which must not depend on where the log is cut into chunks. */
export async function evidence(log, settings = {}) {
  const found = [];
  for (const chunkBytes of [undefined, 40]) {
    const { records } = await read(typeof log === 'string' ? { 'rig.csv': log } : log, settings, { chunkBytes });
    found.push(records.map(({ motor, time, status, line }) => `${motor} ${time} ${status} @${line}`));
  }
  expect(found[1]).toEqual(found[0]);
  return found[0];
}

export const refusalFor = (log, settings = {}) =>
  refusalOf(read(typeof log === 'string' ? { 'rig.csv': log } : log, settings));
