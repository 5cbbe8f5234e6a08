import { buffer } from 'node:stream/consumers';
import { missionFile, type PinnedMission, type StoredFile } from '@motorlife/evidence';
import { and, eq, ne, sql } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import type { FileStore } from '../../platform/files/store.ts';
import type { Storage } from '../../platform/runtime/storage.ts';
import { datasets } from '../../schema/datasets.ts';
import type { FitRow } from '../../schema/fits.ts';
import { imports } from '../../schema/imports.ts';
import { heldIn } from '../datasets/held-imports.ts';

/** The most that is sent unasked, of the logs, of the missions and of the attachments. */
const MOST_BYTES = 256 * 1024 ** 2;
const ZIP_SIGNATURE = 'PK\x03\x04';
/** An attachment is judged by its name, since a zip among them may as well be a report or photos. */
const WORKBOOK_NAME = /\.(xl[st][xmb]?|f?ods|cell|numbers)$/i;

/** `usual` leaves out what is too large to send, and files that may hold more than the fit's own data. */
export type Sources = 'usual' | 'all' | 'hashes';

const ifSmall = <T extends StoredFile>(files: readonly T[]): readonly T[] =>
  files.reduce((sum, { size }) => sum + size, 0) <= MOST_BYTES ? files : [];

/** The only zip that is imported is a workbook, whatever its name. A lost file is reported later, with the others. */
async function isWorkbook(store: FileStore, file: StoredFile): Promise<boolean> {
  if (file.size < ZIP_SIGNATURE.length || (await store.sizeOf(file.id)) !== file.size) return false;
  const start = await buffer(store.source({ ...file, size: ZIP_SIGNATURE.length }).open());
  return start.toString('latin1') === ZIP_SIGNATURE;
}

async function usedByOtherDesigns(database: Sql, datasetId: string, designId: string): Promise<Set<string>> {
  const others = await database
    .selectDistinct({ id: imports.fileId })
    .from(imports)
    .innerJoin(datasets, eq(datasets.id, imports.datasetId))
    .where(
      and(
        ne(datasets.designId, designId),
        sql`${imports.fileId} in (select file_id from imports where dataset_id = ${datasetId})`,
      ),
    );
  return new Set(others.map(({ id }) => id));
}

/** The stored files that go into a fit's bundle. The trail names the others by their hashes. */
export async function shippedFiles(
  { database, store }: Storage,
  fit: FitRow,
  designId: string,
  { attached, missions }: { attached: readonly StoredFile[]; missions: readonly PinnedMission[] },
  choice: Sources,
): Promise<Record<'sources' | 'attachments', readonly StoredFile[]>> {
  const rows = await database.sql.select().from(imports).where(heldIn(fit.datasetId, fit.datasetVersion));
  const sources = rows.map(({ fileId, name, size, kind, reading }) => ({ id: fileId, name, size, kind, reading }));
  const missionFiles = missions.map(missionFile);
  if (choice === 'all') return { sources: [...sources, ...missionFiles], attachments: attached };

  const withheld = await usedByOtherDesigns(database.sql, fit.datasetId, designId);
  const candidates = choice === 'hashes' ? sources.filter(({ kind }) => kind === 'events') : sources;
  for (const file of candidates) {
    // Even a workbook of one sheet may hold hidden rows, comments and the data of a pivot table.
    if (file.reading.where.length > 0 || (await isWorkbook(store, file))) withheld.add(file.id);
  }
  for (const file of missionFiles) if (choice === 'hashes' || (await isWorkbook(store, file))) withheld.add(file.id);
  const shareable = candidates.filter(({ id }) => !withheld.has(id));
  const logs = shareable.filter(({ kind }) => kind === 'log');
  const shareableMissions = missionFiles.filter(({ id }) => !withheld.has(id));
  const attachments = attached.filter(({ id, name }) => !withheld.has(id) && !WORKBOOK_NAME.test(name));
  return {
    sources: [...shareable.filter(({ kind }) => kind !== 'log'), ...ifSmall(logs), ...ifSmall(shareableMissions)],
    attachments: choice === 'hashes' ? [] : ifSmall(attachments),
  };
}
