import { analyze, analyzeFit, compare, type Analysis, type Comparison, type LabelledSet } from '@motorlife/analysis';
import { parseSettings, type LifeRecord, type RecordSet, type Trace } from '@motorlife/domain';

type Raw = Readonly<Record<string, unknown>>;

export interface Example {
  readonly analysis: Analysis | Comparison;
  readonly sets: readonly LabelledSet[];
}

const OPTIONS = { version: '1.2.3' };
const ORIGIN = { name: 'bench.csv', sha256: 'ab'.repeat(32) };

export const record = (time: number, more: Partial<LifeRecord> = {}): LifeRecord => ({
  motor: null,
  time,
  status: 'failed',
  start: null,
  count: 1,
  mode: null,
  temperature: null,
  group: null,
  origin: ORIGIN,
  line: 2,
  reading: null,
  ...more,
});

/** Made-up failures at the even quantiles of a Weibull distribution, suspended at `stop`. */
export function lives(
  units: number,
  shape: number,
  scale: number,
  stop = Infinity,
  more: Partial<LifeRecord> = {},
): LifeRecord[] {
  return Array.from({ length: units }, (_, i) => {
    const time = scale * (-Math.log1p(-(i + 0.5) / units)) ** (1 / shape);
    return time > stop ? record(stop, { ...more, status: 'suspended', mode: null }) : record(time, more);
  });
}

export const setOf = (records: readonly LifeRecord[], more: Partial<RecordSet> = {}): RecordSet => ({
  records,
  timeUnit: 'h',
  inputs: [{ ...ORIGIN, kind: 'life', columns: [{ role: 'time', header: 'Hours', unit: 'h' }] }],
  warnings: [],
  ...more,
});

export const fitOf = (records: readonly LifeRecord[], settings: Raw = {}) =>
  analyzeFit(setOf(records), parseSettings(settings), OPTIONS);

export function analysed(records: readonly LifeRecord[], settings: Raw = {}, more: Partial<RecordSet> = {}): Example {
  const set = setOf(records, more);
  return { analysis: analyze(set, parseSettings(settings), OPTIONS), sets: [{ label: 'bench', set }] };
}

export function compared(designs: readonly (readonly [string, readonly LifeRecord[]])[], settings: Raw = {}): Example {
  const sets = designs.map(([label, records]) => ({ label, set: setOf(records) }));
  return { analysis: compare(sets, parseSettings(settings), OPTIONS), sets };
}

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
