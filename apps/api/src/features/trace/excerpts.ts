import { groupBy } from '@motorlife/domain';
import { and, desc, eq } from 'drizzle-orm';
import type { BatchRead, Scope } from '../../platform/access/scope.ts';
import { loadFirst } from '../../platform/access/selections.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { demand } from '../../platform/errors/input-checks.ts';
import { imports } from '../../schema/imports.ts';
import { heldIn } from '../datasets/held-imports.ts';
import { sourceLines } from './source-lines.ts';

export const MOST_AROUND = 50;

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
    lines.forEach((line, index) =>
      excerpts.set(
        line,
        found.then((all) => all[index]!),
      ),
    );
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
