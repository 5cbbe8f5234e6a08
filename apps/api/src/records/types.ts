import { and, eq } from 'drizzle-orm';
import { datasets } from '../datasets/tables.ts';
import { Dataset } from '../datasets/types.ts';
import { Attribute, attributeList } from '../graphql/attributes.ts';
import { connectionOf } from '../graphql/connection.ts';
import type { Context } from '../graphql/context.ts';
import { Ctx, field, Float, ID, Int, objectType, optional, Root } from '../graphql/declare.ts';
import { imports } from '../imports/tables.ts';
import { Import } from '../imports/types.ts';
import { EventKind, RecordStatus } from './inputs.ts';
import type { EventRow, RecordRow } from './tables.ts';
import { idOf } from './validity.ts';
import type { Place } from './validity.ts';

const importOf = async ({ sql }: Context, { datasetId, addedIn }: Place) =>
  (
    await sql
      .select()
      .from(imports)
      .where(and(eq(imports.datasetId, datasetId), eq(imports.addedIn, addedIn)))
  )[0];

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
  @field(() => Int, 'From 1.') revision!: number;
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
    return importOf(context, record);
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
  @optional(() => Float, 'Its age in hours. Null for its last sample, or with IGNORE its first.') time?: number;
  @optional(() => Float, 'For IGNORE: an age in hours. Null for the end.') until?: number;
  @optional(() => String, "For IGNORE: a column's header. Null for all.") channel?: string;
  @optional(() => String, 'For FAILED: the failure mode.') mode?: string;
  @optional(() => String, 'Why it was entered.') reason?: string;
  @field(() => Int, 'From 1.') revision!: number;
  @optional(() => Int, 'Its line in the imported file.') line?: number;

  @field(() => ID, 'Opaque. All its revisions share it.')
  id(@Root() event: EventRow) {
    return idOf(event);
  }

  @optional(() => Import, 'The file that it came from. Null if it was entered.')
  import(@Root() event: EventRow, @Ctx() context: Context) {
    return importOf(context, event);
  }
}
export const MotorEventConnection = connectionOf('MotorEvent', () => MotorEvent);
