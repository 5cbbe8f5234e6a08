import { parseSettings } from '@motorlife/domain';
import type { TrailImport } from '@motorlife/evidence';
import { hashing, openEvents, openTable } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';
import type { Tools } from '../../platform/threads/task.ts';

interface Wanted {
  readonly file: TrailImport;
  readonly lines: readonly number[];
  readonly around: number;
}

/** A task: for each of some lines of an imported file, that line and those around it. One pass also checks its hash. */
export async function sourceLines({ file, lines, around }: Wanted, { store }: Tools) {
  const source = store.source({ id: file.fileId, name: file.name, size: file.size });
  const settings = parseSettings({ ...file.reading });
  const table =
    file.kind === 'events' ? await openEvents(source, settings) : await openTable(source, settings, { mostRows: 0 });
  const spans = lines.map((line) => Array.from({ length: 2 * around + 1 }, (_, step) => line - around + step));
  const { tap, digest } = hashing();
  const { delimiter, texts } = await table.reader.linesAt(spans.flat(), tap);
  if (digest() !== file.fileId) throw refusal('stored_file_damaged', { id: file.fileId });
  return spans.map((span) => ({
    columns: table.layout.names,
    delimiter,
    lines: span.flatMap((number) => (texts.has(number) ? { number, text: texts.get(number)! } : [])),
  }));
}
