import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { refusal } from '@motorlife/messages';
import { systemReason } from '@motorlife/runner';
import { lockFolder } from '../../platform/database/folder-lock.ts';

const MARK = 'DEMO.txt';
const BEGUN = 'Motorlife is making its demo data here.\n';
const WHOLE = 'This folder holds the demo data of Motorlife.\n';

export function refuseDemo(data: string): void {
  if (existsSync(join(data, MARK))) throw refusal('demo_folder', { folder: resolve(data) });
}

/** Marks an empty folder as a demo's, and refuses any other. Gives whether the demo data have yet to be made. */
export async function claimForDemo(data: string): Promise<boolean> {
  const folder = resolve(data);
  const names = await mkdir(folder, { recursive: true, mode: 0o700 })
    .then(() => readdir(folder))
    .catch((error: unknown) =>
      Promise.reject(refusal('data_folder_unusable', { folder, reason: systemReason(error) })),
    );
  if (names.length > 0 && !names.includes(MARK)) throw refusal('not_demo_folder', { folder });
  if (names.length > 0 && (await readFile(join(folder, MARK), 'utf8')) === WHOLE) return false;
  await writeFile(join(folder, MARK), BEGUN);
  // A first start that was cut short begins again, unless it is still under way.
  const unlock = await lockFolder(folder);
  for (const name of ['database', 'files']) await rm(join(folder, name), { recursive: true, force: true });
  await unlock();
  return true;
}

export const markWhole = (data: string): Promise<void> => writeFile(join(data, MARK), WHOLE);
