import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import nodePath, { basename, dirname, join, resolve, sep } from 'node:path';
import { refusal } from '@motorlife/messages';
import { holdsResult, isExported } from './exported-files.ts';
import { readRefusal } from './file-source.ts';
import { naturalOrder, withoutExtension } from './names.ts';
import { splitPattern } from './patterns.ts';

const TABLE_EXTENSION = /\.((?:csv|tsv|tab|txt|dat|log|asc|lvm|gtd|xls[xm]?)(?:\.gz)?)$/i;
/** Archives, other spreadsheets, recorders' own formats, and logs that were rotated or packed in another way. */
const UNREAD_DATA =
  /\.(?:zip|7z|rar|tar|tgz|tar\.\w+|egg|alz|ods|xlsb|numbers|cell|mf4|mdf|tdms|mat|parquet|gbd|(?:csv|tsv|txt|dat|log)\.(?:\d+(?:\.gz)?|bz2|xz|zst))$/i;
const NO_USERS_FILE = /^(\.|~\$|__MACOSX$|Thumbs\.db$|desktop\.ini$)/;

export const slashed = (path: string): string => path.split(sep).join('/');

export function statOf(path: string) {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    throw readRefusal(path, error);
  }
}

const isFolder = (path: string): boolean => statOf(path)?.isDirectory() === true;

/** Hidden files and Excel's lock files are passed over, and a folder that links lead to twice is entered once. */
function filesIn(folder: string, entered: Set<string>): string[] {
  try {
    const real = realpathSync(folder);
    if (entered.has(real)) return [];
    entered.add(real);
    const names = readdirSync(folder).filter((name) => !NO_USERS_FILE.test(name));
    const paths = names.map((name) => join(folder, name));
    return paths.flatMap((path) => (isFolder(path) ? filesIn(path, entered) : [path]));
  } catch (error) {
    throw readRefusal(folder, error);
  }
}

/**
 * Results must not be read back as more motors. But what `records` exported is a life table to analyse, unless it lies
 * in the folder that this run exports to.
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

/** Refuses a folder in which motors may lie unread. A table of the same name beside a file is taken for its contents. */
function checkNoneUnread(folder: string, tables: readonly string[], skipped: readonly string[]): void {
  const converted = new Set(tables.flatMap((path) => [path, withoutExtension(path), dirname(path)]));
  const isConverted = (path: string) => converted.has(path.replace(/\.(?:tar\.\w+|[a-z\d]*[a-z]\d?)$/i, ''));
  const files = skipped.filter((path) => UNREAD_DATA.test(path) && !isConverted(path)).map(slashed);
  if (files.length === 0) return;
  const extensions = [...new Set(tables.map((path) => TABLE_EXTENSION.exec(path)![1]!.toLowerCase()))];
  const extension = extensions.length > 1 ? `{${extensions.join()}}` : (extensions[0] ?? 'csv');
  throw refusal('data_files_unread', { files, pattern: slashed(join(folder, '**', `*.${extension}`)) });
}

async function expandFolder(folder: string, excluded: readonly string[]) {
  const own = filesIn(folder, new Set()).filter((path) => !excluded.includes(resolve(path)));
  const files = await withoutExports(
    own,
    excluded.filter((path) => path !== resolve(folder)),
  );
  const tables = files.filter((path) => TABLE_EXTENSION.test(path));
  const skipped = files.filter((path) => !TABLE_EXTENSION.test(path));
  checkNoneUnread(folder, tables, skipped);
  return { tables, skipped };
}

async function matchesOf(pattern: string, excluded: readonly string[]): Promise<string[]> {
  const { glob: find } = await import('tinyglobby');
  const isPlainFolder = (path: string) => existsSync(path) && isFolder(path);
  const { folder, glob } = splitPattern(pattern, nodePath, isPlainFolder);
  const options = { cwd: folder, onlyFiles: false, expandDirectories: false, caseSensitiveMatch: sep === '/' };
  const all = (await find(glob, options)).map((match) => join(folder, match));
  const matches = all.filter((path) => !NO_USERS_FILE.test(basename(path)) || basename(pattern).startsWith('.'));
  // A pattern that finds nothing else is meant for exports, as one for the records of several is.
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
  const parts = [];
  for (const match of isPattern ? await matchesOf(argument, excluded) : [argument]) {
    parts.push(isFolder(match) ? await expandFolder(match, excluded) : { tables: [match], skipped: [] });
  }
  const files = parts.flatMap(({ tables }) => tables).sort(naturalOrder);
  if (files.length === 0) throw refusal('no_files_found', { input: argument });
  return { files, folder: isPattern ? undefined : argument, skipped: parts.flatMap(({ skipped }) => skipped) };
}
