import { describe, expect, test } from '@jest/globals';
import { reviewCampaign } from '../outcome/campaign.ts';
import { condition, EMPTY, event, FAULT, hourly, judge, log, refusalOf } from '../testing/bench.ts';

const held = (hours) => ({ failure_criteria: condition('temperature', { hold: hours * 3600 }) });
const PHASES = ['current:U', 'current:V', 'current:W'];
const imbalance = { failure_criteria: condition('current_imbalance') };

describe('a threshold', () => {
  test('fails the motor at the first sample strictly above it, with evidence', () => {
    const found = judge(
      log(
        ['temperature:w1', 'temperature:w2'],
        [
          [0, 170, 180],
          [5, 175, 180.5],
          [9, 190, 185],
        ],
      ),
    );
    expect(found).toMatchObject({ status: 'failed', hours: 5, mode: 'temperature', cause: { line: 3 }, codes: [] });
    expect(found.reading).toEqual({ channel: 'w2', value: 180.5, threshold: 180 });
  });

  test('is not passed by the rounding of a conversion', () => {
    expect(judge(hourly(100, 453.15 - 273.15 + 1e-13)).status).toBe('suspended');
    const efficiency = { failure_criteria: condition('efficiency_drop'), rated_efficiency: 0.95 };
    expect(
      judge(
        log(
          ['efficiency'],
          [
            [0, 0.95],
            [1, 0.855],
            [2, 0.8549],
          ],
        ),
        efficiency,
      ).hours,
    ).toBe(2);
  });

  test('takes the size of an acceleration', () => {
    const found = judge(
      log(
        ['vibration'],
        [
          [0, 1],
          [1, -4.5],
        ],
      ),
      { failure_criteria: condition('vibration') },
    );
    expect(found).toMatchObject({ status: 'failed', reading: { value: 4.5 } });
  });

  test('measures imbalance by the NEMA rule, and names the phase', () => {
    const found = judge(
      log(PHASES, [
        [0, 50, 50, 50],
        [1, 55, 55, 40],
      ]),
      imbalance,
    );
    expect(found.reading).toEqual({ channel: 'W', value: 0.2, threshold: 0.15 });
  });

  test('passed for a single sample warns', () => {
    expect(judge(hourly(100, 190, 100))).toMatchObject({ hours: 1, codes: ['single_sample'] });
    expect(judge(hourly(100, 190, 191, 100)).codes).toEqual([]);
  });
});

describe('hold', () => {
  test.each([
    ['dates the failure from the start of the stretch', [100, 190, 100, 190, 190, 190, 100], 'failed', 3],
    ['needs a second reading, not a standing value', [100, 190, EMPTY, EMPTY, 100], 'suspended', 4],
    ['bridges empty cells', [100, 190, EMPTY, 190, 100], 'failed', 1],
    ['is broken by a passing fault', [100, 190, FAULT, 190, 190, 100], 'suspended', 5],
  ])('%s', (_, celsius, status, hours) => {
    expect(judge(hourly(...celsius), held(2))).toMatchObject({ status, hours });
  });

  test.each([
    ['the log', [100, 100, 190, 191]],
    ['the sensor', [100, 100, 190, FAULT, FAULT]],
  ])('cut short by the end of %s is a failure', (_, celsius) => {
    const found = judge(hourly(...celsius), held(10));
    expect(found).toMatchObject({ status: 'failed', hours: 2 });
    expect(found.codes).toContain('ended_above_threshold');
  });

  test('cut short by the hot sensor burning is a failure, though a cool one reads on', () => {
    const rows = [
      [0, 100, 100],
      [1, 200, 110],
      [2, FAULT, 120],
      [3, FAULT, 90],
    ];
    expect(judge(log(['temperature:a', 'temperature:b'], rows), held(5))).toMatchObject({ status: 'failed', hours: 1 });
  });

  test('is not confirmed by a cool sensor that is sampled more often', () => {
    const rows = [
      [0, 100, 100],
      [1, 200, 100],
      [2, EMPTY, 100],
      [3, EMPTY, 100],
      [4, 100, 100],
    ];
    expect(judge(log(['temperature:a', 'temperature:b'], rows), held(1)).status).toBe('suspended');
  });
});

