import { readTarget, targetResultsOf } from '@motorlife/domain';
import { asConfigFile } from '../settings/config-file.ts';
import { datasets } from '../../schema/datasets.ts';
import { Dataset } from '../datasets/types.ts';
import { designs } from '../../schema/designs.ts';
import { Design } from '../designs/types.ts';
import { connectionOf, PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import {
  arg,
  Args,
  COST,
  Ctx,
  DateTime,
  enumOf,
  field,
  Float,
  ID,
  Int,
  Json,
  objectType,
  optional,
  optionalArg,
  Root,
} from '../../platform/graphql/declare.ts';
import { demand } from '../../platform/errors/input-checks.ts';
import type { Question } from './answers.ts';
import { ChartArgs, chartRequest } from './chart-args.ts';
import { exportNames } from '../exports/routes.ts';
import { recordPage } from './record-page.ts';
import { Covariance, Estimate, RemainingLife, TargetResult } from './result-types.ts';
import { kept } from './revive.ts';
import { isTrial, STATUS } from './series.ts';
import { isStale } from './staleness.ts';
import { declareStoredFields, wholeOf } from './stored-fields.ts';
import { fits } from '../../schema/fits.ts';
import type { FitRow } from '../../schema/fits.ts';
import { asTargetResult } from './target-results.ts';
import { ExportFile, FitRecordConnection } from './trace-types.ts';

export const FitStatus = enumOf('FitStatus', "What a fit's reviews come to.", {
  draft: 'Nobody has reviewed it.',
  approved: 'An approver stands for it.',
  withdrawn: 'It should not be used.',
});

const time = (name: string, what: string) => arg(name, () => Float, `${what}, in the fit's time unit.`);
const checkTimes = (times: Record<string, number>): void =>
  Object.entries(times).forEach(([name, value]) => demand(value >= 0 && value < 1e100, name, value, '≥ 0'));
const ask = (context: Context, fit: FitRow, question: Question) =>
  context.compute('answer', { fit: kept(fit), question });

@objectType('Fit', 'A fitted model. It never changes.')
export class Fit {
  @field(() => ID, 'Opaque.') id!: string;
  @field(() => DateTime, 'When it was made.') createdAt!: Date;
  @field(() => Int, 'The version of its dataset that it rests on.') datasetVersion!: number;
  @field(() => Json, "All of it, as the command line's `--json` prints it.", 20) result!: object;
  @field(() => String, 'The release of Motorlife that made it.') engineVersion!: string;
  @field(() => String, 'A SHA-256 of the records used.') recordsDigest!: string;
  @optional(() => Covariance, 'Of β and η. Null with a known shape, and for MODES and ARRHENIUS.')
  covariance?: Covariance;

  @field(() => FitStatus, 'What its reviews come to.')
  async status(@Root() { id }: FitRow, @Ctx() context: Context) {
    return context.computed(fits, STATUS, id);
  }

  @field(
    () => Json,
    'All its settings, as a config file for the command line. So its times are in the unit of its first life table, or hours for logs, which may not be `timeUnit`. If its files were read in different ways, it has `reading_differs_by_file`, which the command line refuses.',
  )
  settings(@Root() { settings, result }: FitRow) {
    return asConfigFile(settings, result.provenance.inputs, result.time_unit);
  }

  @field(() => Boolean, 'Whether its dataset has changed since, or this release would find another result.')
  isStale(@Root() fit: FitRow, @Ctx() context: Context) {
    return isStale(context.sql, fit);
  }

  @field(() => Boolean, 'Whether it is a what-if, which is never current, the headline or a point of the history.')
  isTrial(@Root() fit: FitRow) {
    return isTrial(fit);
  }

  @field(() => Dataset, 'What was analysed.')
  dataset(@Root() fit: FitRow, @Ctx() context: Context) {
    return context.byId(datasets, fit.datasetId);
  }

  @field(() => Design, "Its dataset's design.")
  async design(@Root() fit: FitRow, @Ctx() context: Context) {
    return context.byId(designs, (await context.byId(datasets, fit.datasetId))!.designId);
  }

  @field(
    () => Estimate,
    'The time by which some percent have failed, in the time unit.',
    ({ args, childComplexity }) => childComplexity + ([1, 10, 50].includes(Number(args.percent)) ? 1 : COST.computed),
  )
  bLife(
    @Root() fit: FitRow,
    @arg('percent', () => Float, 'Above 0 and below 100.') percent: number,
    @Ctx() context: Context,
  ) {
    demand(percent > 0 && percent < 100, 'percent', percent, '> 0 … < 100');
    return (
      wholeOf(fit.result).b_lives.find((life) => life.percent === percent) ??
      ask(context, fit, { kind: 'bLife', percent })
    );
  }

  @field(() => Estimate, 'R(t): the share that still works, from 0 to 1.', COST.computed)
  reliability(@Root() fit: FitRow, @time('time', 'The age') time: number, @Ctx() context: Context) {
    checkTimes({ time });
    return ask(context, fit, { kind: 'reliability', time });
  }

  @optional(
    () => Estimate,
    'The chance that a motor which has reached `age` runs `horizon` more. Not for MODES.',
    COST.computed,
  )
  conditionalReliability(
    @Root() fit: FitRow,
    @time('age', 'Its age') age: number,
    @time('horizon', 'The further time') horizon: number,
    @Ctx() context: Context,
  ) {
    checkTimes({ age, horizon });
    return ask(context, fit, { kind: 'conditionalReliability', age, horizon });
  }

  @optional(() => Estimate, 'h(t), in failures for each unit of time. Not for MODES.', COST.computed)
  hazardRate(@Root() fit: FitRow, @time('time', 'An age above 0') time: number, @Ctx() context: Context) {
    demand(time > 0 && time < 1e100, 'time', time, '> 0');
    return ask(context, fit, { kind: 'hazardRate', time });
  }

  @optional(() => RemainingLife, 'The further life of a motor that has reached `age`. Not for MODES.', COST.computed)
  remainingLife(@Root() fit: FitRow, @time('age', 'Its age') age: number, @Ctx() context: Context) {
    checkTimes({ age });
    return ask(context, fit, { kind: 'remainingLife', age });
  }

  @optional(
    () => TargetResult,
    'The verdict on a life target. Null without one.',
    ({ args, childComplexity }) => childComplexity + (args.target ? COST.computed : 1),
  )
  async target(
    @Root() fit: FitRow,
    @optionalArg('target', () => String, 'Such as `b10=5000` or `r90c80=5000`. By default, the worst of its `targets`.')
    target: string | null | undefined,
    @Ctx() context: Context,
  ) {
    if (typeof target === 'string')
      demand(readTarget(target) !== undefined, 'target', target, 'b10=5000, r90=5000, b10=200000km');
    const found =
      typeof target === 'string'
        ? (await context.compute('judgeTarget', { fit: kept(fit), target })).result
        : wholeOf(fit.result).target;
    return found && asTargetResult(found, fit, await isStale(context.sql, fit));
  }

  @field(() => [TargetResult], 'The verdict on each target that it was fitted with, as it was stored.')
  async targets(@Root() fit: FitRow, @Ctx() context: Context) {
    const isFitStale = await isStale(context.sql, fit);
    return targetResultsOf(wholeOf(fit.result)).map((target) => asTargetResult(target, fit, isFitStale));
  }

  @field(
    () => FitRecordConnection,
    'The records that it used, with their evidence.',
    (given) => COST.computed + pageCost(given),
  )
  records(@Root() fit: FitRow, @Args(() => PageArgs) page: PageArgs, @Ctx() context: Context) {
    return recordPage(context, fit, page);
  }

  @optional(
    () => Json,
    'A Vega-Lite spec that holds its own data. Null if the chart has nothing to show for this fit.',
    COST.chart,
  )
  chart(@Root() fit: FitRow, @Args(() => ChartArgs) args: ChartArgs, @Ctx() context: Context) {
    return context.compute('fitChart', { fit: kept(fit), chart: chartRequest(args, context) });
  }

  @field(() => String, 'The result in words, as the command line prints it.', COST.chart)
  text(@Root() fit: FitRow, @Ctx() context: Context) {
    return context.compute('fitText', { fit: kept(fit), language: context.askedLanguage ?? fit.settings.language });
  }

  @field(() => [ExportFile], 'Its report, tables and plot.')
  exportFiles(@Root() fit: FitRow) {
    return exportNames(fit).map((name) => ({ name, url: `/fits/${fit.id}/${name}` }));
  }
}
declareStoredFields(Fit.prototype);
export const FitConnection = connectionOf('Fit', () => Fit);
