import type { Status } from '@motorlife/domain';
import { Arg, ArgsType, Field, Float, ID, InputType, Int } from 'type-graphql';
import { Attribute } from '../../platform/graphql/attributes.ts';
import { enumOf } from '../../platform/graphql/enums.ts';
import type { EventRow } from '../../schema/records.ts';
import { AnalysisSettingsInput } from '../settings/inputs.ts';

export const RecordStatus = enumOf('RecordStatus', "How a unit's life ended.", {
  failed: 'It failed at `time`.',
  suspended: 'It still worked at `time`.',
  interval: 'It failed between `start` and `time`.',
});
export const EventKind = enumOf('MotorEventKind', 'What the lab knows of a logged motor.', {
  failed: 'It failed at `time`, unless the criteria held by then.',
  removed: 'It was taken off at `time` for another cause, unless the criteria held by then.',
  running: 'It was still running at `time`, so a log that ends early hides no failure.',
  ignore: '`channel` has no readings from `time` to `until`.',
});
const RecordOrder = enumOf('RecordOrder', 'The order of records.', {
  added: 'As they were added.',
  shortest: 'Shortest time first.',
  longest: 'Longest time first.',
});

@InputType('FailureRecordInput', { description: 'One motor, or `count` equal units.' })
export class FailureRecordInput {
  @Field(() => Float, { description: "Above 0, in the dataset's time unit." }) time!: number;
  @Field(() => RecordStatus, { description: 'What happened at `time`.' }) status!: Status;
  @Field(() => Float, { nullable: true, description: 'For INTERVAL only: when it was last seen working, or 0.' })
  start?: number | null;
  @Field(() => Float, { nullable: true, description: 'The age from which it was watched, if it was not new then.' })
  entry?: number | null;
  @Field(() => Int, { nullable: true, description: 'By default 1.' }) count?: number | null;
  @Field(() => String, { nullable: true, description: 'The failure mode. A suspension has none.' }) mode?:
    string | null;
  @Field(() => String, { nullable: true, description: 'A motor that has no record or log in the dataset yet.' })
  motorSerial?: string | null;
  @Field(() => Float, { nullable: true, description: 'The test temperature, in °C.' }) temperature?: number | null;
  @Field(() => [Attribute], { nullable: true, description: 'Free attributes.' }) attributes?: Attribute[] | null;
  @Field(() => Boolean, { nullable: true, description: 'For SUSPENDED only: it was taken off, and runs no further.' })
  isRemoved?: boolean | null;
}

@InputType('MotorEventInput', { description: 'What the lab knows and the sensors do not.' })
export class MotorEventInput {
  @Field(() => String, { description: 'A motor that has a log in the dataset.' }) motorSerial!: string;
  @Field(() => EventKind, { description: 'What happened.' }) event!: EventRow['event'];
  @Field(() => Float, {
    nullable: true,
    description: 'Its age in hours. By default its last sample as of now, or for IGNORE its first.',
  })
  time?: number | null;
  @Field(() => Float, { nullable: true, description: 'For IGNORE: an age in hours. By default the end.' }) until?:
    number | null;
  @Field(() => String, { nullable: true, description: "For IGNORE: a column's header. By default all." }) channel?:
    string | null;
  @Field(() => String, { nullable: true, description: 'For FAILED: the failure mode.' }) mode?: string | null;
}

@InputType('FailureRecordChangeInput', { description: 'A field that is left out stays as it is, and null clears it.' })
export class FailureRecordChangeInput {
  @Field(() => Float, { nullable: true, description: "Above 0, in the dataset's time unit." }) time?: number | null;
  @Field(() => RecordStatus, { nullable: true, description: 'What happened at `time`.' }) status?: Status | null;
  @Field(() => Float, { nullable: true, description: 'For INTERVAL only: when it was last seen working, or 0.' })
  start?: number | null;
  @Field(() => Float, { nullable: true, description: 'The age from which it was watched, if it was not new then.' })
  entry?: number | null;
  @Field(() => Int, { nullable: true, description: 'How many units it stands for.' }) count?: number | null;
  @Field(() => String, { nullable: true, description: 'The failure mode. A suspension has none.' }) mode?:
    string | null;
  @Field(() => String, { nullable: true, description: 'A motor that has no other record or log in the dataset.' })
  motorSerial?: string | null;
  @Field(() => Float, { nullable: true, description: 'The test temperature, in °C.' }) temperature?: number | null;
  @Field(() => [Attribute], { nullable: true, description: 'Free attributes, in place of any so far.' }) attributes?:
    Attribute[] | null;
  @Field(() => Boolean, { nullable: true, description: 'For SUSPENDED only: it was taken off, and runs no further.' })
  isRemoved?: boolean | null;
}

@InputType('MotorEventChangeInput', { description: 'A field that is left out stays as it is, and null clears it.' })
export class MotorEventChangeInput {
  @Field(() => String, { nullable: true, description: 'A motor that has a log in the dataset.' }) motorSerial?:
    string | null;
  @Field(() => EventKind, { nullable: true, description: 'What happened.' }) event?: EventRow['event'] | null;
  @Field(() => Float, {
    nullable: true,
    description: 'Its age in hours. Null for its last sample as of now, or with IGNORE its first.',
  })
  time?: number | null;
  @Field(() => Float, { nullable: true, description: 'For IGNORE: an age in hours. Null for the end.' }) until?:
    number | null;
  @Field(() => String, { nullable: true, description: "For IGNORE: a column's header. Null for all." }) channel?:
    string | null;
  @Field(() => String, { nullable: true, description: 'For FAILED: the failure mode.' }) mode?: string | null;
}

export const MarkSettingsArg = Arg('settings', () => AnalysisSettingsInput, {
  nullable: true,
  description: "The criteria under which the mark must have an effect. By default the design's.",
});

export const IsExcludedArg = Arg('isExcluded', () => Boolean, {
  defaultValue: false,
  description: 'Whether to list the excluded ones instead.',
});

@ArgsType()
export class RecordFilterArgs {
  @Field(() => RecordStatus, { nullable: true, description: 'Only those of this status.' }) status?: Status | null;
  @Field(() => String, { nullable: true, description: 'Only those of this failure mode.' }) mode?: string | null;
  @Field(() => String, { nullable: true, description: "Only this motor's." }) motorSerial?: string | null;
  @Field(() => RecordOrder, { description: 'Their order.', defaultValue: 'added' }) orderBy!: string;
}

@ArgsType()
export class EditArgs {
  @Field(() => ID, { description: 'What to revise.' }) id!: string;
  @Field(() => String, { description: 'Why. It goes into the trail, and into the reports of later fits.' })
  reason!: string;
  @Field(() => Int, {
    nullable: true,
    description: 'The revision that the caller saw. If there is a later one, nothing is written.',
  })
  expectedRevision?: number | null;
}

export const MAKES_FITS_STALE = "It gets a new revision, and its dataset's fits become stale.";
