import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { reviewCampaign } from '../index.ts';
import { condition, EMPTY, event, FAULT, judge, seeded, stressedLog } from '../testing/bench.ts';
import { addToRainflow, residueOf } from './rainflow.ts';

const HEAT = { failure_criteria: condition('vibration'), stress: ['temp=arrhenius'] };

/** Rows of hours, a vibration and a temperature. */
const judgeHeat = (rows, rules, form) => judge(stressedLog(['temp'], rows, form), { ...HEAT, ...rules });
const hoursAt = ({ byLevel }, column = 'temp') =>
  Object.fromEntries(byLevel[0].spells.map(({ levels, hours }) => [levels[column], hours]));
/** A sample each hour, at 100 °C for the first half and 150 °C after. */
const stepped = (length, vibrationAt = () => 1) =>
  Array.from({ length: length + 1 }, (_, hour) => [hour, vibrationAt(hour), hour < length / 2 ? 100 : 150]);

test('a step counts at the sample that begins it, and a slow channel holds its value', () => {
  const { exposure } = judgeHeat([
    [0, 1, 100],
    [1, 1, EMPTY],
    [3, 1, 150],
    [10, 1, 170],
  ]);
  expect(hoursAt(exposure)).toEqual({ 100: 3, 150: 7 });
  expect(exposure).toMatchObject({ hours: 10, last: { temp: 150 }, cycles: {} });
});

test('faults, ignored readings and the hours before and after the log are in no spell', () => {
  const rows = [100, 999, EMPTY, -999, FAULT, 110, 400, 400, 120, 120].map((celsius, hour) => [hour + 1, 1, celsius]);
  const events = [event('ignore', { time: 7, until: 8, channels: ['temp'] }), event('removed', { time: 12 })];
  const { exposure } = judgeHeat(rows, { events });
  expect(hoursAt(exposure)).toEqual({ 100: 1, 110: 1, 120: 1 });
  expect(exposure.hours).toBe(12);
});

test('a row of nines is a code where it comes out of nowhere, and a reading on a ramp', () => {
  const rows = [0, 9999, 600, 999, 1200, -99_999, 65_535, 120_000, 0].map((rpm, hour) => [hour, 1, rpm]);
  const { exposure } = judge(stressedLog(['rpm'], rows), { ...HEAT, stress: ['rpm=power:1'] });
  expect(hoursAt(exposure, 'rpm')).toEqual({ 0: 1, 600: 1, 999: 1, 1200: 1, 120_000: 1 });
});

test.each([
  ['for 20 h', (hour) => hour < 50 || hour >= 70, { 100: 182, 150: 200 }],
  ['for good', (hour) => hour < 50, { 100: 52 }],
  ['between slow readings', (hour) => hour % 10 === 0, { 100: 200, 150: 200 }],
  ['for good after slow readings', (hour) => hour % 10 === 0 && hour <= 150, { 100: 180 }],
  ['between the changes of a set point', (hour) => hour % 200 === 0, { 100: 200, 150: 200 }],
  ['between readings that become slow', (hour) => hour <= 50 || hour % 10 === 0, { 100: 186, 150: 200 }],
])('a channel that is empty %s stands for at most three of its usual waits', (_, isRead, hours) => {
  const rows = stepped(400).map(([hour, vibration, celsius]) => [hour, vibration, isRead(hour) ? celsius : EMPTY]);
  expect(hoursAt(judgeHeat(rows).exposure)).toEqual(hours);
});

test.each([
  ['temp=arrhenius', [170, 327.67, 327.67, 170, -99.9, 170, 0], { 170: 3 }],
  ['temp=arrhenius', [160, 420, 160, 20, 260, 260, 260], { 20: 1, 160: 2, 260: 1 }],
  ['load=power:3', [3, 327.67, 3, 65.535, 3, 3], { 3: 3 }],
  ['load=power:1', [6000, -9999, 6000, 6000], { 6000: 2 }],
])('under %s, the codes and spikes in %j are no readings', (stress, levels, hours) => {
  const [column] = stress.split('=');
  const rows = levels.map((level, hour) => [hour, 1, level]);
  const { exposure } = judge(stressedLog([column], rows), { ...HEAT, stress: [stress] });
  expect(hoursAt(exposure, column)).toEqual(hours);
});

