import { groupBy } from '@motorlife/domain';
import { placeOf } from '@motorlife/evidence';
import { and, eq, gt, ne, or, sql, type SQL } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import { isAmong } from '../../platform/database/filters.ts';
import { attachments } from '../../schema/attachments.ts';
import type { ImportRow } from '../../schema/imports.ts';
import { IS_STANDING } from '../attachments/reading.ts';
import { EVENTS, RECORDS } from '../records/corrections.ts';
import { lineageOf } from '../records/lineage.ts';
import type { Row } from './find-again.ts';

export type StoredTable = Pick<ImportRow, 'datasetId' | 'addedIn' | 'kind'>;

/** A row of a file that people have corrected, excluded or attached something to. */
export interface MarkedRow {
  /** As it was read. */
  readonly first: Row;
  /** Oldest first. */
  readonly revisions: readonly Row[];
  readonly latest: Row;
  /** Those that have not been withdrawn. */
  readonly attachments: number;
}

export const revisableOf = ({ kind }: StoredTable) => (kind === 'events' ? EVENTS : RECORDS);

async function rowsOf(database: Sql, file: StoredTable, condition: SQL | undefined): Promise<Row[]> {
  const { table } = revisableOf(file);
  return (await database
    .select()
    .from(table)
    .where(and(eq(table.datasetId, file.datasetId), eq(table.addedIn, file.addedIn), condition))
    .orderBy(table.position, table.revision)) as Row[];
}

/** The number of standing attachments at each position that has any, with those made before the file grew. */
async function attachedPositions(database: Sql, { datasetId, addedIn }: StoredTable): Promise<Map<number, number>> {
  const attached = await database
    .select({ subjectId: attachments.subjectId, isStanding: sql<boolean>`${IS_STANDING}` })
    .from(attachments)
    .where(and(eq(attachments.datasetId, datasetId), ne(attachments.subjectType, 'review')));
  const counts = new Map<number, number>();
  if (attached.length === 0) return counts;
  const lineage = await lineageOf(database, datasetId);
  for (const { subjectId, isStanding } of attached) {
    const place = lineage.latestSelf(placeOf(subjectId)!);
    if (place.addedIn === addedIn) counts.set(place.position, (counts.get(place.position) ?? 0) + Number(isStanding));
  }
  return counts;
}

export async function markedRows(database: Sql, file: StoredTable): Promise<MarkedRow[]> {
  if (file.kind === 'log') return [];
  const { table } = revisableOf(file);
  const revised = groupBy(await rowsOf(database, file, gt(table.revision, 1)), ({ position }) => position);
  const attached = await attachedPositions(database, file);
  const positions = [...revised.keys(), ...attached.keys()];
  if (positions.length === 0) return [];
  const firsts = await rowsOf(database, file, and(eq(table.revision, 1), isAmong(table.position, positions)));
  return firsts.map((first) => {
    const revisions = revised.get(first.position) ?? [];
    return { first, revisions, latest: revisions.at(-1) ?? first, attachments: attached.get(first.position) ?? 0 };
  });
}

/** The rows of a file, as they were read, that could be one of the marked ones. */
export function rowsLike(database: Sql, file: StoredTable, marked: readonly MarkedRow[]): Promise<Row[]> {
  const { table } = revisableOf(file);
  const rows = marked.flatMap(({ first, latest }) => [first, latest]);
  const keys = ['motorSerial', 'time', 'position'] as const;
  const valuesOf = (key: (typeof keys)[number]) => rows.map((row) => row[key]);
  const isLike = or(...keys.map((key) => isAmong(table[key], valuesOf(key))));
  return rowsOf(database, file, and(eq(table.revision, 1), isLike));
}
