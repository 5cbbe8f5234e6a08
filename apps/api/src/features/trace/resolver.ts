import type { TracedAmendment } from '@motorlife/evidence';
import { amendmentText } from '@motorlife/export';
import { GraphQLDateTimeISO } from 'graphql-scalars';
import { Arg, Args, Authorized, Ctx, FieldResolver, ID, Int, Query, Resolver, Root } from 'type-graphql';
import { PageArgs, pageCost, pageCostPlus } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import type { FitRow } from '../../schema/fits.ts';
import { checkpointOf } from '../audit/service.ts';
import { Evidence } from '../fits/trace-types.ts';
import { Fit } from '../fits/types.ts';
import { listImportsHeld } from '../imports/service.ts';
import { ImportConnection } from '../imports/types.ts';
import { excerptOf, MOST_AROUND, type FileInDataset } from './excerpts.ts';
import { listAmendments, reproduceFit } from './service.ts';
import { Amendment, AmendmentConnection, FitTrace, ReproductionType, SourceExcerpt } from './types.ts';

const AroundArg = Arg('around', () => Int, {
  defaultValue: 3,
  description: `How many lines before and after: 0 to ${MOST_AROUND}.`,
});

@Resolver(() => Evidence)
export class ExcerptResolver {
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
    @Ctx() { scope }: Context,
  ) {
    return excerptOf(scope, { datasetId, sha256 }, line, around);
  }

  @FieldResolver(() => SourceExcerpt, {
    nullable: true,
    complexity: COST.lines,
    description: 'The line as the stored file has it, with those around it.',
  })
  excerpt(
    @Root() evidence: FileInDataset & { line: number | null },
    @AroundArg around: number,
    @Ctx() { scope }: Context,
  ) {
    return evidence.line && excerptOf(scope, evidence, evidence.line, around);
  }
}

@Resolver(() => Fit)
export class FitReproductionResolver {
  @FieldResolver(() => FitTrace, {
    description: 'Who made it, from which files, and what people had done to its data.',
  })
  trace(@Root() fit: FitRow) {
    return fit;
  }

  @FieldResolver(() => ReproductionType, {
    complexity: COST.wholeFile,
    description: 'Makes it again from the stored files, past every cache.',
  })
  reproduction(@Root() fit: FitRow, @Ctx() { scope }: Context) {
    return reproduceFit(scope, fit);
  }
}

@Resolver(() => FitTrace)
export class FitTraceResolver {
  @FieldResolver(() => String, {
    nullable: true,
    complexity: 5,
    description: "`SEQUENCE:HASH` of the fit's own entry, as its report prints it. Null if that is lost.",
  })
  checkpoint(@Root() { id }: FitRow, @Ctx() { scope }: Context) {
    return checkpointOf(scope, `fit:${id}`);
  }

  @FieldResolver(() => ImportConnection, {
    complexity: pageCost,
    description: 'The files that counted, with how each was read.',
  })
  imports(@Root() fit: FitRow, @Args(() => PageArgs) page: PageArgs, @Ctx() { scope }: Context) {
    return listImportsHeld(scope, page, fit.datasetId, fit.datasetVersion);
  }

  @FieldResolver(() => AmendmentConnection, {
    complexity: pageCostPlus(COST.replay),
    description: 'What people corrected, left out or overrode, oldest first.',
  })
  amendments(@Root() fit: FitRow, @Args(() => PageArgs) page: PageArgs, @Ctx() { scope }: Context) {
    return listAmendments(scope, page, fit);
  }
}

@Resolver(() => Amendment)
export class AmendmentResolver {
  @FieldResolver(() => GraphQLDateTimeISO, { description: 'When.' })
  at(@Root() { at }: TracedAmendment) {
    return new Date(at);
  }

  @FieldResolver(() => String, { description: 'Who did what to what, in a sentence.' })
  text(@Root() amendment: TracedAmendment & { timeUnit: string }, @Ctx() { language }: Context) {
    return amendmentText(amendment, amendment.timeUnit, language);
  }
}
