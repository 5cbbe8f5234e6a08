import { existsSync, renameSync, statSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { ExportedFile } from '@motorlife/export';
import { refusal } from '@motorlife/messages';
import {
  Drafts,
  EXPORT_LIST,
  EXPORTED_NAMES,
  EXPORTED_RESULT,
  isExported,
  listedIn,
  listText,
  sha256Of,
  systemReason,
  type Input,
} from '@motorlife/runner';

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
const cannotWrite = (file: string, error: unknown) => refusal('cannot_write', { file, reason: systemReason(error) });

/** Refuses to write these files if one would take the place of anything but an earlier export. */
export async function checkReplaceable(paths: readonly string[], inputs: readonly Input[]): Promise<void> {
  const sources = new Set(inputs.map(({ path }) => resolve(path)));
  for (const file of paths) {
    if (sources.has(resolve(file))) throw refusal('would_overwrite_input', { file });
    if (isFile(file) && !(await isExported(file))) throw refusal('would_overwrite_file', { file });
  }
}

/** The files of an earlier export that give way to these. An analysis takes the place of all that another one wrote. */
async function outgoingNames(folder: string, names: readonly string[], inputs: readonly Input[]): Promise<string[]> {
  const outgoing = names.filter((name) => isFile(join(folder, name)));
  if (!outgoing.includes(EXPORTED_RESULT)) return outgoing;
  for (const name of EXPORTED_NAMES.filter((other) => !names.includes(other))) {
    const file = resolve(folder, name);
    if ((await isExported(file)) && !inputs.some(({ path }) => resolve(path) === file)) outgoing.push(name);
  }
  // In a folder that has no list, the others are recognised only beside the result.
  return [...outgoing.filter((name) => name !== EXPORTED_RESULT), EXPORTED_RESULT];
}

interface Move {
  readonly from: string;
  readonly to: string;
  /** The one of the two that an error is reported for. */
  readonly file: string;
}

interface DraftedFile {
  readonly name: string;
  readonly sha256: string;
  readonly move: Move;
}

/** Makes all the moves, or none. It never pauses, so a signal is handled before the first or after the last. */
function moveAll(moves: readonly Move[]): void {
  for (const [index, { from, to, file }] of moves.entries()) {
    try {
      renameSync(from, to);
    } catch (error) {
      for (const made of moves.slice(0, index).reverse()) renameSync(made.to, made.from);
      throw cannotWrite(file, error);
    }
  }
}

/**
 * The files of one run, in one folder or in several. They are written as drafts, and `publish` moves every earlier file
 * away before it names a new one. So not even a kill leaves the files of two analyses side by side.
 */
export class Export {
  private readonly drafts = new Drafts();
  private readonly folders = new Map<string, DraftedFile[]>();

  constructor(private readonly inputs: readonly Input[]) {}

  async add(folder: string, files: readonly ExportedFile[]): Promise<void> {
    await mkdir(folder, { recursive: true }).catch((error: unknown) =>
      Promise.reject(cannotWrite(join(folder, files[0]!.name), error)),
    );
    const drafted: DraftedFile[] = [];
    for (const file of files) {
      const move = await this.draft(folder, file);
      drafted.push({ name: file.name, sha256: await sha256Of(move.from), move });
    }
    this.folders.set(folder, drafted);
  }

  /** What is in the folders is looked at only now, since their user may have changed it during a long batch. */
  async publish(): Promise<void> {
    const outgoing: Move[] = [];
    const incoming: Move[] = [];
    for (const [folder, drafted] of this.folders) {
      const names = drafted.map(({ name }) => name);
      const paths = names.map((name) => join(folder, name));
      await checkReplaceable(paths, this.inputs);
      const replaced = await outgoingNames(folder, names, this.inputs);
      const kept = listedIn(folder).filter(({ name }) => !names.includes(name) && !replaced.includes(name));
      // A file is listed for as long as it is there, so that the next export may replace it.
      const list = await this.draft(folder, { name: EXPORT_LIST, content: listText([...kept, ...drafted]) });
      incoming.push(list, ...drafted.map(({ move }) => move));
      for (const file of [...replaced, EXPORT_LIST].map((name) => join(folder, name)).filter(isFile))
        outgoing.push({ from: file, to: await this.drafts.pathIn(folder), file });
    }
    moveAll([...outgoing, ...incoming]);
  }

  /** Removes what was not published, or else what it replaced. */
  dispose(): void {
    this.drafts.dispose();
  }

  private async draft(folder: string, { name, content }: ExportedFile): Promise<Move> {
    const file = join(folder, name);
    const draft = await this.drafts.pathIn(folder);
    await writeFile(draft, content, { flush: true }).catch((error: unknown) =>
      Promise.reject(cannotWrite(file, error)),
    );
    return { from: draft, to: file, file };
  }
}

/** Exports to one folder. */
export async function writeFiles(
  folder: string,
  files: readonly ExportedFile[],
  inputs: readonly Input[],
): Promise<void> {
  const exported = new Export(inputs);
  try {
    await exported.add(folder, files);
    await exported.publish();
  } finally {
    exported.dispose();
  }
}
