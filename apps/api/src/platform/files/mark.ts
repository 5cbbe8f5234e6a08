import { randomUUID } from 'node:crypto';
import { refusal } from '@motorlife/messages';
import type { Sql } from '../database/database.ts';
import { storeMarks } from './marks-table.ts';
import type { FileStore } from './store.ts';

/** Leaves a file in the store, and names it in the database. */
export async function leaveMark(sql: Sql, store: FileStore): Promise<void> {
  const { id } = await store.put([Buffer.from(`Motorlife store ${randomUUID()}\n`)]);
  await sql.insert(storeMarks).values({ fileId: id }).onConflictDoNothing();
}

/**
 * A process that shares the database but not the files would store fits that no other can open. So the first one leaves
 * a mark, and each must find it. Returns that file's id.
 */
export async function checkMark(sql: Sql, store: FileStore): Promise<string> {
  const findMark = async () => (await sql.select().from(storeMarks))[0]?.fileId;
  if ((await findMark()) === undefined) await leaveMark(sql, store);
  // Of two processes that start at once, only one's mark is kept.
  const id = (await findMark())!;
  if ((await store.sizeOf(id)) === null) throw refusal('store_differs', { id });
  return id;
}
