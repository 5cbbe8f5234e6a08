import { idOf } from '@motorlife/evidence';
import { Ctx, Field, FieldResolver, Float, ID, Int, ObjectType, Resolver, Root } from 'type-graphql';
import { Attribute, attributeList } from '../../platform/graphql/attributes.ts';
import { connectionOf } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { datasets } from '../../schema/datasets.ts';
import { failureRecords, motorEvents } from '../../schema/records.ts';
import type { EventRow, RecordRow } from '../../schema/records.ts';
import { Attachment, attachmentsOfRecord, IncludeWithdrawnArg } from '../attachments/types.ts';
import { AuditEntry } from '../audit/types.ts';
import { Dataset } from '../datasets/types.ts';
import { Import } from '../imports/types.ts';
import { EventKind, RecordStatus } from './inputs.ts';
import { carriedFrom, entryOf, importOf, revisionsOf } from './revisions.ts';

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

@Resolver(() => FailureRecord)
export class FailureRecordResolver {
  @FieldResolver(() => ID, { description: 'Opaque. All its revisions share it.' })
  id(@Root() record: RecordRow) {
    return idOf(record);
  }

  @FieldResolver(() => [Attribute], { description: "Free attributes, such as a life table's other columns." })
  attributes(@Root() record: RecordRow) {
    return attributeList(record.attributes);
  }

  @FieldResolver(() => Dataset, { description: 'Its dataset.' })
  dataset(@Root() { datasetId }: RecordRow, @Ctx() context: Context) {
    return context.byId(datasets, datasetId);
  }

  @FieldResolver(() => Import, { nullable: true, description: 'The file that it came from. Null if it was entered.' })
  import(@Root() record: RecordRow, @Ctx() context: Context) {
    return importOf(context.sql, record);
  }

  @FieldResolver(() => [FailureRecord], { complexity: 10, description: 'All its revisions, oldest first.' })
  revisions(@Root() record: RecordRow, @Ctx() { sql }: Context) {
    return revisionsOf(sql, failureRecords, record);
  }

  @FieldResolver(() => FailureRecord, {
    nullable: true,
    complexity: 10,
    description: 'If this revision was taken over when its file grew: the one that it repeats.',
  })
  carriedFrom(@Root() record: RecordRow, @Ctx() { sql }: Context) {
    return carriedFrom(sql, failureRecords, record);
  }

  @FieldResolver(() => AuditEntry, {
    nullable: true,
    complexity: 10,
    description: 'The entry that made this revision: who, when and why.',
  })
  auditEntry(@Root() record: RecordRow, @Ctx() { sql }: Context) {
    return entryOf(sql, record);
  }

  @FieldResolver(() => [Attachment], { complexity: 10, description: 'Its files, oldest first.' })
  attachments(@Root() record: RecordRow, @IncludeWithdrawnArg withWithdrawn: boolean, @Ctx() { sql }: Context) {
    return attachmentsOfRecord(sql, record, withWithdrawn);
  }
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
  @Field(() => String, { nullable: true, description: 'Why this revision was made. Null for a row of a file.' })
  reason?: string;
  @Field(() => Int, { description: 'From 1.' }) revision!: number;
  @Field(() => Boolean, { description: 'Whether this revision leaves it out of fits.' }) isExcluded!: boolean;
  @Field(() => Int, { nullable: true, description: 'Its line in the imported file.' }) line?: number;
}

@Resolver(() => MotorEvent)
export class MotorEventResolver {
  @FieldResolver(() => ID, { description: 'Opaque. All its revisions share it.' })
  id(@Root() event: EventRow) {
    return idOf(event);
  }

  @FieldResolver(() => Boolean, {
    description:
      'Whether it was given no age, and so stands at the sample that was the last then. Criteria that change ages move it with that sample.',
  })
  isAtSample(@Root() { moment }: EventRow) {
    return moment !== null;
  }

  @FieldResolver(() => Import, { nullable: true, description: 'The file that it came from. Null if it was entered.' })
  import(@Root() event: EventRow, @Ctx() context: Context) {
    return importOf(context.sql, event);
  }

  @FieldResolver(() => [MotorEvent], { complexity: 10, description: 'All its revisions, oldest first.' })
  revisions(@Root() event: EventRow, @Ctx() { sql }: Context) {
    return revisionsOf(sql, motorEvents, event);
  }

  @FieldResolver(() => MotorEvent, {
    nullable: true,
    complexity: 10,
    description: 'If this revision was taken over when its file grew: the one that it repeats.',
  })
  carriedFrom(@Root() event: EventRow, @Ctx() { sql }: Context) {
    return carriedFrom(sql, motorEvents, event);
  }

  @FieldResolver(() => AuditEntry, {
    nullable: true,
    complexity: 10,
    description: 'The entry that made this revision: who, when and why.',
  })
  auditEntry(@Root() event: EventRow, @Ctx() { sql }: Context) {
    return entryOf(sql, event);
  }

  @FieldResolver(() => [Attachment], { complexity: 10, description: 'Its files, oldest first.' })
  attachments(@Root() event: EventRow, @IncludeWithdrawnArg withWithdrawn: boolean, @Ctx() { sql }: Context) {
    return attachmentsOfRecord(sql, event, withWithdrawn);
  }
}
export const MotorEventConnection = connectionOf('MotorEvent', () => MotorEvent);
