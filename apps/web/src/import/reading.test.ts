import { expect, test } from '@jest/globals';
import { DETECTED, readingInput, withRole } from './reading.ts';

const roles = { id: 'motor', hours: 'time', clock: null, u: 'temperature', v: 'temperature', probe: null };
const preview = { kind: 'LOG', columns: Object.entries(roles).map(([header, role]) => ({ header, role })) };
const after = (header, role) => readingInput({ ...DETECTED, roles: withRole(DETECTED, preview, header, role) }).column;

test('a further sensor joins those that were detected, and one that is dropped leaves the others', () => {
  expect(after('probe', 'temperature')).toEqual(['temperature=u', 'temperature=v', 'temperature=probe']);
  expect(after('u', '')).toEqual(['temperature=v']);
});

test('another time column takes the place of the first, and the motor column can be given up', () => {
  expect(after('clock', 'time')).toEqual(['time=clock']);
  expect(after('id', '')).toEqual(['motor=']);
});
