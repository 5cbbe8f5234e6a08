import {
  arrivalsOf,
  groupBy,
  type InputSummary,
  type LifeRecord,
  type RecordSet,
  type Settings,
} from '@motorlife/domain';
import { message, refusal } from '@motorlife/messages';
import { hashText } from '../hashing/hash.ts';

const MOST_NAMED = 100;
const NO_SERIAL = /^(?:[-?.–—]+|n\/?a|none|null|unknown|unbekannt|k\.a\.|없음|미상|불명|不明|なし)$/i;
const ROW_COUNTER = /^(?:#|(?:lfd\.? ?)?n[or]\.?|number|index|row|item|번호|순번|연번|番号|連番)$/i;

/** Equal for two spellings of one serial: `m3`, `M3` and the full-width `Ｍ３`; `0042`, and the `42` that Excel makes of it. */
export const serialKey = (serial: string): string =>
  serial
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^0+(?=\d+$)/, '');

/** The serial of the one motor that a record stands for. Beside a count, a name is that of a model or a lot. */
export const serialOf = ({ motor, count }: LifeRecord): string | null =>
  motor === null || count !== 1 || NO_SERIAL.test(motor) ? null : motor;

/** The names of the tables whose rows are only numbered, under `No.` or the like. Every such table has a row 1. */
export function numberedTables(inputs: readonly InputSummary[]): Set<string> {
  const isNumbered = ({ kind, columns }: InputSummary) =>
    kind === 'life' && columns.some(({ role, header }) => role === 'motor' && ROW_COUNTER.test(header.trim()));
  return new Set(inputs.filter(isNumbered).map(({ name }) => name));
}

/** The records that may share a serial. A first count by hash keeps millions of serials from each taking an entry. */
function suspectsAmong(records: readonly LifeRecord[]): LifeRecord[] {
  const hits = new Uint8Array(16 * records.length);
  const slots = Uint32Array.from(records, ({ motor }) => (hashText(0, serialKey(motor!)) >>> 0) % hits.length);
  for (const slot of slots) hits[slot] = Math.min(2, hits[slot]! + 1);
  return records.filter((_, index) => hits[slots[index]!] === 2);
}

/** Whether each condition's specimens are numbered anew: most serials come again, and some fail more than once. */
function restartAtEachCondition(repeats: readonly LifeRecord[][], named: number): boolean {
  const isOnceAtEach = (lives: LifeRecord[]) =>
    new Set(lives.map(({ temperature, levels }) => JSON.stringify([temperature, levels]))).size === lives.length &&
    lives.every(({ temperature, levels }) => temperature !== null || levels !== undefined);
  const failsTwice = (lives: LifeRecord[]) => lives.filter(({ status }) => status !== 'suspended').length > 1;
  const repeated = repeats.reduce((sum, { length }) => sum + length, 0);
  return repeats.length > 1 && repeated > named / 2 && repeats.every(isOnceAtEach) && repeats.some(failsTwice);
}

/** The records that name one motor each. */
function namedAmong(records: readonly LifeRecord[], inputs: readonly InputSummary[]): LifeRecord[] {
  const numbered = numberedTables(inputs);
  const isRowNumber = ({ motor, origin }: LifeRecord) => numbered.has(origin?.name ?? '') && /^\d+$/.test(motor!);
  return records.filter((record) => serialOf(record) !== null && !isRowNumber(record));
}

export const serialsOf = ({ records, inputs }: RecordSet): string[] =>
  namedAmong(records, inputs).map(({ motor }) => motor!);

/** The records of each serial that has more than one. */
export function repeatedSerials(records: readonly LifeRecord[], inputs: readonly InputSummary[]): LifeRecord[][] {
  const named = namedAmong(records, inputs);
  const bySerial = groupBy(suspectsAmong(named), ({ motor }) => serialKey(motor!));
  const repeats = [...bySerial.values()].filter(({ length }) => length > 1);
  return restartAtEachCondition(repeats, named.length) ? [] : repeats;
}

/** `repeatedSerials` of a set. A motor that was dead on arrival has no record, but its serial counts too. */
export const repeatsIn = (set: RecordSet, arrivals = arrivalsOf(set)): LifeRecord[][] =>
  repeatedSerials(arrivals.size === 0 ? set.records : [...set.records, ...arrivals.values()], set.inputs);

/** The first serials, for a message. */
export const serialsNamed = (repeats: readonly LifeRecord[][]): string[] =>
  repeats.slice(0, MOST_NAMED).map((lives) => lives[0]!.motor!);

/** A motor's life ends at its first failure. If it has none, the record with the highest age is the latest. */
function lifeAmong(lives: readonly LifeRecord[]): LifeRecord {
  const failures = lives.filter(({ status }) => status !== 'suspended');
  if (failures.length > 0) return failures.reduce((first, record) => (record.time < first.time ? record : first));
  return lives.reduce((latest, record) => (record.time >= latest.time ? record : latest));
}

/** Refuses two spellings of a serial in logs. Each half of that life was judged alone, so neither record is right. */
function checkLogSpellings(repeats: readonly LifeRecord[][], inputs: readonly InputSummary[]): void {
  const tables = new Set(inputs.filter(({ kind }) => kind === 'life').map(({ name }) => name));
  for (const lives of repeats) {
    const [first, second] = lives.filter(({ origin }) => !tables.has(origin?.name ?? ''));
    if (first && second) throw refusal('serial_spelt_twice', { motor: first.motor!, other: second.motor! });
  }
}

/** The set with one life for each serial. It refuses to guess whether two records of a serial are of one motor. */
export function withOneLifeEach(set: RecordSet, rule: Settings['repeated_serials']): RecordSet {
  const arrivals = arrivalsOf(set);
  const repeats = rule === 'distinct' ? [] : repeatsIn(set, arrivals);
  if (repeats[0] === undefined) return set;
  checkLogSpellings(repeats, set.inputs);
  const motors = serialsNamed(repeats);
  if (rule !== 'same') {
    const places = repeats[0].slice(0, 2).map(({ origin, line }) => `${origin?.name}:${line}`);
    throw refusal('serial_repeated', { motors, count: repeats.length, places });
  }
  const superseded = new Set(repeats.flat());
  for (const lives of repeats) superseded.delete(lifeAmong(lives));
  return {
    ...set,
    records: set.records.filter((record) => !superseded.has(record)),
    warnings: [
      ...set.warnings.filter((warning) => !superseded.has(arrivals.get(warning)!)),
      message('serials_merged', { motors, records: superseded.size }),
    ],
  };
}
