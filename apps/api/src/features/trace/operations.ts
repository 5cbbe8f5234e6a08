import { Arg, Authorized, Ctx, ID, Int, Query, Resolver } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { AroundArg, excerptOf, SourceExcerpt } from './evidence-lines.ts';

@Resolver()
export class TraceOperationResolver {
  @Authorized('viewer')
  @Query(() => SourceExcerpt, {
    complexity: COST.wholeFile,
    description: 'Lines of a file that a dataset has imported.',
  })
  sourceExcerpt(
    @Arg('datasetId', () => ID, { description: 'The dataset, whose import says how the file is read.' })
    datasetId: string,
    @Arg('sha256', () => ID, { description: 'The file.' }) sha256: string,
    @Arg('line', () => Int, { description: 'From 1.' }) line: number,
    @AroundArg around: number,
    @Ctx() context: Context,
  ) {
    return excerptOf(context, { datasetId, sha256 }, line, around);
  }
}
