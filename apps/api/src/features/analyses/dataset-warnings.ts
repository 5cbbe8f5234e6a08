import type { TrailImport } from '@motorlife/evidence';
import { message, type Message } from '@motorlife/messages';
import { and, isNotNull } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { failureRecords, type EventRow } from '../../schema/records.ts';
import { countedRecords } from '../records/service.ts';
import { validIn } from '../records/validity.ts';

const motorsOf = (events: readonly EventRow[]): string[] => [...new Set(events.map(({ motorSerial }) => motorSerial))];

/** Motors that a person excluded, and that another file or entry brings in again. */
async function excludedButCounted(
  database: Sql,
  dataset: DatasetRow,
  logged: ReadonlyMap<string, number>,
): Promise<string[]> {
  const excluded = await database
    .select({ motor: failureRecords.motorSerial, addedIn: failureRecords.addedIn })
    .from(failureRecords)
    .where(and(validIn(failureRecords, dataset, true), isNotNull(failureRecords.motorSerial)));
  if (excluded.length === 0) return [];
  const motors = [...new Set(excluded.map(({ motor }) => motor!))];
  // Within one table, the row that was excluded is most likely the other's double.
  const doubles = new Set(excluded.map(({ motor, addedIn }) => `${addedIn} ${motor}`));
  const counted = await countedRecords(database, dataset, motors);
  const elsewhere = counted.filter(({ motor, addedIn }) => !doubles.has(`${addedIn} ${motor}`));
  const countedAgain = new Set(elsewhere.map(({ motor }) => motor));
  return motors.filter((motor) => logged.has(motor) || countedAgain.has(motor));
}

/** The logs of these marks were removed or replaced. A failure among them counts only if a record tells of it. */
async function strayWarnings(database: Sql, dataset: DatasetRow, strays: readonly EventRow[]): Promise<Message[]> {
  if (strays.length === 0) return [];
  const records = await countedRecords(database, dataset, motorsOf(strays));
  const countedAsFailed = new Set(records.filter(({ status }) => status !== 'suspended').map(({ motor }) => motor));
  const failures = strays.filter(({ event, motorSerial }) => event === 'failed' && !countedAsFailed.has(motorSerial));
  const leftOut = new Set(motorsOf(failures));
  return motorsOf(strays).map((motor) =>
    message(leftOut.has(motor) ? 'events_without_log' : 'marks_without_log', { motor }),
  );
}

/** Where what people entered and what the files hold do not agree. */
export async function datasetWarnings(
  database: Sql,
  dataset: DatasetRow,
  files: readonly TrailImport[],
  events: readonly EventRow[],
): Promise<Message[]> {
  // For each logged motor, the version that added its newest log.
  const logged = new Map<string, number>();
  for (const { log, addedIn } of files)
    for (const motor of log?.motors ?? []) logged.set(motor, Math.max(addedIn, logged.get(motor) ?? 0));
  const strays = events.filter(({ motorSerial }) => !logged.has(motorSerial));
  const moved = events.filter(
    ({ motorSerial, event, time, addedIn, carriedFrom }) =>
      event !== 'ignore' && time === null && (logged.get(motorSerial) ?? 0) > (carriedFrom ?? addedIn),
  );
  const counted = await excludedButCounted(database, dataset, logged);
  return [
    ...(await strayWarnings(database, dataset, strays)),
    ...motorsOf(moved).map((motor) => message('mark_follows_log', { motor })),
    ...counted.map((motor) => message('excluded_motor_counted', { motor })),
  ];
}
