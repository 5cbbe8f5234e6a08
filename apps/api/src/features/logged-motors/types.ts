import type { Message } from '@motorlife/messages';
import { ArgsType, Field, Float, ID, ObjectType } from 'type-graphql';
import { connectionOf } from '../../platform/graphql/connection.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import { FitRecord } from '../fits/trace-types.ts';
import { ConditionType } from '../settings/criteria-input.ts';
import { AnalysisSettingsInput } from '../settings/inputs.ts';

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

@ObjectType('LoggedMotor', { description: "What a motor's logs and events come to under some criteria." })
export class LoggedMotor {
  @Field(() => String, { description: 'Its serial number.' }) serial!: string;
  @Field(() => [String], { description: 'The headers in its logs, but for those of times and motors.' })
  headers!: string[];
  @Field(() => Boolean, { description: 'Whether its `record` ends with its removal from the test.' })
  isRemoved!: boolean;
  @Field(() => FitRecord, {
    nullable: true,
    description:
      "Its `time` is in hours, whatever the dataset's unit. Null if it could not be judged, or ended at age 0.",
  })
  record?: object;
  @Field(() => MessageType, { nullable: true, description: 'Why its logs could not be judged.' }) failure?: Message;
  @Field(() => [MessageType], {
    description: 'Those about this motor alone. A fit also has those that compare motors.',
  })
  warnings!: Message[];
}

export const LoggedMotorConnection = connectionOf('LoggedMotor', () => LoggedMotor);
