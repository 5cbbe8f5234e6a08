import { expect, test } from '@jest/globals';
import { compareMotors } from './compare-motors.ts';

const NOTHING = { motor: null, start: null, count: 1, mode: null, temperature: null };
const originOf = (version, name = 'lives.csv') => ({ name, sha256: `${name} ${version}` });
/** A row of the table that a version of the dataset added. */
const row = (version, position, time, status, more = {}) => ({
  ...NOTHING,
  ...{ time, status, origin: originOf(version), stored: [version, position, 1] },
  ...more,
});
const logged = (motor, version, time, status) => ({
  ...NOTHING,
  motor,
  time,
  status,
  origin: originOf(version, motor),
});

function told(before, after, excludedBefore = [], excludedAfter = []) {
  const changes = compareMotors(
    { records: before, excluded: excludedBefore },
    { records: after, excluded: excludedAfter },
  );
  return changes.map(({ kind, count, serials }) => [kind, count, ...serials].join(' '));
}

test('a row counts as the motors that it stands for', () => {
  const first = row(1, 0, 10, 'failed');
  const lot = row(2, 0, 900, 'suspended', { count: 200 });
  expect(told([first], [first, lot])).toEqual(['added 200']);
  expect(told([lot], [{ ...lot, time: 950 }])).toEqual(['corrected 200']);
});

test('another count in a row, or in a new version of its table, is a correction, and another row is not', () => {
  const lot = (version, position, count, more) => row(version, position, 900, 'suspended', { count, ...more });
  expect(told([lot(1, 0, 200)], [lot(1, 0, 20)])).toEqual(['count_lowered 180']);
  expect(told([lot(1, 0, 20)], [lot(1, 0, 200, { time: 950 })])).toEqual(['corrected 20', 'count_raised 180']);
  expect(told([lot(1, 0, 200)], [lot(2, 0, 20)])).toEqual(['count_lowered 180']);
  expect(told([lot(1, 0, 200)], [lot(2, 0, 10), lot(2, 1, 200)])).toEqual(['added 10']);
  expect(told([lot(1, 0, 200)], [lot(2, 0, 20, { origin: originOf(2, 'other.csv') })])).toEqual(['removed 180']);
});

test('an exclusion and a restoring are not a removal and an addition, even after the table has grown', () => {
  const named = row(1, 0, 10, 'failed', { motor: 'M3' });
  const nameless = row(1, 1, 20, 'failed');
  const grown = [named, nameless].map((record, position) => ({ ...record, stored: [2, position, 2] }));
  expect(told([named, nameless], [], [], grown)).toEqual(['excluded 2 M3']);
  expect(told([], grown, [named, nameless], [])).toEqual(['restored 2 M3']);
  expect(told([named, nameless], [])).toEqual(['removed 2 M3']);
  expect(told([named, nameless], grown)).toEqual([]);
});

test('the survivors of a table without serial numbers are found in its next version, and in no other table', () => {
  const before = [row(1, 0, 500, 'failed'), row(1, 1, 1000, 'suspended', { count: 200 })];
  const after = [
    row(2, 0, 500, 'failed'),
    row(2, 1, 1100, 'failed', { count: 3 }),
    row(2, 2, 1200, 'suspended', { count: 197 }),
    row(2, 3, 50, 'suspended', { count: 10 }),
  ];
  expect(told(before, after)).toEqual(['added 10', 'failed 3', 'ran_longer 197']);
  const otherLot = [{ ...after[2], origin: originOf(2, 'other.csv') }];
  expect(told([before[1]], otherLot)).toEqual(['added 197', 'removed 200']);
});

test('a logged motor goes on only if its log has, and is otherwise judged anew', () => {
  const before = ['A', 'B', 'C', 'D'].map((motor) => logged(motor, 1, 100, 'suspended'));
  const after = [
    logged('A', 2, 150, 'failed'),
    logged('B', 2, 200, 'suspended'),
    logged('C', 1, 110, 'suspended'),
    { ...logged('D', 1, 90, 'suspended'), isRemoved: true },
  ];
  expect(told(before, after)).toEqual(['failed 1 A', 'ran_longer 1 B', 'taken_off 1 D', 'rejudged 1 C']);
});

test('another level of a stress is a correction, and another stress is none', () => {
  const tested = (levels) => [row(1, 0, 900, 'failed', { motor: 'M1', levels })];
  expect(told(tested({ load: 4 }), tested({ load: 5 }))).toEqual(['corrected 1 M1']);
  expect(told(tested({ load: 4 }), tested({ speed: 3000 }))).toEqual([]);
});
