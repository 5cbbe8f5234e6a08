import type { ComparisonResult } from '@motorlife/domain';
import { cautionBlocks } from '@motorlife/export/content';
import { GraphQLJSON } from 'graphql-scalars';
import { Arg, Args, Authorized, Ctx, FieldResolver, Float, ID, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { ChartArgs, chartRequest } from '../fits/inputs.ts';
import { compareStored, type ComparisonRequest } from './compare-stored.ts';
import { compareDesigns, compareFits, MOST_FITS } from './service.ts';
import { Comparison } from './types.ts';

@Resolver(() => Comparison)
export class ComparisonResolver {
  @Authorized('viewer')
  @Query(() => Comparison, {
    complexity: 5 * COST.chart,
    description: 'Compares fits of the kind WHOLE_MOTOR, or of one and the same mode.',
  })
  compareFits(
    @Arg('ids', () => [ID], { description: `2 to ${MOST_FITS} fits.` }) ids: string[],
    @Arg('percent', () => Float, { defaultValue: 10, description: 'The B-life to compare.' }) percent: number,
    @Ctx() { scope, language }: Context,
  ) {
    return compareFits(scope, { ids, percent, language });
  }

  @Authorized('viewer')
  @Query(() => Comparison, { complexity: 5 * COST.chart, description: "Compares designs' current fits." })
  compareDesigns(
    @Arg('ids', () => [ID], { description: `2 to ${MOST_FITS} designs.` }) ids: string[],
    @Arg('percent', () => Float, { defaultValue: 10, description: 'The B-life to compare.' }) percent: number,
    @Ctx() { scope, language }: Context,
  ) {
    return compareDesigns(scope, { ids, percent, language });
  }

  @FieldResolver(() => GraphQLJSON, {
    description:
      "The fits' own cautions, as blocks like those of `Fit.story`. For showing to people: the wording may change.",
  })
  cautionBlocks(@Root() { result }: { result: ComparisonResult }, @Ctx() { voice }: Context) {
    return result.fits.flatMap(({ label, result }) => cautionBlocks(result.warnings, voice, label));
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
