import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { and, inArray, isNotNull } from 'drizzle-orm';
import type { Sql } from '../database/database.ts';
import type { DatasetRow } from '../datasets/tables.ts';
import { failureRecords } from '../records/tables.ts';
import type { EventRow } from '../records/tables.ts';
import { validIn } from '../records/validity.ts';
import type { HeldFile } from './dataset-set.ts';

/** Motors that a person excluded, and that another file or entry brings in again. */
async function excludedButCounted(sql: Sql, dataset: DatasetRow, logged: ReadonlySet<string>): Promise<string[]> {
  const { motorSerial: motor, addedIn } = failureRecords;
  const select = () => sql.select({ motor, addedIn }).from(failureRecords);
  const excluded = await select().where(and(validIn(failureRecords, dataset, true), isNotNull(motor)));
  if (excluded.length === 0) return [];
  const counted = await select().where(
    and(
      validIn(failureRecords, dataset),
      inArray(
        motor,
        excluded.map((one) => one.motor!),
      ),
    ),
  );
  // Within one table, the row that was excluded is most likely the other's double.
  const isBack = (out: (typeof excluded)[number]) =>
    logged.has(out.motor!) || counted.some((one) => one.motor === out.motor && one.addedIn !== out.addedIn);
  return [...new Set(excluded.filter(isBack).map((one) => one.motor!))];
}

/** Where what people entered and what the files hold do not agree. */
export async function datasetWarnings(
  sql: Sql,
  dataset: DatasetRow,
  held: readonly HeldFile[],
  events: readonly EventRow[],
): Promise<Message[]> {
  const logged = new Set(held.flatMap(({ log }) => log?.motors ?? []));
  // Their logs were removed or replaced. Passing over their events in silence could lose a failure.
  const strays = new Set(events.map(({ motorSerial }) => motorSerial).filter((motor) => !logged.has(motor)));
  return [
    ...[...strays].map((motor) => message('events_without_log', { motor })),
    ...(await excludedButCounted(sql, dataset, logged)).map((motor) => message('excluded_motor_counted', { motor })),
  ];
}
