import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import nodePath, { basename, dirname, join, resolve } from 'node:path';
import { refusal } from '@motorlife/messages';
import { holdsResult, isExported } from './exported-files.ts';
import { readRefusal } from './file-source.ts';
import { naturalOrder } from './names.ts';
import { splitPattern } from './patterns.ts';
import { checkNoneUnread, TABLE_EXTENSION } from './unread-data.ts';

const HIDDEN = /^(\.|~\$|__MACOSX$|Thumbs\.db$|desktop\.ini$)/;

export function statOf(path: string) {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    throw readRefusal(path, error);
  }
}

const isFolder = (path: string): boolean => statOf(path)?.isDirectory() === true;

/**
 * The files in a folder and below it, without hidden files and Excel's lock files. A folder that links lead to twice is
 * entered once. No motor may be lost quietly, so it refuses a folder that cannot be read, and lists a broken link.
 * tinyglobby does none of these three.
 */
function filesIn(folder: string, entered: Set<string>): string[] {
  try {
    const real = realpathSync(folder);
    if (entered.has(real)) return [];
    entered.add(real);
    const names = readdirSync(folder).filter((name) => !HIDDEN.test(name));
    const paths = names.map((name) => join(folder, name));
    return paths.flatMap((path) => (isFolder(path) ? filesIn(path, entered) : [path]));
  } catch (error) {
    throw readRefusal(folder, error);
  }
}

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
  const found = filesIn(folder, new Set()).filter((path) => !excluded.includes(resolve(path)));
  const exportFolders = excluded.filter((path) => path !== resolve(folder));
  const files = await withoutExports(found, exportFolders);
  const tables = files.filter((path) => TABLE_EXTENSION.test(path));
  const skipped = files.filter((path) => !TABLE_EXTENSION.test(path));
  await checkNoneUnread(folder, tables, skipped);
  return { tables, skipped };
}

async function matchesOf(pattern: string, excluded: readonly string[]): Promise<string[]> {
  const { glob: find } = await import('tinyglobby');
  const isPlainFolder = (path: string) => existsSync(path) && isFolder(path);
  const { folder, glob } = splitPattern(pattern, nodePath, isPlainFolder);
  // Loggers write `M1.CSV` where people type `m*.csv`, and a pattern must find the same files on every system.
  const options = { cwd: folder, onlyFiles: false, expandDirectories: false, caseSensitiveMatch: false };
  const all = (await find(glob, options)).map((match) => join(folder, match));
  const matches = all.filter((path) => !HIDDEN.test(basename(path)) || basename(pattern).startsWith('.'));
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
  for (const match of isPattern ? await matchesOf(argument, excluded) : [argument]) {
    const found = isFolder(match) ? await expandFolder(match, excluded) : { tables: [match], skipped: [] };
    for (const path of found.tables) files.push(path);
    for (const path of found.skipped) skipped.push(path);
  }
  if (files.length === 0) throw refusal('no_files_found', { input: argument });
  return { files: files.sort(naturalOrder), folder: isPattern ? undefined : argument, skipped };
}