describe('groups', () => {
  const both = (mode, hold = 0) => ({
    failure_criteria: { mode, conditions: [condition('vibration', { hold: hold * 3600 }), condition('temperature')] },
  });
  const rows = (...pairs) =>
    log(
      ['temperature', 'vibration'],
      pairs.map((pair, hour) => [hour, ...pair]),
    );

  test('name every condition that held, in the order given', () => {
    expect(judge(rows([100, 1], [190, 5]), both('or')).mode).toBe('vibration+temperature');
  });

  test('of "and" need the same sample', () => {
    expect(judge(rows([100, 1], [190, 1], [100, 5], [190, 5]), both('and')).hours).toBe(3);
  });

  test('wait for a hold that began before another condition failed', () => {
    expect(judge(rows([100, 1], [100, 5], [190, 5], [190, 5], [190, 1]), both('or', 2))).toMatchObject({
      hours: 1,
      mode: 'vibration',
    });
    expect(judge(rows([100, 1], [100, 5], [190, 5], [190, 1]), both('or', 2))).toMatchObject({
      hours: 2,
      mode: 'temperature',
    });
  });
});

describe('samples that are not judged', () => {
  test('idle currents', () => {
    expect(
      judge(
        log(PHASES, [
          [0, 50, 50, 50],
          [1, 0.4, 0, -0.02],
          [2, 50, 50, 50],
        ]),
        imbalance,
      ).status,
    ).toBe('suspended');
  });

  test('an efficiency of zero, and one outside only_when', () => {
    const failure_criteria = condition('efficiency_drop', { only_when: [{ column: 'speed', min: 3000 }] });
    const rows = [
      [0, 0.95, 4000],
      [1, 0, 4000],
      [2, 0.5, 100],
      [3, 0.8, 3000],
    ];
    expect(
      judge(log(['efficiency', 'condition:speed'], rows), { failure_criteria, rated_efficiency: 0.95 }).hours,
    ).toBe(3);
  });

  test('a temperature that no winding has', () => {
    const found = judge(hourly(100, 1370, -200, ...Array(40).fill(100)));
    expect(found).toMatchObject({
      status: 'suspended',
      warnings: [{ code: 'sensor_fault', params: { count: 2, line: 3 } }],
    });
  });

  test('instantaneous currents are refused', () => {
    expect(refusalOf(() => judge(log(PHASES, [[0, 10, -5, -5]]), imbalance)).code).toBe('instantaneous_current');
  });
});

