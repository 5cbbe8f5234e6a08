import DataLoader from 'dataloader';
import { and, desc, eq, gt, isNull, lte, or } from 'drizzle-orm';
import { Arg, Field, Int, ObjectType } from 'type-graphql';
import { refusalOf } from '../../platform/errors/faults.ts';
import { demand } from '../../platform/errors/input-checks.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { imports } from '../../schema/imports.ts';
import { sourceLines } from './source-lines.ts';

const MOST_AROUND = 50;

@ObjectType('SourceLine', { description: 'A line of a file. A row of a workbook comes as tab-separated text.' })
class SourceLine {
  @Field(() => Int, { description: 'From 1.' }) number!: number;
  @Field(() => String, { description: 'As it stands there, cut after 4,000 bytes.' }) text!: string;
}

@ObjectType('SourceExcerpt', { description: 'A line of a stored file, with those around it.' })
export class SourceExcerpt {
  @Field(() => [String], { description: "The headers of the file's columns." }) columns!: string[];
  @Field(() => String, { description: 'What stands between its cells.' }) delimiter!: string;
  @Field(() => [SourceLine], { description: 'In order.' }) lines!: SourceLine[];
}

export const AroundArg = Arg('around', () => Int, {
  defaultValue: 3,
  description: `How many lines before and after: 0 to ${MOST_AROUND}.`,
});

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
    return context.compute(sourceLines, { file, lines, around });
  }
  const own = loaders.get(context) ?? loaders.set(context, new Map()).get(context)!;
  const key = [datasetId, datasetVersion, sha256, around].join();
  return (own.get(key) ?? own.set(key, new DataLoader(load)).get(key)!).load(line);
}
