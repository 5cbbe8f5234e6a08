import { and, ne } from 'drizzle-orm';
import type { Sql } from '../database/database.ts';
import type { DatasetRow } from '../datasets/tables.ts';
import { recordsOfMotors } from '../records/records.ts';
import { motorEvents } from '../records/tables.ts';
import { validIn } from '../records/validity.ts';
import { isActive } from './overlap.ts';
import type { Decision } from './overlap.ts';
import type { ReadFile } from './read-file.ts';
import type { ImportRow } from './tables.ts';

/** Where a dataset already says how a file's motors ended: the version that added that, and one such motor. */
export async function sharedMotors(sql: Sql, dataset: DatasetRow, read: ReadFile, held: readonly ImportRow[]) {
  if (read.events) {
    const ended = new Set(read.events.filter(({ event }) => event !== 'ignore').map(({ motorSerial }) => motorSerial));
    const endings = await sql
      .select({ addedIn: motorEvents.addedIn, motor: motorEvents.motorSerial })
      .from(motorEvents)
      .where(and(validIn(motorEvents, dataset), ne(motorEvents.event, 'ignore')));
    return endings.filter(({ motor }) => ended.has(motor));
  }
  // Two logs of one motor are joined, so only a life table can clash with a log.
  const own = new Set(read.kind === 'life' ? read.serials : []);
  const logs = held.filter(isActive).flatMap(({ addedIn, log }) => {
    const motor = log?.motors.find((one) => own.has(one));
    return motor === undefined ? [] : [{ addedIn, motor }];
  });
  return [...(await recordsOfMotors(sql, dataset, read.serials)), ...logs];
}

/** A log that is a motor of its own takes its whole file name where another file has the short one, or they would join. */
export function withOwnMotor(read: ReadFile, held: readonly ImportRow[], { superseded, replaced }: Decision): ReadFile {
  const { file, log } = read;
  if (log?.motorsFrom !== 'file_name') return read;
  const staying = held.filter((old) => isActive(old) && !superseded.includes(old) && !replaced.includes(old));
  const isTaken = staying.some(
    (old) => old.name !== file.name && old.log?.motorsFrom === 'file_name' && old.log.motors[0] === log.motors[0],
  );
  return isTaken ? { ...read, log: { ...log, motors: [file.name] } } : read;
}