describe('no suspension is silent', () => {
  test('sensors that fail for good end the record at their last reading', () => {
    const found = judge(hourly(100, 101, 102, FAULT, FAULT));
    expect(found).toMatchObject({
      status: 'suspended',
      hours: 2,
      cause: { line: 4 },
      codes: ['sensor_fault', 'sensors_lost'],
    });
  });

  test('unless another condition fails the motor later', () => {
    const failure_criteria = { mode: 'or', conditions: [condition('temperature'), condition('vibration')] };
    const found = judge(
      log(
        ['temperature', 'vibration'],
        [
          [0, 100, 1],
          [1, FAULT, 1],
          [2, FAULT, 6],
        ],
      ),
      { failure_criteria },
    );
    expect(found).toMatchObject({ status: 'failed', hours: 2 });
    expect(found.codes).toContain('unjudged_time');
  });

  test('a long time without readings is told in hours, but sparse sampling is not', () => {
    const blank = judge(
      log(
        ['temperature'],
        [
          [0, 100],
          [10, 100],
          [50, EMPTY],
          [90, 100],
          [100, 100],
        ],
      ),
    );
    expect(blank.warnings).toEqual([
      { code: 'unjudged_time', params: { motor: 'M1', condition: 'temperature', hours: 80, from: 10 } },
    ]);
    expect(
      judge(
        log(
          ['temperature'],
          [
            [0, 100],
            [90, 100],
          ],
        ),
      ).codes,
    ).toEqual([]);
  });

  test('one phase that goes unsampled leaves the imbalance unjudged', () => {
    expect(
      judge(
        log(PHASES, [
          [0, 50, 50, 50],
          [5, 50, 50, EMPTY],
          [9, 50, 50, EMPTY],
        ]),
        imbalance,
      ).codes,
    ).toEqual(['unjudged_time']);
  });

  test('a counter that leaps is told of', () => {
    expect(
      judge(
        log(
          ['temperature'],
          [
            [0, 100],
            [1, 100],
            [2, 100],
            [99_999, 100],
          ],
        ),
      ).codes,
    ).toEqual(['time_jump']);
  });

  test('a motor that idles to the end is told of', () => {
    expect(
      judge(
        log(PHASES, [
          [0, 50, 50, 50],
          [1, 50, 50, 50],
          [9, 0, 0, 0],
        ]),
        imbalance,
      ).codes,
    ).toEqual(['not_judged_at_end']);
  });

  test('a condition that was never judged is refused', () => {
    expect(refusalOf(() => judge(hourly(FAULT, EMPTY))).code).toBe('no_readings');
    expect(refusalOf(() => judge(log(PHASES, [[0, 0, 0, 0]]), imbalance)).code).toBe('never_judged');
  });

  test('early ends are suspect unless an event explains them, and age 0 is left out', () => {
    const named = (motor, ...args) => ({ ...judge(...args), motor });
    const { usable, warnings } = reviewCampaign([
      named('long', hourly(...Array(11).fill(100))),
      named('nearly', hourly(...Array(10).fill(100))),
      named('early', hourly(100, 100)),
      named('removed', hourly(100, 100), { events: [event('removed')] }),
      named('dead', hourly(300, 300)),
    ]);
    expect(usable.map(({ motor }) => motor)).toEqual(['long', 'nearly', 'early', 'removed']);
    expect(warnings).toMatchObject([
      { code: 'dead_on_arrival', params: { motor: 'dead', channel: 'temperature' } },
      { code: 'ended_early', params: { motors: [{ motor: 'early', hours: 1 }], suspensions: 4 } },
    ]);
  });
});

describe('events', () => {
  const hot = hourly(100, 100, 100, 190, 190);
  test.each([
    [event('failed', { time: 2, mode: 'bearing' }), 'failed', 2, 'bearing'],
    [event('failed'), 'failed', 3, 'temperature'],
    [event('removed', { time: 2.5 }), 'suspended', 2.5, null],
    [event('removed', { time: 3 }), 'failed', 3, 'temperature'],
    [event('ignore', { time: 3, until: 3 }), 'failed', 4, 'temperature'],
    [event('ignore', { time: 3, channels: ['temperature'] }), 'suspended', 2, null],
  ])('%j', (one, status, hours, mode) => {
    expect(judge(hot, { events: [one] })).toMatchObject({ status, hours, mode });
  });

  test('settle a motor whose only sensor never worked', () => {
    expect(judge(hourly(FAULT, FAULT), { events: [event('ignore'), event('failed')] })).toMatchObject({
      status: 'failed',
      hours: 1,
    });
  });
});

test('a trace keeps a one-sample spike of a long log', () => {
  const [trace] = judge(hourly(...Array.from({ length: 5000 }, (_, hour) => (hour === 3333 ? 179 : 100))), {
    traces: true,
  }).traces;
  expect(trace.points.length).toBeLessThanOrEqual(400);
  expect(trace.points.filter(({ max }) => max > 100)).toEqual([{ age: 3333, min: 100, max: 179 }]);
});
