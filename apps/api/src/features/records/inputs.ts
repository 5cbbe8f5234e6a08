import type { Status } from '@motorlife/domain';
import { ArgsType, Field } from 'type-graphql';
import { AnalysisSettingsInput } from '../settings/analysis-input.ts';
import { Attribute } from '../../platform/graphql/attributes.ts';
import { arg, enumOf, field, Float, inputType, Int, optional, optionalArg } from '../../platform/graphql/declare.ts';
import type { EventRow } from '../../schema/records.ts';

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

@inputType('FailureRecordInput', 'One motor, or `count` equal units.')
export class FailureRecordInput {
  @field(() => Float, "Above 0, in the dataset's time unit.") time!: number;
  @field(() => RecordStatus, 'What happened at `time`.') status!: Status;
  @optional(() => Float, 'For INTERVAL only: when it was last seen working, or 0.') start?: number | null;
  @optional(() => Int, 'By default 1.') count?: number | null;
  @optional(() => String, 'The failure mode. A suspension has none.') mode?: string | null;
  @optional(() => String, 'A motor that has no record or log in the dataset yet.') motorSerial?: string | null;
  @optional(() => Float, 'The test temperature, in °C.') temperature?: number | null;
  @optional(() => [Attribute], 'Free attributes.') attributes?: Attribute[] | null;
  @optional(() => Boolean, 'For SUSPENDED only: it was taken off, and runs no further.') isRemoved?: boolean | null;
}

@inputType('MotorEventInput', 'What the lab knows and the sensors do not.')
export class MotorEventInput {
  @field(() => String, 'A motor that has a log in the dataset.') motorSerial!: string;
  @field(() => EventKind, 'What happened.') event!: EventRow['event'];
  @optional(() => Float, 'Its age in hours. By default its last sample as of now, or for IGNORE its first.') time?:
    number | null;
  @optional(() => Float, 'For IGNORE: an age in hours. By default the end.') until?: number | null;
  @optional(() => String, "For IGNORE: a column's header. By default all.") channel?: string | null;
  @optional(() => String, 'For FAILED: the failure mode.') mode?: string | null;
}

@inputType('FailureRecordChangeInput', 'A field that is left out stays as it is, and null clears it.')
export class FailureRecordChangeInput {
  @optional(() => Float, "Above 0, in the dataset's time unit.") time?: number | null;
  @optional(() => RecordStatus, 'What happened at `time`.') status?: Status | null;
  @optional(() => Float, 'For INTERVAL only: when it was last seen working, or 0.') start?: number | null;
  @optional(() => Int, 'How many units it stands for.') count?: number | null;
  @optional(() => String, 'The failure mode. A suspension has none.') mode?: string | null;
  @optional(() => String, 'A motor that has no other record or log in the dataset.') motorSerial?: string | null;
  @optional(() => Float, 'The test temperature, in °C.') temperature?: number | null;
  @optional(() => [Attribute], 'Free attributes, in place of any so far.') attributes?: Attribute[] | null;
  @optional(() => Boolean, 'For SUSPENDED only: it was taken off, and runs no further.') isRemoved?: boolean | null;
}

@inputType('MotorEventChangeInput', 'A field that is left out stays as it is, and null clears it.')
export class MotorEventChangeInput {
  @optional(() => String, 'A motor that has a log in the dataset.') motorSerial?: string | null;
  @optional(() => EventKind, 'What happened.') event?: EventRow['event'] | null;
  @optional(() => Float, 'Its age in hours. Null for its last sample as of now, or with IGNORE its first.') time?:
    number | null;
  @optional(() => Float, 'For IGNORE: an age in hours. Null for the end.') until?: number | null;
  @optional(() => String, "For IGNORE: a column's header. Null for all.") channel?: string | null;
  @optional(() => String, 'For FAILED: the failure mode.') mode?: string | null;
}

export const markedUnder = optionalArg(
  'settings',
  () => AnalysisSettingsInput,
  "The criteria under which the mark must have an effect. By default the design's.",
);

export const listsExcluded = arg('isExcluded', () => Boolean, 'Whether to list the excluded ones instead.', false);

@ArgsType()
export class RecordFilterArgs {
  @optional(() => RecordStatus, 'Only those of this status.') status?: Status | null;
  @optional(() => String, 'Only those of this failure mode.') mode?: string | null;
  @optional(() => String, "Only this motor's.") motorSerial?: string | null;
  @Field(() => RecordOrder, { description: 'Their order.', defaultValue: 'added' }) orderBy!: string;
}
