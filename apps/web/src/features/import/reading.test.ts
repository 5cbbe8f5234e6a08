import { expect, test } from '@jest/globals';
import { withRole } from './column-choices.ts';
import { DETECTED, isBlocking, readingInput } from './reading.ts';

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

test('sensors that were all given up stay so, even before the preview has caught up, until one is chosen again', () => {
  const choose = (draft, header, role) => ({ ...draft, roles: withRole(draft, preview, header, role) });
  const none = choose(choose(DETECTED, 'u', ''), 'v', '');
  expect(readingInput(none).column).toEqual(['temperature=']);
  expect(readingInput(choose(none, 'clock', 'time')).column).toEqual(['temperature=', 'time=clock']);
  expect(readingInput(choose(none, 'v', 'temperature')).column).toEqual(['temperature=v']);
});

test('a refused file holds the import back, and one that is only left out does not', () => {
  const failures = [{ code: 'no_data' }, { code: 'empty_log' }, { code: 'no_rows_match' }, null];
  expect(failures.map((failure) => isBlocking({ failure }))).toEqual([true, false, false, false]);
});

test('an untouched form sends no default, which would overrule how the earlier files were read', () => {
  expect(readingInput(DETECTED)).toEqual({ column: [], unit: [] });
  const draft = { ...DETECTED, restarts: 'add', failed_value: 'NG; trip', kind: 'life' };
  expect(readingInput(draft)).toMatchObject({ restarts: 'ADD', failedValues: ['NG', 'trip'], kind: 'LIFE' });
});

test('the lab’s events are sent with no setting that their reading would pass over', () => {
  const draft = { ...DETECTED, kind: 'events', time_unit: 'min', sheet: 'Old', encoding: 'cp949' };
  expect(readingInput(draft)).toEqual(readingInput({ ...DETECTED, kind: 'events', encoding: 'cp949' }));
  expect(readingInput(draft)).toMatchObject({ kind: 'EVENTS', encoding: 'cp949' });
});
