import { createHash } from 'node:crypto';
import { idOf, MOST_LISTED_RECORDS, type Batch, type Change, type NewRecord } from '@motorlife/evidence';
import type { Writing } from '../../platform/audit/write.ts';
import { copyCell } from '../../platform/database/copy-text.ts';
import { changed } from '../../schema/changed.ts';
import { tallyOf } from './tally.ts';

/** New records, made ready for the database and the trail before anything is locked. */
export interface PackedRecords {
  readonly count: number;
  /** COPY's text, without the columns that only the locked dataset can tell. Each row begins with a line feed. */
  readonly chunks: readonly string[];
  /** The records if the trail lists them, else what stands for them there. */
  readonly forTrail: readonly NewRecord[] | Pick<Batch, 'digest' | 'tally'>;
}

const COLUMNS =
  'dataset_id, added_in, valid_from, position, motor_serial, time, status, start, count, mode, temperature, line, attributes, is_removed, entry';
const ROWS_IN_A_CHUNK = 10_000;

/**
 * In the order of `COLUMNS`, from `position` on. `attributes` is its stored JSON text. It ends before `isRemoved` and
 * `entry` where they say nothing, so that the digests of release 0.1.0 hold.
 */
export function rowValues(record: NewRecord, position: number) {
  const { motorSerial, time, status, start, count, mode, temperature, line, attributes } = record;
  const values = [
    position,
    motorSerial,
    time,
    status,
    start,
    count,
    mode,
    temperature,
    line,
    attributes && JSON.stringify(attributes),
  ];
  if (record.entry !== null) return [...values, record.isRemoved, record.entry];
  return record.isRemoved ? [...values, true] : values;
}

/** COPY's text for the last columns, where `rowValues` leaves them out. */
function leftOutCells({ isRemoved, entry }: NewRecord): string {
  if (entry !== null) return '';
  return isRemoved ? '\t\\N' : '\tfalse\t\\N';
}

/** A batch's digest is the SHA-256 of one such line for each record. For texts and finite numbers, this is RFC 8785. */
export const digestLine = (values: ReturnType<typeof rowValues>): string => `${JSON.stringify(values)}\n`;

export function packRecords(records: readonly NewRecord[]): PackedRecords {
  const hash = createHash('sha256');
  const chunks: string[] = [];
  for (let from = 0; from < records.length; from += ROWS_IN_A_CHUNK) {
    let rows = '';
    let lines = '';
    for (let position = from; position < Math.min(records.length, from + ROWS_IN_A_CHUNK); position++) {
      const record = records[position]!;
      const values = rowValues(record, position);
      rows += `\n${values.map(copyCell).join('\t')}${leftOutCells(record)}`;
      lines += digestLine(values);
    }
    hash.update(lines);
    chunks.push(rows);
  }
  return {
    count: records.length,
    chunks,
    forTrail: records.length > MOST_LISTED_RECORDS ? { digest: hash.digest('hex'), tally: tallyOf(records) } : records,
  };
}

/** Stores the records that a version adds, and gives what the trail says of them. */
export async function insertRecords(
  { connection }: Writing,
  datasetId: string,
  addedIn: number,
  { count, chunks, forTrail }: PackedRecords,
  onChunk?: (share: number) => void,
): Promise<Change['records']> {
  function* rows() {
    for (const [index, chunk] of chunks.entries()) {
      onChunk?.(index / chunks.length);
      yield `${chunk.replaceAll('\n', `\n${datasetId}\t${addedIn}\t${addedIn}\t`).slice(1)}\n`;
    }
  }
  if (count > 0) await connection.copy(`failure_records (${COLUMNS})`, rows());
  if ('digest' in forTrail) return { batch: `failure_record:${datasetId}.${addedIn}`, count, ...forTrail };
  return forTrail.map((record, position) => {
    const id = idOf({ datasetId, addedIn, position });
    return changed('failure_record', null, { ...record, id, revision: 1, validFrom: addedIn, isExcluded: false });
  });
}
