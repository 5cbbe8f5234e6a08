import type { Trace } from '@motorlife/analysis';
import { traceChart } from '@motorlife/charts';
import { recordsOfGroups } from '@motorlife/runner';
import { ConditionType } from '../analyses/inputs.ts';
import type { AnalysisSettingsInput } from '../analyses/inputs.ts';
import { detectionsOf } from '../analyses/detections.ts';
import { datasetNow } from '../analyses/logs.ts';
import { checkedSettings, criteriaOf, withDefaults } from '../analyses/settings.ts';
import { datasets } from '../datasets/tables.ts';
import { designs } from '../designs/tables.ts';
import { refusalOf } from '../faults.ts';
import type { UsedRecord } from '../fits/snapshot.ts';
import type { Context } from '../graphql/context.ts';
import { Ctx, field, Float, Json, objectType, optional, Root } from '../graphql/declare.ts';
import { snakeCased } from '../graphql/inputs.ts';
import type { MotorRow } from './tables.ts';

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
  @field(() => [SeriesPoint], 'In order of age.') points!: SeriesPoint[];

  @field(() => Json, "A Vega-Lite spec of the series, with the threshold and the motor's end marked.")
  chart(@Root() series: Trace & { record: UsedRecord | undefined }, @Ctx() { language }: Context) {
    return traceChart(series, series.record, { language });
  }
}

export async function channelSeriesOf(
  context: Context,
  motor: MotorRow,
  datasetId: string,
  input: AnalysisSettingsInput | null,
) {
  const { database } = context.platform;
  const [dataset, design] = await Promise.all([
    context.byId(datasets, datasetId),
    context.byId(designs, motor.designId),
  ]);
  if (dataset?.designId !== motor.designId) throw refusalOf('datasetId', 'not_of_design', { id: datasetId });
  const criteria = criteriaOf(checkedSettings(withDefaults(snakeCased(input), design!, 'h'), 'settings'));
  const group = (await datasetNow(database, datasetId)).groups.find(({ motors }) => motors.includes(motor.serial));
  if (!group) return [];
  const judged = await detectionsOf(database.sql, group, criteria, () => context.compute('judge', { group, criteria }));
  const own = judged.motors.filter(({ detection }) => detection.motor === motor.serial);
  const [record] = recordsOfGroups([{ ...judged, motors: own }], { inputs: [], warnings: [] }).records;
  return own.flatMap(({ detection }) => detection.traces).map((trace) => ({ ...trace, record }));
}
