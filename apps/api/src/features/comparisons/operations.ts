import { GraphQLJSON } from 'graphql-scalars';
import {
  Arg,
  Args,
  Authorized,
  Ctx,
  Field,
  FieldResolver,
  Float,
  ID,
  ObjectType,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import { refusalOf } from '../../platform/errors/faults.ts';
import { demand } from '../../platform/errors/input-checks.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { enumOf } from '../../platform/graphql/enums.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import { designs } from '../../schema/designs.ts';
import type { FitRow } from '../../schema/fits.ts';
import { ChartArgs, chartRequest } from '../fits/chart-args.ts';
import { Estimate, RatioTest } from '../fits/result-types.ts';
import { SettingDifferenceType } from '../fits/trace-types.ts';
import { Fit } from '../fits/types.ts';
import { currentFit, fitById } from '../fits/view.ts';
import { BoundsMethod } from '../settings/enums.ts';
import { compareFits } from './compare-fits.ts';
import { compareStored } from './compare-stored.ts';
import type { ComparisonRequest } from './compare-stored.ts';

const MOST_FITS = 50;
const Verdict = enumOf('ComparisonVerdict', "The second's B-life against the first's.", {
  longer: 'It is longer.',
  shorter: 'It is shorter.',
  undecided: 'The data cannot tell.',
});

@ObjectType('ComparedPair', { description: 'Two fits at one B-life.' })
class ComparedPair {
  @Field(() => String, { description: "The first's label." }) first!: string;
  @Field(() => String, { description: "The second's label." }) second!: string;
  @Field(() => Estimate, { description: "The second's B-life over the first's, with a two-sided interval." })
  ratio!: Estimate;
  @Field(() => BoundsMethod, { description: 'How that interval was found.' }) boundsMethod!: string;
  @Field(() => Float, { description: "The confidence that the second's is the longer, from 0 to 1." })
  probabilityLonger!: number;
  @Field(() => Float, { description: 'Two-sided, and Holm-adjusted over all pairs.' }) pValue!: number;
  @Field(() => Verdict, { description: 'About the second.' }) verdict!: string;
  @Field(() => [String], {
    description: 'The codes of the warnings under which it is UNDECIDED, whatever the interval says.',
  })
  barredBy!: string[];
}

@ObjectType('ComparedFit', { description: 'A fit in a comparison.' })
class ComparedFit {
  @Field(() => String, { description: 'Its name in the pairs and charts.' }) label!: string;
  @Field(() => Fit, { description: 'The fit, as it is stored.' }) fit!: object;
  @Field(() => [SettingDifferenceType], { description: 'The settings in which it differs from the baseline.' })
  settingDifferences!: object[];
}

@ObjectType('Comparison', {
  description: 'Fits side by side. The first is the baseline, whose methods and confidence level are used for all.',
})
class Comparison {
  @Field(() => Float, { description: 'The B-life that is compared.' }) percent!: number;
  @Field(() => Float, { description: 'Such as 0.9.' }) confidenceLevel!: number;
  @Field(() => String, { description: 'Of all the fits.' }) timeUnit!: string;
  @Field(() => [ComparedFit], {
    complexity: ({ childComplexity }) => 10 * childComplexity,
    description: 'In the order given.',
  })
  members!: ComparedFit[];
  @Field(() => [ComparedPair], { description: 'Each pair: 1–2, 1–3, 2–3 and so on.' }) pairs!: ComparedPair[];
  @Field(() => RatioTest, { nullable: true, description: 'Whether one β suits all. Null with a known shape.' })
  commonShape?: RatioTest;
  @Field(() => RatioTest, {
    nullable: true,
    description: 'Whether one distribution suits all. Null with a known shape.',
  })
  commonDistribution?: RatioTest;
  @Field(() => [MessageType], { description: 'About the comparison itself.' }) warnings!: object[];
  @Field(() => GraphQLJSON, { description: 'As `motorlife compare --json` prints it.' }) result!: object;
}

@Resolver(() => Comparison)
export class ComparisonResolver {
  @FieldResolver(() => GraphQLJSON, {
    nullable: true,
    complexity: 5 * COST.chart,
    description: 'A Vega-Lite spec with a curve for each fit. Null if the chart has nothing to show.',
  })
  async chart(
    @Root() { request }: { request: ComparisonRequest },
    @Args(() => ChartArgs) args: ChartArgs,
    @Ctx() context: Context,
  ) {
    return (await context.compute(compareStored, { ...request, chart: chartRequest(args, context) })).chart;
  }
}

async function compareFound(
  context: Context,
  ids: string[],
  percent: number,
  find: (id: string, field: string) => Promise<FitRow>,
) {
  demand(ids.length >= 2 && ids.length <= MOST_FITS, 'ids', `${ids.length} ×`, `2 … ${MOST_FITS} ×`);
  demand(percent > 0 && percent < 100, 'percent', percent, '> 0 … < 100');
  return compareFits(context, await Promise.all(ids.map((id, index) => find(id, `ids.${index}`))), percent);
}

@Resolver()
export class ComparisonOperationResolver {
  @Authorized('viewer')
  @Query(() => Comparison, {
    complexity: 5 * COST.chart,
    description: 'Compares fits of the kind WHOLE_MOTOR, or of one and the same mode.',
  })
  compareFits(
    @Arg('ids', () => [ID], { description: `2 to ${MOST_FITS} fits.` }) ids: string[],
    @Arg('percent', () => Float, { defaultValue: 10, description: 'The B-life to compare.' }) percent: number,
    @Ctx() context: Context,
  ) {
    return compareFound(context, ids, percent, async (id, field) => {
      const fit = await fitById(context, id);
      if (!fit) throw refusalOf(field, 'not_found', { type: 'Fit', id });
      return fit;
    });
  }

  @Authorized('viewer')
  @Query(() => Comparison, { complexity: 5 * COST.chart, description: "Compares designs' current fits." })
  compareDesigns(
    @Arg('ids', () => [ID], { description: `2 to ${MOST_FITS} designs.` }) ids: string[],
    @Arg('percent', () => Float, { defaultValue: 10, description: 'The B-life to compare.' }) percent: number,
    @Ctx() context: Context,
  ) {
    return compareFound(context, ids, percent, async (id, field) => {
      const design = await context.byId(designs, id);
      if (!design) throw refusalOf(field, 'not_found', { type: 'Design', id });
      const fit = await currentFit(context, design.referenceDatasetId ?? '', { kind: 'whole_motor' });
      if (!fit) throw refusalOf(field, 'no_current_fit', { name: design.name });
      return fit;
    });
  }
}
