import DataLoader from 'dataloader';
import { and, desc, eq, gt, isNull, lte, or } from 'drizzle-orm';
import { refusalOf } from '../../platform/errors/faults.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { arg, field, Int, objectType } from '../../platform/graphql/declare.ts';
import { demand } from '../../platform/errors/input-checks.ts';
import { imports } from '../../schema/imports.ts';

const MOST_AROUND = 50;

@objectType('SourceLine', 'A line of a file. A row of a workbook comes as tab-separated text.')
class SourceLine {
  @field(() => Int, 'From 1.') number!: number;
  @field(() => String, 'As it stands there, cut after 4,000 bytes.') text!: string;
}

@objectType('SourceExcerpt', 'A line of a stored file, with those around it.')
export class SourceExcerpt {
  @field(() => [String], "The headers of the file's columns.") columns!: string[];
  @field(() => String, 'What stands between its cells.') delimiter!: string;
  @field(() => [SourceLine], 'In order.') lines!: SourceLine[];
}

export const aroundArg = arg('around', () => Int, `How many lines before and after: 0 to ${MOST_AROUND}.`, 3);

/** The imports that count in one version of a dataset. */
export const heldIn = (datasetId: string, version: number) =>
  and(
    eq(imports.datasetId, datasetId),
    lte(imports.addedIn, version),
    or(isNull(imports.retiredIn), gt(imports.retiredIn, version)),
  );

export interface FileInDataset {
  readonly datasetId: string;
  /** The same bytes may have been read in another way since. By default the latest way is taken. */
  readonly datasetVersion?: number;
  readonly sha256: string;
}

const loaders = new WeakMap<Context, Map<string, DataLoader<number, object>>>();

/** The lines that one request wants of one file are found in one pass. */
export function excerptOf(
  context: Context,
  { datasetId, datasetVersion, sha256 }: FileInDataset,
  line: number,
  around: number,
) {
  demand(line >= 1, 'line', line, '1, 2, 3, …');
  demand(around >= 0 && around <= MOST_AROUND, 'around', around, `0 … ${MOST_AROUND}`);
  async function load(lines: readonly number[]) {
    const isHeld = datasetVersion === undefined ? eq(imports.datasetId, datasetId) : heldIn(datasetId, datasetVersion);
    const [file] = await context.sql
      .select()
      .from(imports)
      .where(and(isHeld, eq(imports.fileId, sha256)))
      .orderBy(desc(imports.addedIn))
      .limit(1);
    if (!file) throw refusalOf('sha256', 'not_found', { type: 'File', id: sha256 });
    return context.compute('sourceLines', { file, lines, around });
  }
  const own = loaders.get(context) ?? loaders.set(context, new Map()).get(context)!;
  const key = [datasetId, datasetVersion, sha256, around].join();
  return (own.get(key) ?? own.set(key, new DataLoader(load)).get(key)!).load(line);
}
