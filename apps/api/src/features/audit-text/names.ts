import type { AnalysisResult } from '@motorlife/domain';
import { idOf, placeOf, type Change, type ChangedRecord } from '@motorlife/evidence';
import { and, inArray, sql } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import { isAmong } from '../../platform/database/filters.ts';
import { users } from '../../schema/accounts.ts';
import { attachments } from '../../schema/attachments.ts';
import { datasets } from '../../schema/datasets.ts';
import { designs } from '../../schema/designs.ts';
import { fits } from '../../schema/fits.ts';
import { imports } from '../../schema/imports.ts';
import { motors } from '../../schema/motors.ts';
import { failureRecords, motorEvents } from '../../schema/records.ts';
import { IS_TRIAL } from '../fits/series.ts';
import type { RevisedTable } from '../records/validity.ts';

/** An entry's details tell of this many of its rows. */
export const MOST_TOLD_ROWS = 20;

export type Fields = Readonly<Record<string, unknown>>;

/** A row as an entry left it, or as it was before it was deleted. */
export const fieldsOf = ({ before, after }: ChangedRecord): Fields => (after ?? before ?? {}) as Fields;

/** A damaged entry may hold anything. */
export const rowsOf = ({ records }: Change): ChangedRecord[] => (Array.isArray(records) ? records.filter(Boolean) : []);

/** `DATASET.VERSION` of the rows that an entry adds or revises, which is also what their import is known by. */
export function originOf(change: Change): string | undefined {
  const row = rowsOf(change).find(({ type }) => type === 'failure_record' || type === 'motor_event');
  const id = 'batch' in change.records ? change.records.batch : row?.id;
  return /(\w+\.\d{1,9})(\.\d+)?$/.exec(String(id))?.[1];
}

const byId = <Row extends { id: string }>(rows: readonly Row[]) => new Map(rows.map((row) => [row.id, row]));

/** The latest revisions of some records or events. */
async function latestRevisions(database: Sql, table: RevisedTable, ids: readonly string[]) {
  const places = ids.flatMap((id) => placeOf(id) ?? []);
  const isWanted = inArray(
    sql`(${table.datasetId}, ${table.addedIn}, ${table.position})`,
    places.map(({ datasetId, addedIn, position }) => sql`(${datasetId}, ${addedIn}::int, ${position}::int)`),
  );
  const rows = await database.select().from(table).where(isWanted).orderBy(table.revision);
  return new Map<string, Fields>(rows.map((row) => [idOf(row), row]));
}

/** Entries hold ids. This looks up what they stand for, with the same statements for one entry as for a thousand. */
export async function namesIn(database: Sql, changes: readonly Change[]) {
  const rows = changes.flatMap((change) => rowsOf(change).slice(0, MOST_TOLD_ROWS));
  const states = rows.flatMap(({ type, id, before, after }) => [{ [`${type}Id`]: id }, before, after] as Fields[]);
  const idsIn = (...fields: string[]) =>
    states.flatMap((state) => fields.map((field) => state?.[field])).filter((id) => typeof id === 'string');
  const origins = changes.flatMap((change) => originOf(change) ?? []);
  const originDatasets = origins.map((origin) => origin.split('.')[0]!);
  const originVersions = origins.map((origin) => Number(origin.split('.')[1]));

  const { name, timeUnit, designId } = datasets;
  const datasetRows = await database
    .select({ id: datasets.id, name, timeUnit, designId })
    .from(datasets)
    .where(isAmong(datasets.id, [...idsIn('datasetId', 'referenceDatasetId'), ...originDatasets]));
  const designRows = await database
    .select({ id: designs.id, name: designs.name })
    .from(designs)
    .where(isAmong(designs.id, [...idsIn('designId', 'predecessorId'), ...datasetRows.map((row) => row.designId)]));
  const userRows = await database
    .select({ id: users.id, name: users.name })
    .from(users)
    .where(isAmong(users.id, idsIn('userId')));
  const motorRows = await database
    .select({ id: motors.id, name: motors.serial })
    .from(motors)
    .where(isAmong(motors.id, idsIn('motorId')));
  const importRows = await database
    .select({ id: sql<string>`${imports.datasetId} || '.' || ${imports.addedIn}`, name: imports.name })
    .from(imports)
    .where(and(isAmong(imports.datasetId, originDatasets), isAmong(imports.addedIn, originVersions)));
  const attachmentRows = await database
    .select({ id: attachments.id, name: attachments.name })
    .from(attachments)
    .where(isAmong(attachments.id, idsIn('attachmentId')));
  const fitRows: { id: string; isTrial: boolean; result: AnalysisResult }[] = await database
    .select({ id: fits.id, isTrial: IS_TRIAL, result: fits.result })
    .from(fits)
    .where(isAmong(fits.id, idsIn('fitId')));
  return {
    datasets: byId(datasetRows),
    designs: byId(designRows),
    users: byId(userRows),
    motors: byId(motorRows),
    imports: byId(importRows),
    attachments: byId(attachmentRows),
    fits: byId(fitRows),
    records: await latestRevisions(database, failureRecords, idsIn('subjectId')),
    events: await latestRevisions(database, motorEvents, idsIn('subjectId')),
  };
}

export type Names = Awaited<ReturnType<typeof namesIn>>;
