import { traceChart } from '@motorlife/charts';
import type { Trace } from '@motorlife/domain';
import type { UsedRecord } from '@motorlife/evidence';
import { GraphQLJSON } from 'graphql-scalars';
import { Arg, Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { normalName } from '../../platform/errors/input-checks.ts';
import { PageArgs, pageCostPlus } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import type { MotorRow } from '../../schema/motors.ts';
import { Dataset } from '../datasets/types.ts';
import { Motor } from '../motors/types.ts';
import { AnalysisSettingsInput } from '../settings/inputs.ts';
import { channelSeriesOf } from './channel-series.ts';
import { loggedMotors, suspectMotors } from './logged-motors.ts';
import { ChannelArgs, ChannelSeries, LoggedMotorConnection } from './types.ts';

@Resolver(() => Dataset)
export class DatasetLoggedMotorsResolver {
  @FieldResolver(() => LoggedMotorConnection, {
    complexity: pageCostPlus(COST.wholeFile),
    description:
      'The motors in its logs, by serial number, each with the record that its logs and events now come to. No fit is stored.',
  })
  loggedMotors(
    @Root() dataset: DatasetRow,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('settings', () => AnalysisSettingsInput, {
      nullable: true,
      description: "The criteria. By default the design's.",
    })
    settings: AnalysisSettingsInput | null,
    @Arg('serial', () => String, { nullable: true, description: 'Only this motor.' }) serial: string | null,
    @Ctx() { scope }: Context,
  ) {
    return loggedMotors(scope, dataset, page, settings, serial ? normalName(serial) : null);
  }

  @FieldResolver(() => [String], {
    complexity: COST.wholeFile,
    description:
      'The serial numbers of the motors whose logs end early with no reason given, so that they may have seized. It judges every log that these criteria have not judged yet.',
  })
  suspectMotors(
    @Root() dataset: DatasetRow,
    @Arg('settings', () => AnalysisSettingsInput, {
      nullable: true,
      description: "The criteria. By default the design's.",
    })
    settings: AnalysisSettingsInput | null,
    @Ctx() { scope }: Context,
  ) {
    return suspectMotors(scope, dataset, settings);
  }
}

@Resolver(() => Motor)
export class MotorChannelsResolver {
  @FieldResolver(() => [ChannelSeries], {
    complexity: COST.wholeFile,
    description: 'For each failure condition, the value that it compares over all its logs. Empty without logs.',
  })
  channelSeries(@Root() motor: MotorRow, @Args(() => ChannelArgs) args: ChannelArgs, @Ctx() { scope }: Context) {
    return channelSeriesOf(scope, motor, args);
  }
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
