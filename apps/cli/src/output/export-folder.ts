import { existsSync, statSync } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { ExportedFile } from '@motorlife/export';
import { refusal, startOf } from '@motorlife/messages';
import {
  EXPORT_LIST,
  isExported,
  listedIn,
  listText,
  sha256Of,
  systemReason,
  type Input,
  type ListedFile,
} from '@motorlife/runner';
import filenamify from 'filenamify';

const LONGEST_FOLDER_NAME = 60;

/** Refuses to write these files if one would take the place of anything but an earlier export. */
export async function checkReplaceable(paths: readonly string[], inputs: readonly Input[]): Promise<void> {
  const sources = new Set(inputs.map(({ path }) => resolve(path)));
  for (const file of paths) {
    if (sources.has(resolve(file))) throw refusal('would_overwrite_input', { file });
    const isTaken = existsSync(file) && statSync(file).isFile();
    if (isTaken && !(await isExported(file))) throw refusal('would_overwrite_file', { file });
  }
}

/**
 * All files are written under other names and then renamed, so that each is there whole or not at all. While they are
 * renamed the folder's list has both their old and their new hashes, so an interrupted export can be made again.
 */
export async function writeFiles(
  folder: string,
  files: readonly ExportedFile[],
  inputs: readonly Input[],
): Promise<void> {
  const names = files.map(({ name }) => name);
  const pathOf = (name: string) => join(folder, name);
  const draftOf = (name: string) => join(folder, `.${name}.${process.pid}.tmp`);
  async function writeList(listed: readonly ListedFile[]): Promise<void> {
    await writeFile(draftOf(EXPORT_LIST), listText(listed), { flush: true });
    await rename(draftOf(EXPORT_LIST), pathOf(EXPORT_LIST));
  }

  await checkReplaceable(names.map(pathOf), inputs);
  // The file that an error is reported for.
  let current = names[0]!;
  try {
    await mkdir(folder, { recursive: true });
    const untouched = listedIn(folder).filter(({ name }) => !names.includes(name));
    const replaced: ListedFile[] = [];
    const written: ListedFile[] = [];
    for (const { name, content } of files) {
      current = name;
      if (existsSync(pathOf(name))) replaced.push({ name, sha256: await sha256Of(pathOf(name)) });
      await writeFile(draftOf(name), content, { flush: true });
      written.push({ name, sha256: await sha256Of(draftOf(name)) });
    }
    await writeList([...untouched, ...replaced, ...written]);
    for (const name of names) {
      current = name;
      await rename(draftOf(name), pathOf(name));
    }
    if (replaced.length > 0) await writeList([...untouched, ...written]);
  } catch (error) {
    for (const name of [...names, EXPORT_LIST]) await rm(draftOf(name), { force: true }).catch(() => undefined);
    throw refusal('cannot_write', { file: pathOf(current), reason: systemReason(error) });
  }
}

/** A folder name for each label that is valid on Windows too, stays inside the export, and differs from the others. */
export function folderNames(labels: readonly string[]): string[] {
  const taken = new Set(['summary.csv', EXPORT_LIST]);
  return labels.map((label) => {
    // filenamify never shortens what follows the last dot, so the label is cut first.
    const safe = filenamify(startOf(label, LONGEST_FOLDER_NAME), { replacement: '_' });
    let name = safe;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${safe}_${copy}`;
    taken.add(name.toLowerCase());
    return name;
  });
}
