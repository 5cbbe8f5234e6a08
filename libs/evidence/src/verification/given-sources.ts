import type { Source } from '@motorlife/ingest';
import { message, type Message } from '@motorlife/messages';
import { fileSource, findInputs } from '@motorlife/runner';
import { sha256Of } from '../chain/sha256.ts';
import type { SourceFile } from '../replay/basis.ts';
import { isSameName } from '../trail/file-names.ts';

/**
 * Looks for a fit's source files among those that were given beside its bundle, and returns them by their hashes. A log
 * may have grown since the fit. A file that has the name of a `wanted` source, but other bytes, is reported.
 */
export async function givenSources(
  paths: readonly string[],
  sources: readonly SourceFile[],
  wanted: readonly SourceFile[],
  report: (problem: Message) => void,
): Promise<Map<string, Source>> {
  const found = new Map<string, Source>();
  if (paths.length === 0) return found;
  const { inputs } = await findInputs(paths);
  const unmatched = [];
  for (const input of inputs) {
    const hash = await sha256Of(input.source.open());
    if (sources.some(({ fileId }) => fileId === hash)) found.set(hash, input.source);
    else unmatched.push(input);
  }
  for (const { fileId, name, size } of wanted.filter((file) => !found.has(file.fileId))) {
    const namesakes = unmatched.filter(({ path }) => isSameName(path, name));
    for (const { path } of namesakes.filter(({ source }) => source.size > size)) {
      const start = fileSource(path, name, size);
      const hash = await sha256Of(start.open());
      if (hash === fileId) found.set(fileId, start);
    }
    if (namesakes[0] && !found.has(fileId))
      report(message('source_differs', { file: namesakes[0].path, sha256: fileId }));
  }
  return found;
}
