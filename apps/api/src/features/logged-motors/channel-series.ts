import { InputError } from '@motorlife/messages';
import type { Scope } from '../../platform/access/scope.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkAge } from '../../platform/errors/input-checks.ts';
import type { MotorRow } from '../../schema/motors.ts';
import { datasetNow } from '../analyses/dataset-now.ts';
import { findDataset } from '../datasets/service.ts';
import { askedCriteria, judgedAfresh, judgingOf, outcomeOf } from '../detection/judge-motors.ts';
import { columnsOfMotor, sourceColumns } from './source-columns.ts';
import { ChannelArgs } from './types.ts';

function agesOf({ from = null, until = null }: ChannelArgs): [number, number] | undefined {
  if (from === null && until === null) return undefined;
  checkAge(from, 'from', { min: 0 });
  checkAge(until, 'until', { above: from! });
  return [from!, until!];
}

export async function channelSeriesOf(scope: Scope, { serial, designId }: MotorRow, args: ChannelArgs) {
  const { datasetId } = args;
  const dataset = await findDataset(scope, datasetId);
  if (dataset?.designId !== designId) throw refusalOf('datasetId', 'not_of_design', { id: datasetId });
  const criteria = await askedCriteria(scope.sql, designId, args.settings ?? null);
  const ages = agesOf(args);
  const { groups } = await datasetNow(scope.platform.database, datasetId);
  const group = groups.find(({ motors }) => motors.includes(serial));
  if (!group) return [];
  const zoomed = { ...criteria, trace_ages: ages };
  // A zoom is not cached: there is no end to the ranges that a viewer could fill the database with.
  const { judged: whole, refusals } = ages
    ? await judgedAfresh(scope, group, zoomed)
    : await judgingOf(scope.sql, scope, group, criteria);
  const why = refusals.get(serial);
  if (why) throw new InputError(why);
  const { record, traces } = outcomeOf(whole, serial);
  const logs = whole.motors
    .filter(({ detection }) => detection.motor === serial)
    .flatMap((motor) => motor.logs.map((index) => columnsOfMotor(whole.logs[index]!, serial)));
  return traces.map((trace) => ({ ...trace, columns: sourceColumns(trace.condition, logs), record, ages }));
}
