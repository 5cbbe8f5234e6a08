import { refusal } from '@motorlife/messages';
import { serialKey } from '@motorlife/runner';
import { and, eq, inArray, isNotNull, sql } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import type { ImportRow } from '../../schema/imports.ts';
import { failureRecords, motorEvents } from '../../schema/records.ts';
import { mayBeAmong } from '../records/spellings.ts';
import { validIn } from '../records/validity.ts';
import { isActive } from './kinship.ts';
import { markedRows } from './marked-rows.ts';
import type { ReadFile } from './read-file.ts';
import type { ImportRequest } from './request.ts';

const MOST_NAMED = 100;

/** The version that added a motor to a dataset. */
export interface SharedMotor {
  readonly addedIn: number;
  readonly motor: string;
}

const versionsOf = (files: readonly ImportRow[]): number[] => files.map(({ addedIn }) => addedIn);

const motorsOf = (files: readonly ImportRow[]) => files.flatMap(({ log }) => log?.motors ?? []);

/** The serials of tables as they were read, each as often as it comes, and those of logs. */
async function serialsIn(database: Sql, { id }: DatasetRow, files: readonly ImportRow[]): Promise<string[]> {
  const { datasetId, addedIn, revision, motorSerial } = failureRecords;
  if (files.length === 0) return [];
  const [found] = await database
    .select({ serials: sql<string[] | null>`json_agg(${motorSerial})` })
    .from(failureRecords)
    .where(and(eq(datasetId, id), inArray(addedIn, versionsOf(files)), eq(revision, 1), isNotNull(motorSerial)));
  return [...(found?.serials ?? []), ...motorsOf(files)];
}

async function sharedEndings(database: Sql, dataset: DatasetRow, read: ReadFile, earlier: readonly ImportRow[]) {
  const isEnding = ({ event }: { event: string }) => event === 'failed' || event === 'removed';
  const { datasetId, addedIn, revision, event, motorSerial } = motorEvents;
  const select = () => database.select({ addedIn, event, motor: motorSerial }).from(motorEvents);
  const settled = await select().where(
    and(eq(datasetId, dataset.id), inArray(addedIn, versionsOf(earlier)), eq(revision, 1)),
  );
  const ended = new Set(read.events!.filter(isEnding).map((row) => row.motorSerial));
  for (const { motor } of settled.filter(isEnding)) ended.delete(motor);
  const endings = await select().where(validIn(motorEvents, dataset));
  return endings.filter((row) => isEnding(row) && ended.has(row.motor));
}

/** For each version that added a valid record of any of these motors, in any letter case, one such motor. */
async function recordedAmong(database: Sql, dataset: DatasetRow, serials: readonly string[]): Promise<SharedMotor[]> {
  if (serials.length === 0 || dataset.recordCount === 0) return [];
  const { addedIn, motorSerial } = failureRecords;
  const versions = await database
    .select({ addedIn, alike: sql<string[]>`json_agg(${motorSerial})` })
    .from(failureRecords)
    .where(and(validIn(failureRecords, dataset), mayBeAmong(serials)))
    .groupBy(addedIn);
  const wanted = new Set(serials.map(serialKey));
  return versions.flatMap((version) => {
    const motor = version.alike.find((serial) => wanted.has(serialKey(serial)));
    return motor === undefined ? [] : [{ addedIn: version.addedIn, motor }];
  });
}

/**
 * Where a dataset already says how a file's motors ended, with one such motor for each place. The motors of the file's
 * `earlier` states are passed over: each has been excluded, renamed or let in by then.
 */
export async function sharedMotors(
  database: Sql,
  dataset: DatasetRow,
  read: ReadFile,
  imported: readonly ImportRow[],
  earlier: readonly ImportRow[],
): Promise<SharedMotor[]> {
  if (read.events) return sharedEndings(database, dataset, read, earlier);
  const all = read.log?.motors ?? read.serials;
  if (all.length === 0) return [];
  const known = await serialsIn(database, dataset, earlier);
  const settled = new Set(known.map(serialKey));
  const serials = all.filter((serial) => !settled.has(serialKey(serial)));
  const spellings = new Map(serials.map((serial) => [serialKey(serial), serial]));
  // Two logs of one motor are joined, unless they spell it in two ways.
  const clashes = (motor: string) =>
    spellings.has(serialKey(motor)) && !(read.log && spellings.get(serialKey(motor)) === motor);
  const logged = imported.filter(isActive).flatMap(({ addedIn, log }) => {
    const motor = log?.motors.find(clashes);
    return motor === undefined ? [] : [{ addedIn, motor }];
  });
  return [...(await recordedAmong(database, dataset, serials)), ...logged];
}

/** Refuses a file that has a serial twice, unless the request or the file's `earlier` states have answered that. */
export async function checkRepeats(
  database: Sql,
  dataset: DatasetRow,
  { file, repeated }: ReadFile,
  earlier: readonly ImportRow[],
  overlap: ImportRequest['overlap'],
): Promise<void> {
  if (repeated.length === 0 || overlap === 'append') return;
  const seen = new Set<string>();
  const settled = new Set<string>();
  for (const serial of await serialsIn(database, dataset, earlier)) {
    if (seen.has(serialKey(serial))) settled.add(serialKey(serial));
    seen.add(serialKey(serial));
  }
  // REPLACE cannot be said together with APPEND.
  if (overlap === 'replace' && settled.size > 0) return;
  for (const old of earlier) {
    for (const { first, latest } of await markedRows(database, old)) {
      const isOut = latest.isExcluded || latest.motorSerial !== first.motorSerial;
      if (isOut && first.motorSerial !== null) settled.add(serialKey(first.motorSerial));
    }
  }
  const motors = repeated.filter((serial) => !settled.has(serialKey(serial)));
  if (motors.length === 0) return;
  throw refusal('import_serial_repeated', {
    file: file.name,
    motors: motors.slice(0, MOST_NAMED),
    count: motors.length,
  });
}

/** The motors that have valid events, and had a log `before` but have none `after`. */
export async function markedButUnlogged(
  database: Sql,
  dataset: DatasetRow,
  before: readonly ImportRow[],
  after: readonly ImportRow[],
): Promise<string[]> {
  const unlogged = new Set(motorsOf(before));
  for (const motor of motorsOf(after)) unlogged.delete(motor);
  if (unlogged.size === 0) return [];
  const marked = await database
    .selectDistinct({ motor: motorEvents.motorSerial })
    .from(motorEvents)
    .where(validIn(motorEvents, dataset));
  return marked.map(({ motor }) => motor).filter((motor) => unlogged.has(motor));
}
