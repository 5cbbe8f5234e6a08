import { createHash } from 'node:crypto';
import { StringDecoder } from 'node:string_decoder';
import type { Levels, LifeRecord, Origin, Reading, RecordSet, Status } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { checkedPieces } from './checked-pieces.ts';
import type { ReadableFiles } from './stored-files.ts';

/** A record as a fit used it. One that was not detected in logs names the stored revision that it is. */
export interface UsedRecord extends LifeRecord {
  readonly stored?: readonly [addedIn: number, position: number, revision: number] | null;
}

export interface Snapshot extends RecordSet {
  readonly records: readonly UsedRecord[];
}

type Header = Omit<RecordSet, 'records'> & { format: 1; origins: Origin[] };
type Values = [
  motor: string | null,
  time: number,
  status: Status,
  start: number | null,
  count: number,
  mode: string | null,
  temperature: number | null,
];
/** What a verdict weighs beside the values. A line has them only where there are any. */
type Facts = Pick<LifeRecord, 'isRemoved' | 'logged' | 'conditions' | 'entry' | 'levels'>;
type Line = [
  ...Values,
  origin: number | null,
  line: number | null,
  reading: Reading | null,
  stored: UsedRecord['stored'],
  facts?: Facts,
];

const RECORDS_IN_A_PIECE = 10_000;

function valuesOf({ motor, time, status, start, count, mode, temperature }: LifeRecord): Values {
  return [motor, time, status, start, count, mode, temperature];
}

function lineOf(record: UsedRecord, originIndexes: ReadonlyMap<Origin, number>): Line {
  const { origin, line, reading, stored, isRemoved, logged, conditions, entry, levels } = record;
  const cells: Line = [...valuesOf(record), origin && originIndexes.get(origin)!, line, reading, stored];
  const facts = { isRemoved, logged, conditions, entry, levels };
  if (isRemoved || logged || conditions || entry || levels) cells.push(facts);
  return cells;
}

function recordOf(cells: Line, { origins }: Header): UsedRecord {
  const [motor, time, status, start, count, mode, temperature, originIndex, line, reading, stored, facts] = cells;
  const origin = originIndex === null ? null : origins[originIndex]!;
  return { motor, time, status, start, count, mode, temperature, group: null, origin, line, reading, stored, ...facts };
}

/** Has the records with equal levels share one object again, as they did when they were fitted. */
function sharingLevels(): (record: UsedRecord) => UsedRecord {
  const shared = new Map<string, Levels>();
  return (record) => {
    if (record.levels === undefined) return record;
    const key = JSON.stringify(record.levels);
    if (!shared.has(key)) shared.set(key, record.levels);
    return { ...record, levels: shared.get(key) };
  };
}

/**
 * Keeps the records of a fit as a stored file, from which a thread can answer any question without the database.
 * Fits of the same records share one. It is JSON lines: a `Header`, then a `Line` for each record.
 * `recordsDigest` is the SHA-256 of the lines that the `Values` alone would make, each with its entry if it has one.
 */
export async function saveSnapshot(
  store: { put(pieces: Iterable<Uint8Array>): Promise<{ id: string }> },
  { records, ...description }: Snapshot,
) {
  const originIndexes = new Map<Origin, number>();
  for (const { origin } of records)
    if (origin && !originIndexes.has(origin)) originIndexes.set(origin, originIndexes.size);
  const header: Header = { format: 1, ...description, origins: [...originIndexes.keys()] };
  const digest = createHash('sha256');
  function* pieces() {
    yield Buffer.from(`${JSON.stringify(header)}\n`);
    for (let from = 0; from < records.length; from += RECORDS_IN_A_PIECE) {
      let lines = '';
      let valueLines = '';
      for (const record of records.slice(from, from + RECORDS_IN_A_PIECE)) {
        lines += `${JSON.stringify(lineOf(record, originIndexes))}\n`;
        const values = record.entry === undefined ? valuesOf(record) : [...valuesOf(record), record.entry];
        valueLines += `${JSON.stringify(values)}\n`;
      }
      digest.update(valueLines);
      yield Buffer.from(lines);
    }
  }
  const { id } = await store.put(pieces());
  return { snapshot: id, recordsDigest: digest.digest('hex') };
}

/** Refuses with `stored_file_damaged` if the file's bytes do not have its id as their hash. */
export async function loadSnapshot(store: ReadableFiles, id: string): Promise<Snapshot> {
  const damaged = () => refusal('stored_file_damaged', { id });
  const decoder = new StringDecoder('utf8');
  const records: UsedRecord[] = [];
  const share = sharingLevels();
  let header: Header | undefined;
  let unfinishedLine = '';
  for await (const piece of await checkedPieces(store, id)) {
    const lines = decoder.write(piece).split('\n');
    lines[0] = unfinishedLine + lines[0];
    unfinishedLine = lines.pop()!;
    try {
      for (const line of lines) {
        if (header === undefined) header = JSON.parse(line) as Header;
        else records.push(share(recordOf(JSON.parse(line) as Line, header)));
      }
    } catch {
      // The hash tells of damage only at the end, and a garbled line comes before that.
      throw damaged();
    }
  }
  if (header === undefined) throw damaged();
  const { timeUnit, inputs, warnings, traces, levelUnits, mission } = header;
  return { records, timeUnit, inputs, warnings, traces, levelUnits, mission };
}
