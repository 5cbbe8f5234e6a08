import { createReadStream, createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Source } from '@motorlife/ingest';
import { message, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { expand, statOf } from './expand.ts';
import { fileSource, slashed } from './file-source.ts';
import { labelsOf, shortestNames } from './names.ts';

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

export interface FoundInputs {
  readonly inputs: readonly Input[];
  readonly warnings: readonly Message[];
  /** Removes the copy of standard input. */
  dispose(): void;
}

/**
 * Expands files, folders, patterns and `-`. A file that is named twice is read once. One that is missing is refused
 * when it is read, so that a batch goes on past it.
 * @param excluded files that are no data even if they lie among it, such as the events, and the folder of `--export`
 */
export async function findInputs(given: readonly string[], excluded: readonly string[] = []): Promise<FoundInputs> {
  const skipped = new Set<string>();
  const found = new Map<string, Pick<Input, 'path' | 'folder' | 'otherFolder'>>();
  const others = excluded.map((path) => resolve(path));
  for (const argument of given) {
    const { files, folder, ...passed } = await expand(argument, others);
    for (const path of passed.skipped) skipped.add(slashed(path));
    for (const path of files) {
      const full = path === '-' ? 'stdin' : resolve(path);
      const earlier = found.get(full);
      if (others.includes(full)) continue;
      found.set(full, earlier ? { ...earlier, otherFolder: earlier.otherFolder ?? folder } : { path, folder });
    }
  }
  if (found.size === 0) throw refusal('no_files_found', { input: given.join(' ') });

  let spool: string | undefined;
  const fullPaths = [...found.keys()].map((path) => slashed(path).normalize('NFC'));
  const [names, labels] = [shortestNames(fullPaths), labelsOf(fullPaths)];
  const inputs: Input[] = [];
  for (const [index, { path, ...folders }] of [...found.values()].entries()) {
    let readable = path;
    if (path === '-' || statOf(path)?.isFile() === false) {
      // A pipe can be read once only, and a log may need a second pass.
      const { pipeline } = await import('node:stream/promises');
      readable = join((spool ??= mkdtempSync(join(tmpdir(), 'motorlife-'))), String(index));
      await pipeline(path === '-' ? process.stdin : createReadStream(path), createWriteStream(readable));
    }
    const source = fileSource(readable, names[index]!, statOf(readable)?.size ?? 0);
    inputs.push({ source, path: slashed(path).normalize('NFC'), label: labels[index]!, ...folders });
  }
  return {
    inputs,
    warnings: skipped.size > 0 ? [message('files_skipped', { files: [...skipped] })] : [],
    dispose: () => spool && rmSync(spool, { recursive: true, force: true }),
  };
}