test.each([
  [
    'after a long program',
    (hour) => (hour <= 300 && hour % 2 === 0 ? 120 + 30 * (hour % 4) : EMPTY),
    { 120: 250, 180: 150 },
  ],
  ['after a leap', (hour) => ({ 0: 200, 100: 260 })[hour] ?? EMPTY, { 200: 100, 260: 300 }],
])('a set point that is written only when it changes stands %s', (_, celsiusAt, hours) => {
  const rows = stepped(400).map(([hour, vibration]) => [hour, vibration, celsiusAt(hour)]);
  expect(hoursAt(judgeHeat(rows).exposure)).toEqual(hours);
});

test('a sensor that is written only when its last digit flickers drops out', () => {
  const celsiusAt = (hour) => (hour <= 200 && hour % 2 === 0 ? 160 + (hour % 4) / 2 : EMPTY);
  const rows = stepped(400).map(([hour, vibration]) => [hour, vibration, celsiusAt(hour)]);
  const read = Object.values(hoursAt(judgeHeat(rows).exposure)).reduce((sum, hours) => sum + hours);
  // Its last reading stands for three waits of 2 h.
  expect(read).toBeCloseTo(206);
});

test('a pause adds no exposure, and a restart goes on', () => {
  const rows = [
    [0, 1, 100],
    [0.1, 1, 100],
    [0.2, 1, 160],
    [50, 1, 120],
    [50.1, 1, 120],
  ];
  expect(hoursAt(judgeHeat(rows, {}, { timeKind: 'clock' }).exposure)).toEqual({ 100: 0.2, 120: 0.1 });
  const restarted = [
    [0, 1, 100],
    [5, 1, 130],
    [1, 1, 140],
    [3, 1, 140],
  ];
  expect(hoursAt(judgeHeat(restarted, { restarts: 'add' }).exposure)).toEqual({ 100: 5, 130: 1, 140: 2 });
});

test('a failure has the exposure up to its onset, in one pass, however many onsets came to nothing', () => {
  const rows = stepped(30_000, (hour) => (hour >= 20_000 || (hour > 100 && hour % 3 === 0) ? 9 : 1));
  const { exposure, passes } = judgeHeat(rows, { failure_criteria: condition('vibration', { hold: 5000 * 3600 }) });
  expect(hoursAt(exposure)).toEqual({ 100: 15_000, 150: 5000 });
  expect(passes).toBe(1);
});

test('an event between two samples cuts their step', () => {
  const { exposure, passes } = judgeHeat(stepped(10_000), { events: [event('failed', { time: 5000.25 })] });
  expect([hoursAt(exposure), exposure.last, passes]).toEqual([{ 100: 5000, 150: 0.25 }, { temp: 150 }, 1]);
});

test('each other outcome has the exposure up to its own hours', () => {
  const spike = judgeHeat(stepped(100, (hour) => (hour === 20 ? 9 : 1)));
  expect([hoursAt(spike.exposure), hoursAt(spike.best.exposure)]).toEqual([{ 100: 20 }, { 100: 50, 150: 50 }]);

  const blind = judgeHeat(stepped(20_000, (hour) => (hour > 3000 && hour < 9000 ? FAULT : 1)));
  expect(blind.worst).toMatchObject({ code: 'unjudged_time', exposure: { hours: 3000, last: { temp: 100 } } });
  expect(hoursAt(blind.worst.exposure)).toEqual({ 100: 3000 });

  const leapt = judgeHeat(stepped(100).map(([hour, ...rest]) => [hour > 70 ? hour + 500 : hour, ...rest]));
  expect(hoursAt(leapt.exposure)).toEqual({ 100: 50, 150: 550 });
  expect([leapt.worst.code, hoursAt(leapt.worst.exposure)]).toEqual(['time_jump', { 100: 50, 150: 49 }]);

  const [short] = reviewCampaign([judgeHeat(stepped(10)), judgeHeat(stepped(100))]).usable;
  expect([short.worst.code, hoursAt(short.worst.exposure)]).toEqual(['ended_early', { 100: 5, 150: 5 }]);
});

