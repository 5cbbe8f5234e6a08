import { Field, Float, Int, ObjectType } from 'type-graphql';
import { connectionOf } from '../../platform/graphql/connection.ts';
import { EventKind, RecordStatus } from './inputs.ts';

@ObjectType('FailureRecord', {
  description: 'One motor, or `count` equal units, imported or entered. It changes only by a new revision.',
})
export class FailureRecord {
  @Field(() => Float, { description: "In the dataset's time unit." }) time!: number;
  @Field(() => RecordStatus, { description: 'What happened at `time`.' }) status!: string;
  @Field(() => Float, {
    nullable: true,
    description: "For INTERVAL: when it was last seen working, in the dataset's time unit.",
  })
  start?: number;
  @Field(() => Float, {
    nullable: true,
    description: "The age from which it was watched, in the dataset's time unit. Null if it was watched from new.",
  })
  entry?: number;
  @Field(() => Float, { description: 'How many units it stands for: a whole number.' }) count!: number;
  @Field(() => String, { nullable: true, description: 'The failure mode.' }) mode?: string;
  @Field(() => String, { nullable: true, description: "The motor's serial number." }) motorSerial?: string;
  @Field(() => Float, { nullable: true, description: 'The test temperature, in °C.' }) temperature?: number;
  @Field(() => Boolean, { description: 'For SUSPENDED: whether it was taken off, so that nothing is forecast for it.' })
  isRemoved!: boolean;
  @Field(() => String, { nullable: true, description: 'Why this revision was made. Null for the first.' })
  reason?: string;
  @Field(() => Int, { description: 'From 1.' }) revision!: number;
  @Field(() => Boolean, { description: 'Whether this revision leaves it out of fits.' }) isExcluded!: boolean;
  @Field(() => Int, { nullable: true, description: 'Its line in the imported file.' }) line?: number;
}
export const FailureRecordConnection = connectionOf('FailureRecord', () => FailureRecord);

@ObjectType('MotorEvent', {
  description: 'What the lab knows of a logged motor and the sensors do not. It changes only by a new revision.',
})
export class MotorEvent {
  @Field(() => String, { description: "The motor's serial number." }) motorSerial!: string;
  @Field(() => EventKind, { description: 'What happened.' }) event!: string;
  @Field(() => Float, {
    nullable: true,
    description:
      'Its age in hours. Null with IGNORE for the start, and in a mark of release 0.1.0 that follows its log.',
  })
  time?: number;
  @Field(() => Float, { nullable: true, description: 'For IGNORE: an age in hours. Null for the end.' }) until?: number;
  @Field(() => String, { nullable: true, description: "For IGNORE: a column's header. Null for all." })
  channel?: string;
  @Field(() => String, { nullable: true, description: 'For FAILED: the failure mode.' }) mode?: string;
  @Field(() => Int, { description: 'From 1.' }) revision!: number;
  @Field(() => Boolean, { description: 'Whether this revision leaves it out of fits.' }) isExcluded!: boolean;
  @Field(() => Int, { nullable: true, description: 'Its line in the imported file.' }) line?: number;
}
export const MotorEventConnection = connectionOf('MotorEvent', () => MotorEvent);

@ObjectType('AgeBin', { description: 'The units whose records end in a span of age.' })
export class AgeBin {
  @Field(() => Float, { description: "Its start, which it excludes, in the dataset's time unit." }) from!: number;
  @Field(() => Float, { description: "Its end, which it includes, in the dataset's time unit." }) until!: number;
  @Field(() => Float, { description: 'Those that failed, or were found failed at an inspection.' }) failures!: number;
  @Field(() => Float, { description: 'Those that still worked.' }) suspensions!: number;
}
