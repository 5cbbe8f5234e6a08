import { describe, expect, test } from '@jest/globals';
import { readSamples, refusalOf } from '../../testing/read.ts';

/** A made-up log of `length` rows. */
const log = (header, row, length = 30) => `${header}\n${Array.from({ length }, (_, at) => `${row(at)}\n`).join('')}`;
const stamp = (hour) => new Date(Date.UTC(2025, 2, 1, hour)).toISOString();
const judged = ({ plan }) => plan.channels.map(({ name }) => name);
const thresholds = { temperature: 180, vibration: 4 };

describe('the temperatures that are judged', () => {
  test.each([
    ['FET temp [°C],Motor temp [°C]', ['Motor temp [°C]']],
    ['MCU_MotorTemp,MCU_IGBT_Temp,Motor controller temp', ['MCU_MotorTemp']],
    ['인버터 온도,인버터 모터온도', ['인버터 모터온도']],
    ['Dyno winding [°C],DUT winding [°C]', ['DUT winding [°C]']],
    ['Heater coil [°C],Winding [°C]', ['Winding [°C]']],
    ['부하기 권선 온도,권선 온도', ['권선 온도']],
    ['巻線温度 上限,巻線温度', ['巻線温度']],
    ['Getriebe [°C],Wicklung [°C]', ['Wicklung [°C]']],
  ])('among %s', async (header, names) => {
    const content = log(`time [h],${header}`, (at) => [at, ...header.split(',').map(() => 100 + at)]);
    expect(judged(await readSamples(content, { thresholds }))).toEqual(names);
  });

  test('are never the time of a maximum', async () => {
    const content = log('time [h],Coil_Max,Coil_TimeOfMax,Coil_TMn', (at) => [at, 100, stamp(at), stamp(at)]);
    expect(judged(await readSamples(content))).toEqual(['Coil_Max']);
  });

  test.each(['"Coil, °F (probe 2)"', 'Coil °F probe 2', 'coil_f (S/N 12)', 'Coil(ﾟF)', 'Coil [˚F]'])(
    '%s is in Fahrenheit',
    async (header) => {
      expect((await readSamples(log(`time [h],${header}`, (at) => [at, 212]))).samples[0][1]).toBe(100);
    },
  );

  test('with no unit are asked about if they start too high for °C', async () => {
    const content = log('time [h],winding', (at) => [at, 302]);
    expect((await refusalOf(readSamples(content, { thresholds }))).code).toBe('possible_fahrenheit');
    expect((await readSamples(content, { thresholds, unit: 'winding=°F' })).samples[0][1]).toBe(150);
  });
});

describe('a sensor that could be judged too', () => {
  const late = (header, value, winding = 150) =>
    log(`time [h],winding [°C],${header}`, (at) => [at, ...(at === 4000 ? [winding, value] : [150, 140])], 4100);

  test.each([
    ['TC7 [°C]', 181],
    ['Slot 3 [°F]', 360],
    ['CH05', 190],
    ['Motor NTC 2', 190],
    ['Winding ref point [°C]', 190],
    ['Winding oil outlet side [°C]', 190],
    ['Phase U', 190],
  ])('%s is asked about where it alone passes the threshold', async (header, value) => {
    for (const fast of [true, false]) {
      const { error } = await readSamples(late(header, value), { thresholds, fast, chunkBytes: 4096 });
      expect(error).toEqual({ code: 'possible_channel', line: 4002 });
    }
  });

  test.each([
    ['stays under the threshold', late('TC7 [°C]', 179)],
    ['stays under it in its own unit', late('TC7 [°F]', 350)],
    ['passes it along with the winding', late('TC7 [°C]', 190, 185)],
    ['is faulty', late('TC7 [°C]', 1370)],
    ['holds a remark', late('TC7 [°C]', 'see log 12')],
    ['is another part', late('Brake disc [°C]', 300)],
    ['is a fixed limit', log('time [h],winding [°C],Winding limit [°C]', (at) => [at, 150, 200])],
    ['never moves', log('time [h],winding [°C],TC7 [°C]', (at) => [at, 150, 200], 60)],
  ])('is not, if it %s', async (_, content) => {
    expect((await readSamples(content, { thresholds })).error).toBeNull();
  });

  test.each([[['winding [°C]']], [['winding [°C]', 'TC7 [°C]']]])('is settled by naming %j', async (names) => {
    const column = names.map((name) => `temperature=${name}`);
    const found = await readSamples(late('TC7 [°C]', 190), { thresholds, column });
    expect([found.error, judged(found)]).toEqual([null, names]);
  });

  test.each([
    [
      'motors side by side',
      'time [h],M1 winding [°C],M1 TC7 [°C],M2 winding U [°C],M2 winding V [°C]',
      (at, hot) => [at, 150, hot, 150, 200],
    ],
    ['a row for each sensor', 'time [h],sensor,value', (at, hot) => `${at},winding [°C],150\n${at},TC7 [°C],${hot}`],
  ])('is watched in a log of %s', async (_, header, row) => {
    const errorAt = async (hot) =>
      (
        await readSamples(
          log(header, (at) => row(at, hot)),
          { thresholds },
        )
      ).error?.code;
    expect([await errorAt(170), await errorAt(190)]).toEqual([undefined, 'possible_channel']);
  });

  test("may be the whole motor's, where only the stator's iron is measured besides", async () => {
    const content = log('time [h],Stator core [°C],Motor temp [°C]', (at) => [at, 120, 160 + at]);
    expect((await readSamples(content, { thresholds })).error.code).toBe('possible_channel');
  });

  test('may be an accelerometer', async () => {
    const content = log('time [h],Vibration [g],NDE [g]', (at) => [at, 1, at / 2]);
    const { error } = await readSamples(content, { thresholds, roles: ['vibration'] });
    expect(error).toEqual({ code: 'possible_channel', line: 11 });
  });
});

