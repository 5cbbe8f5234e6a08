import { createHash } from 'node:crypto';
import { createReadStream, existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseSettings } from '@motorlife/domain';
import { memorySource, openTable } from '@motorlife/ingest';
import { InputError } from '@motorlife/messages';
import { readRefusal, startOfFile } from './file-source.ts';

// Recognises the files that an export wrote. Names are not enough, since users have a summary.csv of their own.

/** The file that lists a folder's exported files, with a line for each in the form of `sha256sum`. */
export const EXPORT_LIST = '.motorlife-export';

export interface ListedFile {
  readonly name: string;
  readonly sha256: string;
}

export function listedIn(folder: string): ListedFile[] {
  const list = join(folder, EXPORT_LIST);
  const lines = existsSync(list) ? readFileSync(list, 'utf8').matchAll(/^([\da-f]{64}) {2}(.+)$/gm) : [];
  return [...lines].map(([, sha256, name]) => ({ name: name!, sha256: sha256! }));
}

export const listText = (files: readonly ListedFile[]): string =>
  files.map(({ name, sha256 }) => `${sha256}  ${name}\n`).join('');

export async function sha256Of(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const piece of createReadStream(path)) hash.update(piece as Buffer);
  return hash.digest('hex');
}

export const EXPORTED_RESULT = 'weibull_params.json';
const MOST_WORKBOOK_BYTES = 64 * 1024 * 1024;
/** How each exported text begins. */
const STARTS: ReadonlyMap<string, RegExp> = new Map([
  [EXPORTED_RESULT, /^\{\n {2}"format": 1,\n/],
  ['reliability_table.csv', /^\ufefftime,reliability,reliability_lower,reliability_upper,failure_probability,/],
  ['prediction.csv', /^\ufeffmotor,age,horizon,reliability,reliability_lower,reliability_upper,/],
  ['life_records.csv', /^\ufeffmotor,time,status,start,count,mode,time_unit,temperature_c,file,sha256,line,/],
  ['exposure.csv', /^\ufeffmotor,stresses,hours,cycle_range,cycles\b/],
  ['summary.csv', /^\ufefflabel,units,failures,suspensions,time_unit,shape,shape_lower,/],
  ['probability_plot.svg', /^<\?xml [^>]*>\n<svg [^>]* class="marks"/],
  ['report.html', /^<!doctype html>\n<html lang="\w+">\n[^]*<link rel="icon" href="data:,">/],
]);
const WORKBOOK = 'results.xlsx';
export const EXPORTED_NAMES: readonly string[] = [...STARTS.keys(), WORKBOOK];
/** `records` and a batch write these with no result beside them. */
const WRITTEN_ALONE = [EXPORTED_RESULT, 'life_records.csv', 'summary.csv'];

/** A spreadsheet program adds document properties when it saves a workbook, which may then hold the user's own work. */
async function isExportedWorkbook(path: string): Promise<boolean> {
  if (statSync(path).size > MOST_WORKBOOK_BYTES) return false;
  const bytes = readFileSync(path);
  if (bytes.includes('docProps/')) return false;
  try {
    const { columns } = await openTable(memorySource(path, bytes), parseSettings({ sheet: '1' }));
    return columns
      .map(({ header }) => header)
      .join()
      .startsWith('label,quantity,estimate,lower,upper,');
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Judges by content a file that no list names, as in a folder that release 0.1.0 wrote or that was copied without its hidden files. */
async function looksExported(path: string): Promise<boolean> {
  const name = basename(path);
  if (!EXPORTED_NAMES.includes(name)) return false;
  if (!WRITTEN_ALONE.includes(name) && !(await holdsResult(dirname(path)))) return false;
  const start = STARTS.get(name);
  return start === undefined ? isExportedWorkbook(path) : start.test(await startOfFile(path));
}

/** Whether a file is as an export left it. */
export async function isExported(path: string): Promise<boolean> {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
    const listed = listedIn(dirname(path)).filter(({ name }) => name === basename(path));
    if (listed.length === 0) return await looksExported(path);
    return listed.map(({ sha256 }) => sha256).includes(await sha256Of(path));
  } catch (error) {
    throw readRefusal(path, error);
  }
}

/** Whether an analysis was exported to a folder. */
export const holdsResult = (folder: string): Promise<boolean> => isExported(join(folder, EXPORTED_RESULT));