test('each model has its own columns, and a stress that only a later file has is not missed', () => {
  const files = [
    stressedLog(
      ['temp'],
      [
        [0, 1, 100],
        [2, 1, 100],
      ],
      { name: 'a' },
    ),
    stressedLog(
      ['temp', 'load'],
      [
        [3, 1, 120, -4],
        [8, 1, 120, 4],
      ],
      { name: 'b' },
    ),
  ];
  const modes = { bearing: { stress: ['load=power', 'temp=halving:15', 'grease=factor'] } };
  expect(judge(files, { ...HEAT, modes }).exposure.byLevel).toEqual([
    {
      columns: ['temp'],
      spells: [
        { levels: { temp: 100 }, hours: 3 },
        { levels: { temp: 120 }, hours: 5 },
      ],
    },
    { columns: ['load', 'temp'], spells: [{ levels: { load: 4, temp: 120 }, hours: 5 }] },
  ]);
});

test('cycles count up to the age, across faults, and without the noise of the sensor', () => {
  const celsius = [40, 41, 40, 160, 159, 160, 999, 40, 160, 100, 20, 200];
  const rows = celsius.map((value, hour) => [hour, hour >= 9 ? 9 : 1, value]);
  const { exposure, codes } = judgeHeat(rows, { stress: ['temp=cycling:2'] });
  expect(exposure.byLevel).toEqual([]);
  expect(exposure.cycles.temp).toEqual([
    { range: 60, count: 0.5 },
    { range: 120, count: 1.5 },
  ]);
  expect(codes).toContain('cycles_unseen');
});

test.each([1, 2, 6, 12])('binned cycles keep the sum of the ranges to the power of %d within 0.5 %%', (power) => {
  const random = seeded(power);
  const celsius = Array.from({ length: 10_000 }, (_, index) => 100 + 60 * Math.sin(index / 50) * random());
  const rainflow = { reversals: [] };
  const ranges = [addToRainflow(rainflow, Float64Array.from(celsius)), residueOf(rainflow)].flatMap((closed) =>
    Array.from(closed.ranges, (range, index) => ({ range, count: range > 2 ? closed.counts[index] : 0 })),
  );

  const rows = celsius.map((value, hour) => [hour, 1, value]);
  const binned = judgeHeat(rows, { stress: [`temp=cycling:${power}`] }).exposure.cycles.temp;
  const sumOf = (cycles, exponent) => cycles.reduce((sum, { range, count }) => sum + count * range ** exponent, 0);
  expect(binned.length).toBeLessThan(100);
  for (const exponent of [0.8 * power, power, 1.2 * power]) {
    expect(Math.abs(sumOf(binned, exponent) / sumOf(ranges, exponent) - 1)).toBeLessThan(0.005);
  }
});

test('overlapping files, judging every sample, and going on from a clone all give the same exposure', () => {
  const samples = fc.array(fc.tuple(fc.constantFrom(1, 1, 1, 1, 1, 9), fc.constantFrom(90, 120, 150, EMPTY, 999)), {
    minLength: 4,
    maxLength: 150,
    size: 'max',
  });
  const rules = { ...HEAT, stress: ['temp=arrhenius', 'temp=cycling:2'] };
  fc.assert(
    fc.property(samples, fc.nat(), (values, cut) => {
      const rows = [[1, 90], ...values].map((sample, hour) => [hour, ...sample]);
      const at = 1 + (cut % values.length);
      const files = [rows.slice(at), rows.slice(0, at + 3)].map((part) => stressedLog(['temp'], part));
      let count = 0;
      const cloneOnce = (pass) => (++count === at ? structuredClone(pass) : pass);
      const { exposure, best } = judgeHeat(rows, rules);
      expect(judge(files, { ...rules, traces: true }, cloneOnce)).toMatchObject({ exposure, best });
    }),
    { numRuns: 40 },
  );
});
