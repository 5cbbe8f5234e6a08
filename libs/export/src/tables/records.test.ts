import { expect, test } from '@jest/globals';
import { lives, record, setOf } from '@motorlife/charts/testing';
import { recordsCsv, recordsDocument } from './records.ts';

const rowOf = (motor: string): string =>
  [...recordsCsv(setOf([record(1, { motor, origin: null, line: null })]))].join('').replace(/^.*\n/, '');

test('a record keeps its full precision and its evidence', () => {
  const reading = { channel: 'Winding', value: -0.5, threshold: 180 };
  const set = setOf([record(0.1 + 0.2, { motor: '모터', mode: 'temperature', reading })]);
  expect([...recordsCsv(set)].join('')).toBe(
    'motor,time,status,start,count,mode,time_unit,temperature_c,file,sha256,line,channel,value,threshold\n' +
      `모터,0.30000000000000004,failed,,1,temperature,h,,bench.csv,${'ab'.repeat(32)},2,Winding,-0.5,180\n`,
  );
  expect(recordsDocument(set, 'en').records[0]!.evidence).toEqual({
    file: 'bench.csv',
    sha256: 'ab'.repeat(32),
    line: 2,
    ...reading,
  });
});

test.each([
  ['=1+1', "'=1+1"],
  ['-A', "'-A"],
  ['@x', "'@x"],
  ["'=1", "''=1"],
  ["'tis", "'tis"],
  ['－A', '－A'],
  ['\t=1', '"\'\t=1"'],
  ['a,"b"\nc', '"a,""b""\nc"'],
  ['a;=1', '"a;=1"'],
])('the motor %j stays text', (motor, written) => {
  expect(rowOf(motor)).toBe(`${written},1,failed,,1,,h,,,,,,,\n`);
});

test('a long table comes in pieces of whole lines', () => {
  const pieces = [...recordsCsv(setOf(lives(3000, 2, 1000)))];
  expect(pieces.length).toBeGreaterThan(1);
  expect(pieces.every((piece) => piece.endsWith('\n'))).toBe(true);
  expect(pieces.join('').split('\n')).toHaveLength(3002);
});
