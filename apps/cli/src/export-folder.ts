import { mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { refusal } from '@motorlife/messages';
import { systemReason } from '@motorlife/runner';
import type { Input } from '@motorlife/runner';

export interface OutputFile {
  readonly name: string;
  readonly content: string | Uint8Array | Iterable<string>;
}

/** Each file is written under another name and then renamed, so that it is there whole or not at all. */
export async function writeFiles(
  folder: string,
  files: readonly OutputFile[],
  inputs: readonly Input[],
): Promise<void> {
  const sources = new Set(inputs.map(({ path }) => resolve(path)));
  const clash = files.map(({ name }) => join(folder, name)).find((path) => sources.has(resolve(path)));
  if (clash !== undefined) throw refusal('would_overwrite_input', { file: clash });

  for (const { name, content } of files) {
    const [path, draft] = [join(folder, name), join(folder, `.${name}.${process.pid}.tmp`)];
    try {
      await mkdir(folder, { recursive: true });
      const file = await open(draft, 'w');
      try {
        await writeFile(file, content);
        await file.sync();
      } finally {
        await file.close();
      }
      await rename(draft, path);
    } catch (error) {
      await rm(draft, { force: true }).catch(() => undefined);
      throw refusal('cannot_write', { file: path, reason: systemReason(error) });
    }
  }
}

/** A folder name for each label that is valid on Windows too, stays inside the export, and differs from the others. */
export function folderNames(labels: readonly string[]): string[] {
  const taken = new Set(['summary.csv']);
  return labels.map((label) => {
    const safe = [...label.replace(/[\p{Cc}<>:"/\\|?*]/gu, '_')]
      .slice(0, 60)
      .join('')
      .replace(/^[. ]|[. ]$|^$/g, '_')
      .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$1_');
    let name = safe;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${safe}_${copy}`;
    taken.add(name.toLowerCase());
    return name;
  });
}
