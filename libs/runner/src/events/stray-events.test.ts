import { expect, test } from '@jest/globals';
import { read, refusalOf } from '../testing/inputs.ts';

const LOG = 'hours,winding [°C]\n0,100\n10,101\n20,102\n';
const LOG_OF_TWO = 'motor,hours,winding [°C]\nA,0,100\nA,10,101\nB,0,100\nB,10,102\n';

test.each([
  ['a motor that is named by its log', { 'M1.csv': LOG }, 'motor,event,hours\nm1,failed,8\n'],
  ['a motor that is named in a log', { 'rig.csv': LOG_OF_TWO }, 'motor,event,time\nB,removed,5\n'],
  ['a bad sensor', {}, 'motor,event,time,until\nM1,failed,8,\nM2,ignore,1,2\n'],
  ['no age', { 'M1.csv': LOG }, 'motor,event,time\nM2,failed,\n'],
])('events of %s are not taken for a life table', async (_, logs, events) => {
  const refusal = await refusalOf(read({ ...logs, 'lab.csv': events }));
  expect(refusal).toEqual({ code: 'import_like_events', params: { file: 'lab.csv' } });
});

test('a life table of other motors, and a log, may have a column of events', async () => {
  const table = 'motor,event,hours\nM2,failed,8\n';
  const log = 'motor,hours,winding [°C],event\nM3,0,100,running\nM3,5,101,running\nM3,20,102,running\n';
  const { lives } = await read({ 'M1.csv': LOG, 'lives.csv': table, 'rig.csv': log });
  expect(lives.toSorted()).toEqual(['M1 20 suspended', 'M2 8 failed', 'M3 20 suspended']);
});
