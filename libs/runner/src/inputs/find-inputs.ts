import { createReadStream, createWriteStream, mkdtempSync, readdirSync, realpathSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve, sep } from 'node:path';
import type { Source } from '@motorlife/ingest';
import { message, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { fileSource, readRefusal } from './file-source.ts';
import { labelsOf, naturalOrder, shortestNames } from './names.ts';

/** A file to read. */
export interface Input {
  /** Named by the end of its path, so that a result does not depend on the folder that it was made in. */
  readonly source: Source;
  /** As it was given, with `/` between folders. `motor_pattern` is tried on it. */
  readonly path: string;
  /** Its name as a motor, a design or an item of a batch. */
  readonly label: string;
  /** The folder that it was found in, if one was given. */
  readonly folder?: string | undefined;
}

export interface FoundInputs {
  readonly inputs: readonly Input[];
  readonly warnings: readonly Message[];
  /** Removes the copy of standard input. */
  dispose(): void;
}

const TABLE_EXTENSION = /\.(csv|tsv|tab|txt|dat|log|asc|lvm|gtd|xls[xm]?)(\.gz)?$/i;
const EXPORTED =
  /^(weibull_params|reliability_table|prediction|life_records|summary|results|report|probability_plot)\./;
const slashed = (path: string): string => path.split(sep).join('/');

function statOf(path: string) {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    throw readRefusal(path, error);
  }
}

/** Hidden files, Excel's lock files and earlier exports are passed over, and a folder that links lead to twice is entered once. */
function filesIn(folder: string, entered: Set<string>): string[] {
  try {
    const real = realpathSync(folder);
    if (entered.has(real)) return [];
    entered.add(real);
    const names = readdirSync(folder);
    const exported = names.includes('weibull_params.json') ? EXPORTED : /^$/;
    const paths = names
      .filter((name) => !exported.test(name))
      .filter((name) => !/^(\.|~\$|__MACOSX$|Thumbs\.db$|desktop\.ini$)/.test(name))
      .map((name) => join(folder, name));
    return paths.flatMap((path) => (statOf(path)?.isDirectory() ? filesIn(path, entered) : [path]));
  } catch (error) {
    throw readRefusal(folder, error);
  }
}

async function expand(argument: string, excluded: readonly string[], skipped: string[]) {
  const stats = argument === '-' ? undefined : statOf(argument);
  const isPattern = stats === undefined && /[*?[{]/.test(argument);
  if (!isPattern && !stats?.isDirectory()) return [{ path: argument, folder: undefined }];
  const matches = isPattern
    ? await (
        await import('tinyglobby')
      ).glob(slashed(argument).replace(/[()]/g, '\\$&'), { onlyFiles: false, expandDirectories: false })
    : [argument];
  const found = matches.flatMap((match) => {
    if (!statOf(match)?.isDirectory()) return [match];
    // An export folder inside the input folder holds results, which must not be read back as more motors.
    const inside = excluded.filter((path) => statOf(path)?.isDirectory() && resolve(path) !== resolve(match));
    const all = filesIn(match, new Set(inside.map((path) => realpathSync(path))));
    skipped.push(
      ...all.filter((path) => !TABLE_EXTENSION.test(path) && !excluded.some((one) => resolve(one) === resolve(path))),
    );
    return all.filter((path) => TABLE_EXTENSION.test(path));
  });
  if (found.length === 0) throw refusal('no_files_found', { input: argument });
  return found.sort(naturalOrder).map((path) => ({ path, folder: isPattern ? undefined : argument }));
}

/**
 * Expands files, folders, patterns and `-`. A file that is named twice is read once. One that is missing is refused
 * when it is read, so that a batch goes on past it.
 * @param excluded files and folders that are no data even if they lie among it, such as the events
 */
export async function findInputs(given: readonly string[], excluded: readonly string[] = []): Promise<FoundInputs> {
  const skipped: string[] = [];
  const found = new Map<string, { path: string; folder: string | undefined }>();
  const others = new Set(excluded.map((path) => resolve(path)));
  for (const argument of given) {
    for (const file of await expand(argument, excluded, skipped)) {
      const full = file.path === '-' ? 'stdin' : resolve(file.path);
      if (!found.has(full) && !others.has(full)) found.set(full, file);
    }
  }
  if (found.size === 0) throw refusal('no_files_found', { input: given.join(' ') });

  let spool: string | undefined;
  const fullPaths = [...found.keys()].map((path) => slashed(path).normalize('NFC'));
  const [names, labels] = [shortestNames(fullPaths), labelsOf(fullPaths)];
  const inputs: Input[] = [];
  for (const [index, { path, folder }] of [...found.values()].entries()) {
    let readable = path;
    if (path === '-' || statOf(path)?.isFile() === false) {
      // A pipe can be read once only, and a log may need a second pass.
      const { pipeline } = await import('node:stream/promises');
      readable = join((spool ??= mkdtempSync(join(tmpdir(), 'motorlife-'))), String(index));
      await pipeline(path === '-' ? process.stdin : createReadStream(path), createWriteStream(readable));
    }
    const source = fileSource(readable, names[index]!, statOf(readable)?.size ?? 0);
    inputs.push({ source, path: slashed(path).normalize('NFC'), label: labels[index]!, folder });
  }
  return {
    inputs,
    warnings: skipped.length > 0 ? [message('files_skipped', { files: skipped.map(slashed) })] : [],
    dispose: () => spool && rmSync(spool, { recursive: true, force: true }),
  };
}
