import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { refusal } from '@motorlife/messages';
import { holdsResult, isExported } from './exported-files.ts';
import { naturalOrder } from './names.ts';
import { checkNoneUnread, TABLE_EXTENSION } from './unread-data.ts';
import { filesIn, isFolder, matchesOf } from './walk.ts';

/**
 * Leaves out exported files, since results must not be read back as more motors. The exception is what `records`
 * exported, which is a life table to analyse, unless it lies in the folder that this run exports to.
 */
async function withoutExports(paths: readonly string[], exportFolders: readonly string[]): Promise<string[]> {
  const kept: string[] = [];
  for (const path of paths) {
    const folder = resolve(dirname(path));
    const isTable =
      basename(path) === 'life_records.csv' && !exportFolders.includes(folder) && !(await holdsResult(folder));
    if (isTable || !(await isExported(path))) kept.push(path);
  }
  return kept;
}

async function expandFolder(folder: string, excluded: readonly string[]) {
  const found = filesIn(folder).filter((path) => !excluded.includes(resolve(path)));
  const exportFolders = excluded.filter((path) => path !== resolve(folder));
  const files = await withoutExports(found, exportFolders);
  const tables = files.filter((path) => TABLE_EXTENSION.test(path));
  const others = files.filter((path) => !TABLE_EXTENSION.test(path));
  // A broken link may stand for a folder of logs, so it is kept, to be refused when it is read.
  const brokenLinks = others.filter((path) => !existsSync(path));
  const skipped = others.filter((path) => existsSync(path));
  await checkNoneUnread(folder, tables, skipped);
  return { tables: [...tables, ...brokenLinks], skipped };
}

async function expandPattern(pattern: string, excluded: readonly string[]): Promise<string[]> {
  const matches = await matchesOf(pattern);
  // A pattern that finds only exports is meant for them, as one for the records of several runs is.
  const others = await withoutExports(matches, excluded);
  return others.length > 0 ? others : matches;
}

/**
 * The files that a file, a folder or a pattern stands for, and those in its folders that are no tables.
 * @param excluded full paths of files that are no data, and of the folder that the run exports to
 */
export async function expand(argument: string, excluded: readonly string[]) {
  const isPattern = /[*?[{]/.test(argument) && !existsSync(argument);
  if (argument === '-' || (!isPattern && !isFolder(argument))) {
    return { files: [argument], folder: undefined, skipped: [] };
  }
  const files: string[] = [];
  const skipped: string[] = [];
  for (const match of isPattern ? await expandPattern(argument, excluded) : [argument]) {
    const found = isFolder(match) ? await expandFolder(match, excluded) : { tables: [match], skipped: [] };
    for (const path of found.tables) files.push(path);
    for (const path of found.skipped) skipped.push(path);
  }
  if (files.length === 0) throw refusal('no_files_found', { input: argument });
  return { files: files.sort(naturalOrder), folder: isPattern ? undefined : argument, skipped };
}
