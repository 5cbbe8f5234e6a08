import { createHash } from 'node:crypto';
import type { LifeRecord, Origin, Reading, RecordSet, Status } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import type { ReadableFiles } from './stored-files.ts';

/** A record as a fit used it. One that was not detected in logs names the stored revision that it is. */
export interface UsedRecord extends LifeRecord {
  readonly stored?: readonly [addedIn: number, position: number, revision: number] | null;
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
type Facts = Pick<LifeRecord, 'isRemoved' | 'logged' | 'conditions'>;
type Line = [
  ...Values,
  origin: number | null,
  line: number | null,
  reading: Reading | null,
  stored: UsedRecord['stored'],
  facts?: Facts,
];

/**
 * Keeps the records of a fit as a stored file, from which a thread can answer any question without the database.
 * Fits of the same records share one. It is JSON lines: a `Header`, then a `Line` for each record.
 * `recordsDigest` is the SHA-256 of the lines that the `Values` alone would make.
 */
export async function saveSnapshot(
  store: { put(pieces: Iterable<Uint8Array>): Promise<{ id: string }> },
  { records, ...rest }: RecordSet,
) {
  const origins = new Map<Origin, number>();
  for (const { origin } of records) if (origin && !origins.has(origin)) origins.set(origin, origins.size);
  const digest = createHash('sha256');
  function* pieces() {
    yield Buffer.from(`${JSON.stringify({ format: 1, ...rest, origins: [...origins.keys()] } satisfies Header)}\n`);
    for (let from = 0; from < records.length; from += 10_000) {
      let [lines, bare] = ['', ''];
      for (const record of records.slice(from, from + 10_000) as UsedRecord[]) {
        const { motor, time, status, start, count, mode, temperature, origin, line, reading, stored } = record;
        const values: Values = [motor, time, status, start, count, mode, temperature];
        bare += `${JSON.stringify(values)}\n`;
        const whole: Line = [...values, origin && origins.get(origin)!, line, reading, stored];
        const { isRemoved, logged, conditions } = record;
        if (isRemoved || logged || conditions) whole.push({ isRemoved, logged, conditions });
        lines += `${JSON.stringify(whole)}\n`;
      }
      digest.update(bare);
      yield Buffer.from(lines);
    }
  }
  const { id } = await store.put(pieces());
  return { snapshot: id, recordsDigest: digest.digest('hex') };
}

export async function loadSnapshot(
  store: ReadableFiles,
  id: string,
): Promise<Omit<RecordSet, 'records'> & { records: UsedRecord[] }> {
  const hash = createHash('sha256');
  const records: UsedRecord[] = [];
  let header: Header | undefined;
  let rest = '';
  for await (const piece of (await store.read(id)).setEncoding('utf8') as AsyncIterable<string>) {
    hash.update(piece);
    const texts = piece.split('\n');
    texts[0] = rest + texts[0];
    rest = texts.pop()!;
    for (const text of texts) {
      if (header === undefined) {
        header = JSON.parse(text) as Header;
        continue;
      }
      const [motor, time, status, start, count, mode, temperature, file, line, reading, stored, facts] = JSON.parse(
        text,
      ) as Line;
      const origin = file === null ? null : header.origins[file]!;
      records.push({
        motor,
        time,
        status,
        start,
        count,
        mode,
        temperature,
        group: null,
        origin,
        line,
        reading,
        stored,
        ...facts,
      });
    }
  }
  if (header === undefined || hash.digest('hex') !== id) throw refusal('stored_file_damaged', { id });
  const { timeUnit, inputs, warnings, traces } = header;
  return { records, timeUnit, inputs, warnings, traces };
}
