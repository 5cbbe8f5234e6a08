import { createReadStream, createWriteStream, existsSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import type { Source } from '@motorlife/ingest';
import { message, refusal } from '@motorlife/messages';
import { Drafts } from '../run/drafts.ts';
import { expand } from './expand.ts';
import { fileSource, slashed } from './file-source.ts';
import { labelsOf, shortestNames } from './names.ts';
import { statOf } from './walk.ts';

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
  /** Another of the given folders that holds it too. */
  readonly otherFolder?: string | undefined;
}

/** A path as names and patterns see it: with `/` between folders, and Korean composed, which macOS does not do. */
const portable = (path: string): string => slashed(path).normalize('NFC');

const fullPathOf = (path: string): string => (path === '-' ? 'stdin' : resolve(path));

/** Equal for all the paths by which links to folders lead to one file. */
function identityOf(path: string): string {
  return existsSync(path) ? join(realpathSync(dirname(path)), basename(path)) : fullPathOf(path);
}

/** The files that the arguments stand for, each once. */
async function expandAll(args: readonly string[], excluded: readonly string[]) {
  const found = new Map<string, Pick<Input, 'path' | 'folder' | 'otherFolder'>>();
  const skipped = new Set<string>();
  for (const argument of args) {
    const expanded = await expand(argument, excluded);
    const { folder } = expanded;
    for (const path of expanded.skipped) skipped.add(slashed(path));
    for (const path of expanded.files) {
      if (excluded.includes(fullPathOf(path))) continue;
      const identity = identityOf(path);
      const earlier = found.get(identity);
      found.set(identity, earlier ? { ...earlier, otherFolder: earlier.otherFolder ?? folder } : { path, folder });
    }
  }
  if (found.size === 0) throw refusal('no_files_found', { input: args.join(' ') });
  return { found: [...found.values()], skipped: [...skipped] };
}

/**
 * Expands files, folders, patterns and `-`. A file that is named twice is read once. One that is missing is refused
 * when it is read, so that a batch goes on past it.
 * @param excluded files that are no data even if they lie among it, such as the events, and the folder of `--export`
 */
export async function findInputs(args: readonly string[], excluded: readonly string[] = []) {
  const excludedPaths = excluded.map((path) => resolve(path));
  const { found, skipped } = await expandAll(args, excludedPaths);
  const fullPaths = found.map(({ path }) => portable(fullPathOf(path)));
  const names = shortestNames(fullPaths);
  const labels = labelsOf(fullPaths);
  const inputs: Input[] = [];
  const copies = new Drafts();
  for (const [index, { path, ...folders }] of found.entries()) {
    let readable = path;
    if (path === '-' || statOf(path)?.isFile() === false) {
      // A pipe can be read once only, and a log may need a second pass.
      const { pipeline } = await import('node:stream/promises');
      readable = await copies.pathIn(tmpdir());
      const copy = createWriteStream(readable, { flags: 'wx', mode: 0o600 });
      await pipeline(path === '-' ? process.stdin : createReadStream(path), copy);
    }
    const source = fileSource(readable, names[index]!, statOf(readable)?.size ?? 0);
    inputs.push({ source, path: portable(path), label: labels[index]!, ...folders });
  }
  return {
    inputs,
    warnings: skipped.length > 0 ? [message('files_skipped', { files: skipped })] : [],
    /** Removes the copies of pipes and standard input. */
    dispose: () => copies.dispose(),
  };
}
