import type { StoredFile } from '@motorlife/evidence';
import { eq } from 'drizzle-orm';
import type { Writing } from '../../platform/audit/write.ts';
import { changed } from '../../schema/changed.ts';
import { files } from '../../schema/files.ts';

/** Makes a stored file known, under the name of its latest upload. */
export async function registerFile({ sql, log }: Writing, { id, name, size }: StoredFile): Promise<void> {
  const [made] = await sql.insert(files).values({ id, name, size }).onConflictDoNothing().returning();
  if (made) return log('file.upload', [changed('file', null, made)]);
  const before = (await sql.select().from(files).where(eq(files.id, id)).for('no key update'))[0]!;
  if (before.name === name) return;
  await sql.update(files).set({ name }).where(eq(files.id, id));
  log('file.upload', [changed('file', before, { ...before, name })]);
}
