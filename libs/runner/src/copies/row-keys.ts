import { spellingKey, unitSpelt, type LifeRecord, type RecordSet } from '@motorlife/domain';
import { ageUnit, convert } from '@motorlife/ingest';
import { hashNumber, hashText } from '../hashing/hash.ts';
import { numberedTables, serialKey, serialOf } from './serials.ts';

/** What a table may say of a row beside its life. */
const LABELS = ['motor', 'mode', 'temperature', 'group', 'levels', 'entry'] as const;
export type Label = (typeof LABELS)[number];

/** The labels that a table has. A column that counts the rows names no motor. */
export function labelsIn({ records, inputs }: RecordSet): Label[] {
  const namesMotors = numberedTables(inputs).size === 0 && records.some((record) => serialOf(record) !== null);
  return LABELS.filter((label) =>
    label === 'motor' ? namesMotors : records.some((record) => (record[label] ?? null) !== null),
  );
}

export function sharedLabels(first: RecordSet, second: RecordSet): Label[] {
  const secondLabels = labelsIn(second);
  return labelsIn(first).filter((label) => secondLabels.includes(label));
}

/** A record's levels, alike in any units that convert. */
export function levelsText({ levels = {} }: LifeRecord, { levelUnits }: Pick<RecordSet, 'levelUnits'>): string {
  const texts = Object.entries(levels).map(([column, level]) => {
    if (typeof level === 'string') return spellingKey(level);
    const { scale = 1, offset = 0 } = unitSpelt(levelUnits?.[column] ?? '') ?? {};
    return (level * scale + offset).toPrecision(4);
  });
  return texts.join('\t');
}

function labelText(record: LifeRecord, label: Label, set: RecordSet): string {
  if (label === 'levels') return levelsText(record, set);
  if (label === 'entry') return ((record.entry ?? 0) / record.time).toFixed(4);
  return label === 'temperature' ? String(record.temperature?.toFixed(1)) : serialKey(record[label] ?? '');
}

/** A number of 52 bits for a row's life and some of its labels. `time` gives that of the same row at another age. */
type RowKey = (record: LifeRecord, time?: number) => number;

/**
 * Keys that are equal across tables in any units that convert, as hours and minutes do, but cycles do not. Single
 * precision takes off what a conversion adds.
 */
export function rowKeyOf(set: RecordSet, labels: readonly Label[]): RowKey {
  const { timeUnit } = set;
  const hours = convert(1, ageUnit(timeUnit), ageUnit('h'));
  const factor = Number.isNaN(hours) ? 1 : hours;
  const unit = Number.isNaN(hours) ? hashText(0, timeUnit) : 0;
  return (record, time = record.time) => {
    let hash = hashText(unit, record.status);
    for (const label of labels) hash = hashText(hash, labelText(record, label, set));
    hash = hashNumber(hash, Math.fround((record.start ?? 0) * factor));
    const age = Math.fround(time * factor);
    return (hashNumber(hash, age) >>> 0) * 2 ** 20 + (hashNumber(~hash, age) >>> 12);
  };
}

/** The number of units under each key. Five equal rows thus equal one row with a count of five. */
export function unitsByKey({ records }: RecordSet, keyOf: RowKey): Map<number, number> {
  const units = new Map<number, number>();
  for (const record of records) {
    const key = keyOf(record);
    units.set(key, (units.get(key) ?? 0) + record.count);
  }
  return units;
}

export const unitsIn = ({ records }: RecordSet): number => records.reduce((sum, { count }) => sum + count, 0);

/** One number for all of a table's lives, in any order. `round` is applied to each age first. */
export function tableKeyOf(set: RecordSet, round = (time: number) => time): number {
  const keyOf = rowKeyOf(set, []);
  let sum = 0;
  for (const record of set.records)
    sum = (sum + (keyOf(record, round(record.time)) % 2 ** 26) * record.count) % 2 ** 52;
  return sum;
}
