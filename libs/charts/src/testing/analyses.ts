import type { Trace } from '@motorlife/domain';
import { analysed, compared, lives, record, type Example } from './records.ts';
import { LOADED, loggedMotor, missionOf, OWN_MODELS, RUNNING, underMission } from './stresses.ts';

export * from './records.ts';
export * from './stresses.ts';

/** A made-up log with a spike at 30 h and a gap at 60 h. */
export const traceOf = (motor: string): Trace => ({
  motor,
  condition: 'temperature',
  threshold: 180,
  points: Array.from({ length: 100 }, (_, age) =>
    age === 60 ? { age, min: null, max: null } : { age, min: 120, max: age === 30 ? 240 : 125 },
  ),
});

const STOPPED = lives(12, 2, 5000, 6000);
export const SURVIVORS = [record(3000, { status: 'suspended', count: 6 })];
export const TWO_MODES = [
  ...lives(8, 3, 4000, 5000, { mode: 'bearing' }),
  ...lives(6, 1.2, 9000, 5000, { mode: 'winding' }),
];
const INSPECTED = [3, 7, 9, 4].map((count, i) =>
  record(1000 * (i + 1), { status: 'interval', start: 1000 * i, count }),
);
const HEATED = [150, 170, 190, 220].flatMap((temperature) =>
  lives(6, 3, 3e4 * 2 ** ((130 - temperature) / 14), 5000, { temperature }),
);

export const DELAYED = lives(30, 1.6, 1000).map((unit) => ({ ...unit, time: unit.time + 2000 }));
export const FEW_WEAK = [...lives(12, 1.2, 100), record(2000, { status: 'suspended', count: 388 })];
const MIXED = [...lives(10, 2, 100), ...lives(25, 5, 4000)];
/** Those of 40 units that were still running when the watch began. */
export const ENTERED_LATE = lives(40, 3, 4000).flatMap((unit) => (unit.time > 3000 ? { ...unit, entry: 3000 } : []));
const LONG_MISSION = missionOf(Array.from({ length: 500 }, (_, i) => [60 + (i % 90), (i % 41) / 10, 1]));

/** Every kind of analysis, and the data that strain a chart. */
export const EXAMPLES: Readonly<Record<string, () => Example>> = {
  'every question': () =>
    analysed(STOPPED, {
      target: 'b10=60000km',
      equivalent: 'km=40',
      horizon: [500, 2000],
      monte_carlo: true,
      iterations: 300,
    }),
  'rank regression, one-sided': () => analysed(STOPPED, { estimation_method: 'rr', sides: 'lower' }),
  'a known shape and no failure': () => analysed(SURVIVORS, { shape: 2, target: 'b10=2000', horizon: 500 }),
  'one failure': () => analysed([record(500), ...SURVIVORS]),
  inspections: () => analysed([...INSPECTED, ...SURVIVORS]),
  'a very flat line': () => analysed(lives(400, 0.2, 1e12, 1000)),
  'a very steep line in tiny units': () => analysed(lives(8, 80, 1e-6)),
  modes: () => analysed(TWO_MODES, { analysis: 'modes', target: 'b10=500', horizon: 500 }),
  Arrhenius: () => analysed(HEATED, { analysis: 'arrhenius', use_temperature: 130 }),
  lognormal: () => analysed(STOPPED, { distribution: 'lognormal', target: 'b10=1000' }),
  'a location': () => analysed(DELAYED, { distribution: 'weibull3', target: ['b10=2100', 'b1=500'] }),
  'a defective fraction': () => analysed(FEW_WEAK, { distribution: 'defective', target: 'b1=10' }),
  'a mixture': () => analysed(MIXED, { distribution: 'mixture' }),
  'a factor under a long mission': () =>
    underMission(LOADED, { stress: ['load=power', 'supplier=factor'], use: ['supplier=A'] }, { mission: LONG_MISSION }),
  'logged motors with no failure': () =>
    underMission(['M1', 'M2'].map(loggedMotor), { stress: ['heat=halving:10'], shape_range: '1.5..3.5' }),
  'modes of their own with no failure': () => underMission(RUNNING, { ...OWN_MODELS, target: 'b10=200000km' }),
  'ten designs': () => compared(Array.from({ length: 10 }, (_, i) => [`Design ${i}`, lives(12, 4, 1000 * (i + 1))])),
  'a design with no failure': () =>
    compared(
      [
        ['old', lives(5, 2, 1500)],
        ['new', SURVIVORS],
      ],
      { shape: 2 },
    ),
};
