import { analyze, analyzeFit, compare, type Analysis, type Comparison, type LabelledSet } from '@motorlife/analysis';
import { parseSettings, type LifeRecord, type RecordSet } from '@motorlife/domain';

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
