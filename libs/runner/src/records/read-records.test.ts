import { describe, expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { memorySource } from '@motorlife/ingest';
import { readEach, readGroups } from '../index.ts';
import { inputsOf, read, refusalOf } from '../testing/inputs.ts';

const log = (...rows) => `hours,winding [°C]\n${rows.join('\n')}\n`;

describe('the motor of a sample is', () => {
  const files = {
    'M1_10.csv': log('0,103', '5,190'),
    'M1_2.csv': log('0,101', '10,102'),
    'M2_1.csv': log('0,100', '15,100'),
  };

  test('its file, with a warning', async () => {
    const { lives, codes } = await read({
      'M10.csv': files['M1_10.csv'],
      'M2.csv': files['M1_2.csv'],
      'M30.csv': files['M2_1.csv'],
    });
    expect(lives).toEqual(['M2 10 suspended', 'M10 5 failed', 'M30 15 suspended']);
    expect(codes).toEqual(['motors_from_file_names', 'ended_early']);
  });

  test('what the pattern finds, with files in natural order when counters restart', async () => {
    const { lives, records } = await read(files, { motor_pattern: '(M\\d)_', restarts: 'add' });
    expect(lives).toEqual(['M1 15 failed', 'M2 15 suspended']);
    expect(records[0]).toMatchObject({ origin: { name: 'M1_10.csv' }, line: 3 });
    expect((await refusalOf(read(files, { motor_pattern: '(X\\d)' }))).code).toBe('pattern_misses');
  });

  test('its id, even when motors meet their files in different orders', async () => {
    const header = 'motor,hours,winding [°C]\n';
    const two = {
      'a.csv': `${header}A,0,100\nB,10,190\nA,1,190\nB,11,190\n`,
      'b.csv': `${header}B,0,100\nA,2,190\nB,1,190\nA,3,190\n`,
    };
    expect((await read(two)).lives).toEqual(['A 1 failed', 'B 1 failed']);
  });
});

test("a day's log takes its date order from the other days", async () => {
  const day = (date) => `timestamp,winding [°C]\n${date} 08:00,100\n${date} 09:00,100\n`;
  const settings = { motor: 'M', max_gap: 1e9 };
  expect((await read({ a: day('12/03/2025'), b: day('13/03/2025') }, settings)).lives).toEqual(['M 25 suspended']);
  expect((await refusalOf(read({ a: day('11/03/2025'), b: day('12/03/2025') }, settings))).code).toBe(
    'ambiguous_dates',
  );
});

describe('events', () => {
  const files = { 'M1.csv': log('0,100', '1,190', '2,100', '3,100') };

  test('are read in Korean too, and are the evidence of what they decide', async () => {
    const { records, inputs } = await read(files, {
      events: '모터;이벤트;시간 (min);종료 (min);채널;고장모드\nM1;무시;60;60;winding;\nM1;고장;;;;베어링\n',
    });
    expect(records).toMatchObject([
      { time: 3, status: 'failed', mode: '베어링', origin: { name: 'events.csv' }, line: 3 },
    ]);
    expect(inputs.map(({ kind }) => kind)).toEqual(['log', 'events']);
  });

  test.each([
    ['motor,event,time\nM9,failed,1\n', 'event_motor_unknown'],
    ['motor,event,time,channel\nM1,ignore,1,windng\n', 'event_channel_unknown'],
    ['motor,event,time\nM1,exploded,1\n', 'unknown_event'],
    ['motor,event,time,until\nM1,ignore,2,1\n', 'event_backwards'],
    ['a,b\n1,2\n', 'not_events'],
    ['motor,event,Stand\nM1,failed,2\n', 'not_events'],
  ])('%j is refused', async (events, code) => {
    expect((await refusalOf(read(files, { events }))).code).toBe(code);
  });

  test('may be none yet', async () => {
    expect((await read(files, { events: 'motor,event,time\n' })).lives).toEqual(['M1 1 failed']);
  });

  test('may name the motors of any item of a batch', async () => {
    const items = inputsOf({ ...files, 'M2.csv': log('0,100', '9,100') }).map((input) => ({
      label: input.label,
      inputs: [input],
    }));
    const events = memorySource('events.csv', 'motor,event\nM2,failed\n');
    const outcomes = await readEach(items, parseSettings(), { events });
    expect(outcomes.map(({ set }) => set.records[0].time)).toEqual([1, 9]);
  });
});

describe('pooling', () => {
  test("converts to the first file's unit, or refuses", async () => {
    const set = await read({ a: 'minutes,status\n30,F\n', b: 'time [h],status\n2,S\n' });
    expect([set.timeUnit, ...set.records.map(({ time }) => time)]).toEqual(['min', 30, 120]);
    expect((await refusalOf(read({ a: 'km,status\n30,F\n', b: 'hours,status\n2,S\n' }))).code).toBe(
      'time_units_differ',
    );
  });
});

describe('where and by on a log', () => {
  const files = { a: 'motor,design,hours,winding [°C]\nA1,A,0,100\nB1,B,0,100\nA1,A,5,100\nB1,B,50,190\n' };

  test('judge each group by its own longest log', async () => {
    const groups = await readGroups(inputsOf(files), parseSettings({ by: 'design' }));
    expect(groups.map(({ label, set }) => [label, set.records.length, set.warnings])).toEqual([
      ['A', 1, []],
      ['B', 1, []],
    ]);
  });

  test('keep rows, or say which values there are', async () => {
    expect((await read(files, { where: 'design=B' })).lives).toEqual(['B1 50 failed']);
    expect(await refusalOf(read(files, { where: 'design=C' }))).toMatchObject({
      code: 'no_rows_match',
      params: { values: ['A', 'B'] },
    });
  });
});

test('progress ends at the total, and a run can be cancelled', async () => {
  const files = { a: log('0,100', '1,100'), b: log('0,100', '1,101') };
  const seen = [];
  await read(files, {}, { onProgress: ({ done, total }) => seen.push(done / total) });
  expect(seen).toEqual([0.5, 1]);
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort('stop') };
  await expect(read(files, {}, options)).rejects.toBe('stop');
});

test("a life table's other columns are kept on request", async () => {
  const { records } = await read({ a: 'time,status,lot,note\n5,F,L7,\n' }, {}, { attributes: true });
  expect(records[0].attributes).toEqual({ lot: 'L7' });
});

test("a run's short last file is a log like the others, and an empty one is told of", async () => {
  const header = 'motor,hours,winding [°C]\n';
  const { lives, codes } = await read({
    a: `${header}A,0,100\nB,0,100\nA,1,100\nB,1,100\n`,
    b: header,
    c: `${header}A,2,190\nB,2,100\n`,
  });
  expect([lives, codes]).toEqual([['A 2 failed', 'B 2 suspended'], ['empty_log']]);
});

test.each(['Channel name', 'Sensor ID', 'CH', '채널명', '불량 센서'])(
  'a bad sensor under the header %s does not hide what another one shows',
  async (header) => {
    const files = { 'M1.csv': 'hours,winding U [°C],winding V [°C]\n0,100,100\n10,300,190\n20,100,100\n' };
    const events = `motor,event,time,until,${header}\nM1,ignore,5,15,winding U\n`;
    expect((await read(files, { events })).lives).toEqual(['M1 10 failed']);
  },
);
