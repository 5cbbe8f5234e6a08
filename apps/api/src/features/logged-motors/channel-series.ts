import { traceChart } from '@motorlife/charts';
import type { Trace } from '@motorlife/domain';
import { InputError } from '@motorlife/messages';
import { ArgsType } from 'type-graphql';
import { AnalysisSettingsInput, ConditionType } from '../settings/analysis-input.ts';
import { datasetNow } from '../analyses/dataset-now.ts';
import { datasets } from '../../schema/datasets.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import type { UsedRecord } from '../fits/snapshot.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { Ctx, field, Float, ID, Json, objectType, optional, Root } from '../../platform/graphql/declare.ts';
import { demand } from '../../platform/errors/input-checks.ts';
import { askedCriteria, judgedAfresh, judgingOf, outcomeOf } from '../detection/judge-motors.ts';
import { columnsOfMotor, sourceColumns } from './source-columns.ts';
import type { MotorRow } from '../../schema/motors.ts';

@objectType('SeriesPoint', 'The extremes of a stretch of samples, so that thinning loses no spike.')
class SeriesPoint {
  @field(() => Float, "The motor's age at the maximum, in hours.") age!: number;
  @optional(() => Float, "In the threshold's unit. Null where nothing could be judged.") min?: number;
  @optional(() => Float, "In the threshold's unit. Null where nothing could be judged.") max?: number;
}

@objectType('ChannelSeries', 'The value that one failure condition compares, thinned to some hundred points.')
export class ChannelSeries {
  @field(() => ConditionType, 'The condition.') condition!: string;
  @field(() => Float, 'In °C, g, or as a fraction.') threshold!: number;
  @field(() => [String], 'The headers of the columns that it comes from.') columns!: string[];
  @field(() => [SeriesPoint], 'In order of age.') points!: SeriesPoint[];

  @field(() => Json, "A Vega-Lite spec of the series, with the threshold and the motor's end marked.")
  chart(@Root() series: Trace & { record?: UsedRecord; ages?: [number, number] }, @Ctx() { language }: Context) {
    return traceChart(series, series.record, { language, ages: series.ages });
  }
}

@ArgsType()
export class ChannelArgs {
  @field(() => ID, 'The dataset that has the logs.') datasetId!: string;
  @optional(() => AnalysisSettingsInput, "The criteria. By default the design's.")
  settings?: AnalysisSettingsInput | null;
  @optional(
    () => Float,
    'With `until`: the ages in hours between which to thin, for a closer look. It reads the logs again.',
  )
  from?: number | null;
  @optional(() => Float, 'In hours, above `from`.') until?: number | null;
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
