import { summaryOf, type ComparisonResult } from '@motorlife/domain';
import { cautionBlocks } from '@motorlife/export/content';
import { GraphQLJSON } from 'graphql-scalars';
import {
  Arg,
  Args,
  ArgsType,
  Authorized,
  Ctx,
  Field,
  FieldResolver,
  Float,
  ID,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import type { FitRow } from '../../schema/fits.ts';
import { ChartArgs, chartRequest } from '../fits/inputs.ts';
import { Fit } from '../fits/types.ts';
import { comparabilityOf } from './comparability.ts';
import { compareStored, type ComparisonRequest } from './compare-stored.ts';
import { compareDesigns, compareFits, MOST_FITS } from './service.ts';
import { Comparability, Comparison } from './types.ts';

@ArgsType()
class QuestionArgs {
  @Field(() => Float, { defaultValue: 10, description: 'The B-life to compare.' }) percent!: number;
  @Field(() => Float, { nullable: true, description: 'The ratio that makes a pair NOT_WORSE, from 0.5 to 1.' })
  margin?: number | null;
  @Field(() => String, {
    nullable: true,
    description:
      "A stored mission's name or id. Each fit's stresses then carry it there, in place of its own conditions.",
  })
  mission?: string | null;
}

@Resolver(() => Fit)
export class ComparableFitResolver {
  @FieldResolver(() => Comparability, { description: 'Which other fits `compareFits` takes beside it.' })
  comparability(@Root() fit: FitRow) {
    return comparabilityOf(fit);
  }
}

@Resolver(() => Comparison)
export class ComparisonResolver {
  @Authorized('viewer')
  @Query(() => Comparison, {
    complexity: 5 * COST.chart,
    description: 'Compares fits of the whole motor, or of one and the same mode, under the same conditions in service.',
  })
  compareFits(
    @Arg('ids', () => [ID], { description: `2 to ${MOST_FITS} fits.` }) ids: string[],
    @Args(() => QuestionArgs) question: QuestionArgs,
    @Ctx() { scope, language }: Context,
  ) {
    return compareFits(scope, { ...question, ids, language });
  }

  @Authorized('viewer')
  @Query(() => Comparison, { complexity: 5 * COST.chart, description: "Compares designs' current fits." })
  compareDesigns(
    @Arg('ids', () => [ID], { description: `2 to ${MOST_FITS} designs.` }) ids: string[],
    @Args(() => QuestionArgs) question: QuestionArgs,
    @Ctx() { scope, language }: Context,
  ) {
    return compareDesigns(scope, { ...question, ids, language });
  }

  @FieldResolver(() => GraphQLJSON, {
    description:
      "The fits' own cautions, as blocks like those of `Fit.story`. For showing to people: the wording may change.",
  })
  cautionBlocks(@Root() { result }: { result: ComparisonResult }, @Ctx() { voice }: Context) {
    return result.fits.flatMap(({ label, result }) => cautionBlocks(summaryOf(result).warnings, voice, label));
  }

  @FieldResolver(() => GraphQLJSON, {
    nullable: true,
    complexity: 5 * COST.chart,
    description: 'A Vega-Lite spec with a curve for each fit. Null if the chart has nothing to show.',
  })
  async chart(
    @Root() { request }: { request: ComparisonRequest },
    @Args(() => ChartArgs) args: ChartArgs,
    @Ctx() { scope, language }: Context,
  ) {
    return (await scope.recall(compareStored, { ...request, chart: chartRequest(args, language) })).chart;
  }
}
