import { traceChart } from '@motorlife/charts';
import type { Trace } from '@motorlife/domain';
import type { UsedRecord } from '@motorlife/evidence';
import { InputError } from '@motorlife/messages';
import { GraphQLJSON } from 'graphql-scalars';
import { ArgsType, Ctx, Field, FieldResolver, Float, ID, ObjectType, Resolver, Root } from 'type-graphql';
import { refusalOf } from '../../platform/errors/faults.ts';
import { demand } from '../../platform/errors/input-checks.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { datasets } from '../../schema/datasets.ts';
import type { MotorRow } from '../../schema/motors.ts';
import { datasetNow } from '../analyses/dataset-now.ts';
import { askedCriteria, judgedAfresh, judgingOf, outcomeOf } from '../detection/judge-motors.ts';
import { ConditionType } from '../settings/criteria-input.ts';
import { AnalysisSettingsInput } from '../settings/inputs.ts';
import { columnsOfMotor, sourceColumns } from './source-columns.ts';

@ObjectType('SeriesPoint', { description: 'The extremes of a stretch of samples, so that thinning loses no spike.' })
class SeriesPoint {
  @Field(() => Float, { description: "The motor's age at the maximum, in hours." }) age!: number;
  @Field(() => Float, { nullable: true, description: "In the threshold's unit. Null where nothing could be judged." })
  min?: number;
  @Field(() => Float, { nullable: true, description: "In the threshold's unit. Null where nothing could be judged." })
  max?: number;
}

@ObjectType('ChannelSeries', {
  description: 'The value that one failure condition compares, thinned to some hundred points.',
})
export class ChannelSeries {
  @Field(() => ConditionType, { description: 'The condition.' }) condition!: string;
  @Field(() => Float, { description: 'In °C, g, or as a fraction.' }) threshold!: number;
  @Field(() => [String], { description: 'The headers of the columns that it comes from.' }) columns!: string[];
  @Field(() => [SeriesPoint], { description: 'In order of age.' }) points!: SeriesPoint[];
}

@Resolver(() => ChannelSeries)
export class ChannelSeriesResolver {
  @FieldResolver(() => GraphQLJSON, {
    description: "A Vega-Lite spec of the series, with the threshold and the motor's end marked.",
  })
  chart(@Root() series: Trace & { record?: UsedRecord; ages?: [number, number] }, @Ctx() { language }: Context) {
    return traceChart(series, series.record, { language, ages: series.ages });
  }
}

@ArgsType()
export class ChannelArgs {
  @Field(() => ID, { description: 'The dataset that has the logs.' }) datasetId!: string;
  @Field(() => AnalysisSettingsInput, { nullable: true, description: "The criteria. By default the design's." })
  settings?: AnalysisSettingsInput | null;
  @Field(() => Float, {
    nullable: true,
    description: 'With `until`: the ages in hours between which to thin, for a closer look. It reads the logs again.',
  })
  from?: number | null;
  @Field(() => Float, { nullable: true, description: 'In hours, above `from`.' }) until?: number | null;
}

function agesOf({ from = null, until = null }: ChannelArgs): [number, number] | undefined {
  if (from === null && until === null) return undefined;
  demand(from !== null && from >= 0, 'from', from, '≥ 0');
  demand(until !== null && until > from! && until < 1e100, 'until', until, `> ${from}`);
  return [from!, until!];
}

export async function channelSeriesOf(context: Context, { serial, designId }: MotorRow, args: ChannelArgs) {
  const { datasetId } = args;
  const dataset = await context.byId(datasets, datasetId);
  if (dataset?.designId !== designId) throw refusalOf('datasetId', 'not_of_design', { id: datasetId });
  const criteria = await askedCriteria(context.sql, designId, args.settings ?? null);
  const ages = agesOf(args);
  const { groups } = await datasetNow(context.platform.database, datasetId);
  const group = groups.find(({ motors }) => motors.includes(serial));
  if (!group) return [];
  const zoomed = { ...criteria, trace_ages: ages };
  // A zoom is not cached: there is no end to the ranges that a viewer could fill the database with.
  const { judged: whole, refusals } = ages
    ? await judgedAfresh(context, group, zoomed)
    : await judgingOf(context.platform.database.sql, context, group, criteria);
  const why = refusals.get(serial);
  if (why) throw new InputError(why);
  const { record, traces } = outcomeOf(whole, serial);
  const logs = whole.motors
    .filter(({ detection }) => detection.motor === serial)
    .flatMap((motor) => motor.logs.map((index) => columnsOfMotor(whole.logs[index]!, serial)));
  return traces.map((trace) => ({ ...trace, columns: sourceColumns(trace.condition, logs), record, ages }));
}
