import { readTarget, summaryOf } from '@motorlife/domain';
import { asConfigFile } from '@motorlife/evidence';
import { GraphQLDateTimeISO, GraphQLJSON } from 'graphql-scalars';
import { Arg, Args, Ctx, Field, FieldResolver, Float, ID, Int, ObjectType, Resolver, Root } from 'type-graphql';
import { demand } from '../../platform/errors/input-checks.ts';
import { connectionOf, PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { enumOf } from '../../platform/graphql/enums.ts';
import { datasets } from '../../schema/datasets.ts';
import { designs } from '../../schema/designs.ts';
import { fits } from '../../schema/fits.ts';
import type { FitRow } from '../../schema/fits.ts';
import { Dataset } from '../datasets/types.ts';
import { Design } from '../designs/types.ts';
import { fitText } from '../exports/export-file.ts';
import { exportNames } from '../exports/routes.ts';
import { answer } from './answers.ts';
import type { Question } from './answers.ts';
import { ChartArgs, chartRequest } from './chart-args.ts';
import { fitChart } from './charts.ts';
import { judgeTarget } from './judge-target.ts';
import { recordPage } from './record-page.ts';
import { Covariance, Estimate, RemainingLife, TargetResult } from './result-types.ts';
import { kept } from './revive.ts';
import { isTrial, STATUS } from './series.ts';
import { isStale } from './staleness.ts';
import { asTargetResult } from './target-results.ts';
import { ExportFile, FitRecordConnection } from './trace-types.ts';

export const FitStatus = enumOf('FitStatus', "What a fit's reviews come to.", {
  draft: 'Nobody has reviewed it.',
  approved: 'An approver stands for it.',
  withdrawn: 'It should not be used.',
});

const checkTimes = (times: Record<string, number>): void =>
  Object.entries(times).forEach(([name, value]) => demand(value >= 0 && value < 1e100, name, value, '≥ 0'));
const ask = (context: Context, fit: FitRow, question: Question) =>
  context.compute(answer, { fit: kept(fit), question });

@ObjectType('Fit', { description: 'A fitted model. It never changes.' })
export class Fit {
  @Field(() => ID, { description: 'Opaque.' }) id!: string;
  @Field(() => GraphQLDateTimeISO, { description: 'When it was made.' }) createdAt!: Date;
  @Field(() => Int, { description: 'The version of its dataset that it rests on.' }) datasetVersion!: number;
  @Field(() => GraphQLJSON, { complexity: 20, description: "All of it, as the command line's `--json` prints it." })
  result!: object;
  @Field(() => String, { description: 'The release of Motorlife that made it.' }) engineVersion!: string;
  @Field(() => String, { description: 'A SHA-256 of the records used.' }) recordsDigest!: string;
  @Field(() => Covariance, {
    nullable: true,
    description: 'Of β and η. Null with a known shape, and for MODES and ARRHENIUS.',
  })
  covariance?: Covariance;
}

@Resolver(() => Fit)
export class FitResolver {
  @FieldResolver(() => FitStatus, { description: 'What its reviews come to.' })
  async status(@Root() { id }: FitRow, @Ctx() context: Context) {
    return context.computed(fits, STATUS, id);
  }

  @FieldResolver(() => GraphQLJSON, {
    description:
      'All its settings, as a config file for the command line. So its times are in the unit of its first life table, or hours for logs, which may not be `timeUnit`. If its files were read in different ways, it has `reading_differs_by_file`, which the command line refuses.',
  })
  settings(@Root() { settings, result }: FitRow) {
    return asConfigFile(settings, result.provenance.inputs, result.time_unit);
  }

  @FieldResolver(() => Boolean, {
    description: 'Whether its dataset has changed since, or this release would find another result.',
  })
  isStale(@Root() fit: FitRow, @Ctx() context: Context) {
    return isStale(context.sql, fit);
  }

  @FieldResolver(() => Boolean, {
    description: 'Whether it is a what-if, which is never current, the headline or a point of the history.',
  })
  isTrial(@Root() fit: FitRow) {
    return isTrial(fit);
  }

  @FieldResolver(() => Dataset, { description: 'What was analysed.' })
  dataset(@Root() fit: FitRow, @Ctx() context: Context) {
    return context.byId(datasets, fit.datasetId);
  }

  @FieldResolver(() => Design, { description: "Its dataset's design." })
  async design(@Root() fit: FitRow, @Ctx() context: Context) {
    return context.byId(designs, (await context.byId(datasets, fit.datasetId))!.designId);
  }

  @FieldResolver(() => Estimate, {
    complexity: ({ args, childComplexity }) =>
      childComplexity + ([1, 10, 50].includes(Number(args.percent)) ? 1 : COST.computed),
    description: 'The time by which some percent have failed, in the time unit.',
  })
  bLife(
    @Root() fit: FitRow,
    @Arg('percent', () => Float, { description: 'Above 0 and below 100.' }) percent: number,
    @Ctx() context: Context,
  ) {
    demand(percent > 0 && percent < 100, 'percent', percent, '> 0 … < 100');
    return (
      summaryOf(fit.result).bLives.find((life) => life.percent === percent) ??
      ask(context, fit, { kind: 'bLife', percent })
    );
  }

  @FieldResolver(() => Estimate, {
    complexity: COST.computed,
    description: 'R(t): the share that still works, from 0 to 1.',
  })
  reliability(
    @Root() fit: FitRow,
    @Arg('time', () => Float, { description: "The age, in the fit's time unit." }) time: number,
    @Ctx() context: Context,
  ) {
    checkTimes({ time });
    return ask(context, fit, { kind: 'reliability', time });
  }

  @FieldResolver(() => Estimate, {
    nullable: true,
    complexity: COST.computed,
    description: 'The chance that a motor which has reached `age` runs `horizon` more. Not for MODES.',
  })
  conditionalReliability(
    @Root() fit: FitRow,
    @Arg('age', () => Float, { description: "Its age, in the fit's time unit." }) age: number,
    @Arg('horizon', () => Float, { description: "The further time, in the fit's time unit." }) horizon: number,
    @Ctx() context: Context,
  ) {
    checkTimes({ age, horizon });
    return ask(context, fit, { kind: 'conditionalReliability', age, horizon });
  }

  @FieldResolver(() => Estimate, {
    nullable: true,
    complexity: COST.computed,
    description: 'h(t), in failures for each unit of time. Not for MODES.',
  })
  hazardRate(
    @Root() fit: FitRow,
    @Arg('time', () => Float, { description: "An age above 0, in the fit's time unit." }) time: number,
    @Ctx() context: Context,
  ) {
    demand(time > 0 && time < 1e100, 'time', time, '> 0');
    return ask(context, fit, { kind: 'hazardRate', time });
  }

  @FieldResolver(() => RemainingLife, {
    nullable: true,
    complexity: COST.computed,
    description: 'The further life of a motor that has reached `age`. Not for MODES.',
  })
  remainingLife(
    @Root() fit: FitRow,
    @Arg('age', () => Float, { description: "Its age, in the fit's time unit." }) age: number,
    @Ctx() context: Context,
  ) {
    checkTimes({ age });
    return ask(context, fit, { kind: 'remainingLife', age });
  }

  @FieldResolver(() => TargetResult, {
    nullable: true,
    complexity: ({ args, childComplexity }) => childComplexity + (args.target ? COST.computed : 1),
    description: 'The verdict on a life target. Null without one.',
  })
  async target(
    @Root() fit: FitRow,
    @Arg('target', () => String, {
      nullable: true,
      description: 'Such as `b10=5000` or `r90c80=5000`. By default, the worst of its `targets`.',
    })
    target: string | null | undefined,
    @Ctx() context: Context,
  ) {
    if (typeof target === 'string')
      demand(readTarget(target) !== undefined, 'target', target, 'b10=5000, r90=5000, b10=200000km');
    const found =
      typeof target === 'string'
        ? (await context.compute(judgeTarget, { fit: kept(fit), target })).result
        : summaryOf(fit.result).worstTarget;
    return found && asTargetResult(found, fit, await isStale(context.sql, fit));
  }

  @FieldResolver(() => [TargetResult], {
    description: 'The verdict on each target that it was fitted with, as it was stored.',
  })
  async targets(@Root() fit: FitRow, @Ctx() context: Context) {
    const isFitStale = await isStale(context.sql, fit);
    return summaryOf(fit.result).targets.map((target) => asTargetResult(target, fit, isFitStale));
  }

  @FieldResolver(() => FitRecordConnection, {
    complexity: (given) => COST.computed + pageCost(given),
    description: 'The records that it used, with their evidence.',
  })
  records(@Root() fit: FitRow, @Args(() => PageArgs) page: PageArgs, @Ctx() context: Context) {
    return recordPage(context, fit, page);
  }

  @FieldResolver(() => GraphQLJSON, {
    nullable: true,
    complexity: COST.chart,
    description: 'A Vega-Lite spec that holds its own data. Null if the chart has nothing to show for this fit.',
  })
  chart(@Root() fit: FitRow, @Args(() => ChartArgs) args: ChartArgs, @Ctx() context: Context) {
    return context.compute(fitChart, { fit: kept(fit), chart: chartRequest(args, context) });
  }

  @FieldResolver(() => String, {
    complexity: COST.chart,
    description: 'The result in words, as the command line prints it.',
  })
  text(@Root() fit: FitRow, @Ctx() context: Context) {
    return context.compute(fitText, { fit: kept(fit), language: context.askedLanguage ?? fit.settings.language });
  }

  @FieldResolver(() => [ExportFile], { description: 'Its report, tables and plot.' })
  exportFiles(@Root() fit: FitRow) {
    return exportNames(fit).map((name) => ({ name, url: `/fits/${fit.id}/${name}` }));
  }
}

export const FitConnection = connectionOf('Fit', () => Fit);
