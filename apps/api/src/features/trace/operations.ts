import type { Context } from '../../platform/graphql/context.ts';
import { arg, COST, Ctx, ID, Int, operations, query } from '../../platform/graphql/declare.ts';
import { aroundArg, excerptOf, SourceExcerpt } from './evidence-lines.ts';

@operations
export class TraceOperations {
  @query('viewer', () => SourceExcerpt, 'Lines of a file that a dataset has imported.', COST.wholeFile)
  sourceExcerpt(
    @arg('datasetId', () => ID, 'The dataset, whose import says how the file is read.') datasetId: string,
    @arg('sha256', () => ID, 'The file.') sha256: string,
    @arg('line', () => Int, 'From 1.') line: number,
    @aroundArg around: number,
    @Ctx() context: Context,
  ) {
    return excerptOf(context, { datasetId, sha256 }, line, around);
  }
}
