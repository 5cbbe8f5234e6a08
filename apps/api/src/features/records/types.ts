import { Attachment, attachmentsOfRecord, includeWithdrawn } from '../attachments/types.ts';
import { AuditEntry } from '../audit/types.ts';
import { datasets } from '../../schema/datasets.ts';
import { Dataset } from '../datasets/types.ts';
import { Attribute, attributeList } from '../../platform/graphql/attributes.ts';
import { connectionOf } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { Ctx, field, Float, ID, Int, objectType, optional, Root } from '../../platform/graphql/declare.ts';
import { Import } from '../imports/types.ts';
import { EventKind, RecordStatus } from './inputs.ts';
import { carriedFrom, entryOf, importOf, revisionsOf } from './revisions.ts';
import { failureRecords, motorEvents } from '../../schema/records.ts';
import type { EventRow, RecordRow } from '../../schema/records.ts';
import { idOf } from './validity.ts';

@objectType(
  'FailureRecord',
  'One motor, or `count` equal units, imported or entered. It changes only by a new revision.',
)
export class FailureRecord {
  @field(() => Float, "In the dataset's time unit.") time!: number;
  @field(() => RecordStatus, 'What happened at `time`.') status!: string;
  @optional(() => Float, "For INTERVAL: when it was last seen working, in the dataset's time unit.") start?: number;
  @field(() => Float, 'How many units it stands for: a whole number.') count!: number;
  @optional(() => String, 'The failure mode.') mode?: string;
  @optional(() => String, "The motor's serial number.") motorSerial?: string;
  @optional(() => Float, 'The test temperature, in °C.') temperature?: number;
  @field(() => Boolean, 'For SUSPENDED: whether it was taken off, so that nothing is forecast for it.')
  isRemoved!: boolean;
  @optional(() => String, 'Why this revision was made. Null for the first.') reason?: string;
  @field(() => Int, 'From 1.') revision!: number;
  @field(() => Boolean, 'Whether this revision leaves it out of fits.') isExcluded!: boolean;
  @optional(() => Int, 'Its line in the imported file.') line?: number;

  @field(() => ID, 'Opaque. All its revisions share it.')
  id(@Root() record: RecordRow) {
    return idOf(record);
  }

  @field(() => [Attribute], "Free attributes, such as a life table's other columns.")
  attributes(@Root() record: RecordRow) {
    return attributeList(record.attributes);
  }

  @field(() => Dataset, 'Its dataset.')
  dataset(@Root() { datasetId }: RecordRow, @Ctx() context: Context) {
    return context.byId(datasets, datasetId);
  }

  @optional(() => Import, 'The file that it came from. Null if it was entered.')
  import(@Root() record: RecordRow, @Ctx() context: Context) {
    return importOf(context.sql, record);
  }

  @field(() => [FailureRecord], 'All its revisions, oldest first.', 10)
  revisions(@Root() record: RecordRow, @Ctx() { sql }: Context) {
    return revisionsOf(sql, failureRecords, record);
  }

  @optional(() => FailureRecord, 'If this revision was taken over when its file grew: the one that it repeats.', 10)
  carriedFrom(@Root() record: RecordRow, @Ctx() { sql }: Context) {
    return carriedFrom(sql, failureRecords, record);
  }

  @optional(() => AuditEntry, 'The entry that made this revision: who, when and why.', 10)
  auditEntry(@Root() record: RecordRow, @Ctx() { sql }: Context) {
    return entryOf(sql, record);
  }

  @field(() => [Attachment], 'Its files, oldest first.', 10)
  attachments(@Root() record: RecordRow, @includeWithdrawn withWithdrawn: boolean, @Ctx() { sql }: Context) {
    return attachmentsOfRecord(sql, record, withWithdrawn);
  }
}
export const FailureRecordConnection = connectionOf('FailureRecord', () => FailureRecord);

@objectType(
  'MotorEvent',
  'What the lab knows of a logged motor and the sensors do not. It changes only by a new revision.',
)
export class MotorEvent {
  @field(() => String, "The motor's serial number.") motorSerial!: string;
  @field(() => EventKind, 'What happened.') event!: string;
  @optional(
    () => Float,
    'Its age in hours. Null with IGNORE for the start, and in a mark of release 0.1.0 that follows its log.',
  )
  time?: number;
  @optional(() => Float, 'For IGNORE: an age in hours. Null for the end.') until?: number;
  @optional(() => String, "For IGNORE: a column's header. Null for all.") channel?: string;
  @optional(() => String, 'For FAILED: the failure mode.') mode?: string;
  @optional(() => String, 'Why this revision was made. Null for a row of a file.') reason?: string;
  @field(() => Int, 'From 1.') revision!: number;
  @field(() => Boolean, 'Whether this revision leaves it out of fits.') isExcluded!: boolean;
  @optional(() => Int, 'Its line in the imported file.') line?: number;

  @field(() => ID, 'Opaque. All its revisions share it.')
  id(@Root() event: EventRow) {
    return idOf(event);
  }

  @field(
    () => Boolean,
    'Whether it was given no age, and so stands at the sample that was the last then. Criteria that change ages move it with that sample.',
  )
  isAtSample(@Root() { moment }: EventRow) {
    return moment !== null;
  }

  @optional(() => Import, 'The file that it came from. Null if it was entered.')
  import(@Root() event: EventRow, @Ctx() context: Context) {
    return importOf(context.sql, event);
  }

  @field(() => [MotorEvent], 'All its revisions, oldest first.', 10)
  revisions(@Root() event: EventRow, @Ctx() { sql }: Context) {
    return revisionsOf(sql, motorEvents, event);
  }

  @optional(() => MotorEvent, 'If this revision was taken over when its file grew: the one that it repeats.', 10)
  carriedFrom(@Root() event: EventRow, @Ctx() { sql }: Context) {
    return carriedFrom(sql, motorEvents, event);
  }

  @optional(() => AuditEntry, 'The entry that made this revision: who, when and why.', 10)
  auditEntry(@Root() event: EventRow, @Ctx() { sql }: Context) {
    return entryOf(sql, event);
  }

  @field(() => [Attachment], 'Its files, oldest first.', 10)
  attachments(@Root() event: EventRow, @includeWithdrawn withWithdrawn: boolean, @Ctx() { sql }: Context) {
    return attachmentsOfRecord(sql, event, withWithdrawn);
  }
}
export const MotorEventConnection = connectionOf('MotorEvent', () => MotorEvent);
