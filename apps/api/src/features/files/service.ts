import { checkedPieces, type StoredFile } from '@motorlife/evidence';
import { refusal } from '@motorlife/messages';
import { eq } from 'drizzle-orm';
import { rowLoader } from '../../platform/access/loaders.ts';
import type { Scope } from '../../platform/access/scope.ts';
import type { Writing } from '../../platform/audit/write.ts';
import { selectRow } from '../../platform/database/rows.ts';
import { checkedName } from '../../platform/errors/input-checks.ts';
import type { Pieces } from '../../platform/files/store.ts';
import { changed } from '../../schema/changed.ts';
import { files } from '../../schema/files.ts';

const LONGEST_PATH = 1000;

/** A name is only ever shown, and tried against `motor_pattern`. No file is stored under it. */
export const checkedPath = (name: string, field: string): string =>
  checkedName(name.replaceAll('\\', '/'), field, LONGEST_PATH);

export const findFile = rowLoader(files);

/** Makes a stored file known, under the name of its latest upload. */
async function registerFile({ sql, log }: Writing, { id, name, size }: StoredFile): Promise<void> {
  const [made] = await sql.insert(files).values({ id, name, size }).onConflictDoNothing().returning();
  if (made) return log('file.upload', [changed('file', null, made)]);
  const before = await selectRow(sql, files, id, 'no key update');
  if (before!.name === name) return;
  await sql.update(files).set({ name }).where(eq(files.id, id));
  log('file.upload', [changed('file', before!, { ...before!, name })]);
}

export async function storeFile(scope: Scope, name: string, pieces: Pieces): Promise<StoredFile> {
  const { id, size } = await scope.platform.store.put(pieces);
  await scope.write((writing) => registerFile(writing, { id, name, size }));
  return { id, name, size };
}

/** An upload with its bytes, which end in an error if they are not those that it is named for. */
export async function openFile(scope: Scope, id: string) {
  const { store } = scope.platform;
  const file = await findFile(scope, id);
  if (!file) throw refusal('not_found', { type: 'File', id });
  if ((await store.sizeOf(id)) !== file.size) throw refusal('stored_file_damaged', { id });
  return { file, pieces: await checkedPieces(store, id) };
}
