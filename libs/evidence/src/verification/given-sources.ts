import type { Source } from '@motorlife/ingest';
import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { fileSource, findInputs } from '@motorlife/runner';
import { sha256Of } from '../chain/sha256.ts';
import { isSameName } from '../trail/file-names.ts';
import type { HeldFile } from '../trail/rows.ts';

/**
 * Those of a fit's source files that were handed over beside its bundle, by their hashes. A log may have grown since.
 * One that has the name of a source that is still `wanted`, and other bytes, is reported.
 */
export async function givenSources(
  paths: readonly string[],
  held: readonly HeldFile[],
  wanted: readonly HeldFile[],
  report: (problem: Message) => void,
) {
  const found = new Map<string, Source>();
  const strangers = [];
  for (const input of paths.length > 0 ? (await findInputs(paths)).inputs : []) {
    const hash = await sha256Of(input.source.open());
    if (held.some(({ fileId }) => fileId === hash)) found.set(hash, input.source);
    else strangers.push(input);
  }
  for (const { fileId, name, size } of wanted.filter((file) => !found.has(file.fileId))) {
    const namesakes = strangers.filter(({ path }) => isSameName(path, name));
    for (const { path } of namesakes.filter(({ source }) => source.size > size)) {
      const start = fileSource(path, name, size);
      if ((await sha256Of(start.open())) === fileId) found.set(fileId, start);
    }
    if (namesakes[0] && !found.has(fileId))
      report(message('source_differs', { file: namesakes[0].path, sha256: fileId }));
  }
  return found;
}
