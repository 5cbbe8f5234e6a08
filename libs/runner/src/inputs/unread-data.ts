import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError, refusal } from '@motorlife/messages';
import { slashed, startOfFile } from './file-source.ts';
import { withoutExtension } from './names.ts';

/** The files of a folder that are read. */
export const TABLE_EXTENSION = /\.((?:csv|tsv|tab|txt|dat|log|asc|lvm|gtd|xls[xm]?)(?:\.gz)?)$/i;
/** Archives, other spreadsheets, recorders' own formats, and logs that were rotated or packed in another way. */
const UNREAD_DATA =
  /\.(?:zip|7z|rar|gz|tar|tgz|tar\.\w+|egg|alz|ods|xlsb|prn|numbers|cell|mf4|mdf|tdms|mat|parquet|gbd|(?:csv|tsv|txt|dat|log)\.(?:\d+|bz2|xz|zst))$/i;
/** Their first line says nothing: a Word file, for one, begins as a workbook does. */
const PACKED = /\.(?:gz|xls[xm]?)$/i;

/** It is empty for a pipe, a broken link or a file that may not be read. */
async function firstLineOf(path: string): Promise<string> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return '';
  try {
    const start = await startOfFile(path);
    return start.trim().split(/[\r\n]/)[0]!;
  } catch (error) {
    if (error instanceof InputError) return '';
    throw error;
  }
}

/** The files that begin with the same line as one of the tables, as a logger's `bench.001` does beside its `rig.csv`. */
async function beginningAsTables(files: readonly string[], tables: readonly string[]): Promise<Set<string>> {
  const found = new Set<string>();
  if (files.length === 0) return found;
  const lines = new Set<string>();
  for (const table of tables) if (!PACKED.test(table)) lines.add(await firstLineOf(table));
  lines.delete('');
  for (const file of files) if (lines.has(await firstLineOf(file))) found.add(file);
  return found;
}

/** Refuses a folder in which motors may lie unread. A file with a table of the same name beside it counts as converted. */
export async function checkNoneUnread(
  folder: string,
  tables: readonly string[],
  skipped: readonly string[],
): Promise<void> {
  const converted = new Set(tables.flatMap((path) => [path, withoutExtension(path), dirname(path)]));
  const isConverted = (path: string) => converted.has(path.replace(/(?:\.(?:tar\.\w+|[a-z\d]*[a-z]\d?)|~)$/i, ''));
  const others = skipped.filter((path) => !isConverted(path));
  const likeTables = await beginningAsTables(others, tables);
  const files = others.filter((path) => UNREAD_DATA.test(path) || likeTables.has(path)).map(slashed);
  if (files.length === 0) return;
  const extensions = [...new Set(tables.map((path) => TABLE_EXTENSION.exec(path)![1]!.toLowerCase()))];
  const extension = extensions.length > 1 ? `{${extensions.join()}}` : (extensions[0] ?? 'csv');
  throw refusal('data_files_unread', { files, pattern: slashed(join(folder, '**', `*.${extension}`)) });
}