describe('the time', () => {
  const hoursOf = ({ samples }) => (samples.at(-1)[0] - samples[0][0]) / 3600;

  test.each([
    ['Timestamp,Watt hours', (at) => [stamp(at), 70 * at]],
    ['Timestamp,Charge (amp-hours)', (at) => [stamp(at), 70 * at]],
    ['Zeitstempel,Dauer [min]', (at) => [stamp(at), 59 + (at % 3)]],
    ['Timestamp,Duration [s]', (at) => [stamp(at), 3600]],
    ['Timestamp,Step time [s]', (at) => [stamp(at), 3600 * (at % 5)]],
    ['Index,', (at) => [at, stamp(at)]],
    ['Timestamp,Time [s]', (at) => [stamp(at), 3600 * at]],
    ['Elapsed [s],Elapsed [h]', (at) => [3600 * at, at]],
    ['Timestamp,Operating hours', (at) => [stamp(2 * at), at]],
    ['Operating hours,Chamber hours', (at) => [at, 9000 + 2 * at]],
    ['Run time [h],Total hours', (at) => [at % 10, at]],
  ])('is found among %s', async (header, row) => {
    expect(hoursOf(await readSamples(log(`${header},winding [°C]`, (at) => [...row(at), 100])))).toBe(29);
  });

  test.each([
    ['Run time [h],Total hours', (at) => [at, 500 + 2 * at]],
    ['Timestamp,Pump hours', (at) => [stamp(at), 2 * at]],
  ])('is asked about among %s', async (header, row) => {
    const content = log(`${header},winding [°C]`, (at) => [...row(at), 100]);
    const [first, second] = header.split(',');
    expect((await refusalOf(readSamples(content))).code).toBe('ambiguous_column');
    expect(hoursOf(await readSamples(content, { column: `time=${first}` }))).toBe(29);
    expect(hoursOf(await readSamples(content, { column: `time=${second}` }))).toBe(58);
  });
});

test("a counter beside a clock may go on from last week's file", async () => {
  const content = log('Timestamp,Time [h],winding [°C]', (at) => [stamp(at), 168 + at, 150]);
  expect((await readSamples(content)).samples[0][0]).toBe(168 * 3600);
});

test('numbered places that take turns are asked about as motors', async () => {
  const content = log('time [h],Station,winding [°C]', (at) => [at >> 1, 1 + (at % 2), 150]);
  expect((await refusalOf(readSamples(content))).code).toBe('possible_motor');
  expect(new Set((await readSamples(content, { column: 'motor=Station' })).motors).size).toBe(2);
});

test('so are numbered names that take turns a moment apart', async () => {
  const content = log('time [s],Objet,winding [°C]', (at) => [at, `EM-${at % 3}`, 150]);
  expect((await refusalOf(readSamples(content))).code).toBe('possible_motor');
});

test.each(['Left motor winding,Right motor winding', '240117 winding,240118 winding'])(
  '%s may be two motors',
  async (header) => {
    const content = log(`time [h],${header}`, (at) => [at, 150, 151]);
    expect((await refusalOf(readSamples(content))).code).toBe('motors_or_sensors');
  },
);

test.each([
  ['Load point', 'L'],
  ['운전점', 'P'],
  ['Séquence', 'Step'],
])('steps that take turns under "%s" are no motors', async (header, name) => {
  const content = log(`time [s],${header},winding [°C]`, (at) => [at, `${name}${at % 3}`, 150]);
  expect(new Set((await readSamples(content)).motors).size).toBeLessThan(2);
});
