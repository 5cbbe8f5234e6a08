import { groupBy, parseSettings } from '@motorlife/domain';
import type { TrailImport } from '@motorlife/evidence';
import { hashing, openEvents, openTable } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';
import { and, desc, eq } from 'drizzle-orm';
import type { BatchRead, Scope } from '../../platform/access/scope.ts';
import { loadFirst } from '../../platform/access/selections.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { demand } from '../../platform/errors/input-checks.ts';
import type { Tools } from '../../platform/threads/task.ts';
import { imports } from '../../schema/imports.ts';
import { heldIn, storedFileOf } from '../datasets/held-imports.ts';

export const MOST_AROUND = 50;

interface LinesOfFile {
  readonly file: TrailImport;
  readonly lines: readonly number[];
  readonly around: number;
}

/** A task: for each of some lines of an imported file, that line and those around it. One pass also checks its hash. */
export async function sourceLines({ file, lines, around }: LinesOfFile, { store }: Tools) {
  const source = store.source(storedFileOf(file));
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

export interface FileInDataset {
  readonly datasetId: string;
  /** The same bytes may have been read in another way since. By default the latest way is taken. */
  readonly datasetVersion?: number;
  readonly sha256: string;
}

interface WantedLine extends FileInDataset {
  readonly line: number;
  readonly around: number;
}

async function excerptsOfFile(scope: Scope, wanted: readonly WantedLine[]): Promise<object[]> {
  const { datasetId, datasetVersion, sha256, around } = wanted[0]!;
  const isHeld = datasetVersion === undefined ? eq(imports.datasetId, datasetId) : heldIn(datasetId, datasetVersion);
  const file = await loadFirst(scope, imports, {
    where: and(isHeld, eq(imports.fileId, sha256)),
    orderBy: [desc(imports.addedIn)],
  });
  if (!file) throw refusalOf('sha256', 'not_found', { type: 'File', id: sha256 });
  return scope.compute(sourceLines, { file, lines: wanted.map(({ line }) => line), around });
}

/** The lines of one file are found in one pass. A file that cannot be read fails its own lines alone. */
const readExcerpts: BatchRead<WantedLine, Promise<object>> = async (scope, wanted) => {
  const byFile = groupBy(wanted, ({ datasetId, datasetVersion, sha256, around }) =>
    [datasetId, datasetVersion, sha256, around].join(),
  );
  const excerpts = new Map<WantedLine, Promise<object>>();
  for (const lines of byFile.values()) {
    const found = excerptsOfFile(scope, lines);
    for (const [index, line] of lines.entries()) {
      const excerpt = found.then((all) => all[index]!);
      excerpts.set(line, excerpt);
    }
  }
  return wanted.map((line) => excerpts.get(line)!);
};

export function excerptOf(
  scope: Scope,
  { datasetId, datasetVersion, sha256 }: FileInDataset,
  line: number,
  around: number,
) {
  demand(line >= 1, 'line', line, '1, 2, 3, …');
  demand(around >= 0 && around <= MOST_AROUND, 'around', around, `0 … ${MOST_AROUND}`);
  return scope.load(readExcerpts, { datasetId, datasetVersion, sha256, line, around });
}
