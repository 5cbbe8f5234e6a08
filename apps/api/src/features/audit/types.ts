import { checkpointText } from '@motorlife/evidence';
import type { AuditActor, Line } from '@motorlife/evidence';
import { datasets } from '../../schema/datasets.ts';
import { Dataset } from '../datasets/types.ts';
import { designs } from '../../schema/designs.ts';
import { Design } from '../designs/types.ts';
import { Fit } from '../fits/types.ts';
import { fitById } from '../fits/view.ts';
import { connectionOf } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { arg, Ctx, DateTime, field, Float, ID, Int, Json, objectType, optional, Root } from '../../platform/graphql/declare.ts';
import { demand } from '../../platform/errors/input-checks.ts';
import { ActorType } from '../../platform/graphql/actor-type.ts';
import { readLine } from './entries.ts';

type Row = Line & { readonly keys: readonly string[] | null };

const read = new WeakMap<Row, ReturnType<typeof readLine>>();
const lineOf = (row: Row) => read.get(row) ?? read.set(row, readLine(row)).get(row)!;
const idOf = ({ keys }: Row, type: string) => keys?.find((key) => key.startsWith(`${type}:`))?.slice(type.length + 1);

/** Stands for the actor of an entry that no longer reads. */
const UNKNOWN: AuditActor = { id: null, name: '?', token: null };

@objectType('AuditRecord', 'One row that an entry changed.')
class AuditRecord {
  @field(() => String, 'Such as design, dataset, import, failure_record, motor_event, job, fit, review or user.')
  type!: string;
  @field(() => ID, 'Its id.') id!: string;
  @optional(() => Int, 'For a failure record or a motor event.') revision?: number;
  @optional(() => Json, 'Its fields before. Null if it is new.') before?: object;
  @optional(() => Json, 'Its fields after. Null if it was deleted, as only sessions are.') after?: object;
}

@objectType('AuditEntry', 'One change, as the hashed text of the trail has it.')
export class AuditEntry {
  @field(() => Float, 'Its place in the trail: a whole number, from 1.') sequence!: number;
  @field(() => String, 'Its SHA-256, which the next entry names.') hash!: string;

  @field(() => String, '`SEQUENCE:HASH`, which pins the trail up to here.')
  checkpoint(@Root() row: Row) {
    return checkpointText(row);
  }

  @optional(() => DateTime, "When, by the server's clock. Null only if the entry is damaged.")
  at(@Root() row: Row) {
    const time = new Date(lineOf(row).at);
    return Number.isNaN(time.getTime()) ? null : time;
  }

  @field(() => ActorType, 'Who.')
  actor(@Root() row: Row) {
    return lineOf(row).change?.actor ?? UNKNOWN;
  }

  @field(() => String, 'What was done, such as `failure_record.exclude`. docs/audit.md lists them.')
  action(@Root() row: Row) {
    return lineOf(row).change?.action ?? '?';
  }

  @optional(() => String, 'Why, for the actions that need a reason.')
  reason(@Root() row: Row) {
    return lineOf(row).change?.reason;
  }

  @field(() => Int, 'How many rows it changed.')
  recordCount(@Root() row: Row) {
    const records = lineOf(row).change?.records ?? [];
    return 'digest' in records ? records.count : records.length;
  }

  @field(() => [AuditRecord], 'The rows that it changed. Empty if `recordsDigest` stands for them.', 20)
  records(@Root() row: Row, @arg('first', () => Int, 'How many. No entry lists more than 1000.', 1000) first: number) {
    demand(first >= 0, 'first', first, '0 … 1000');
    const records = lineOf(row).change?.records ?? [];
    return 'digest' in records ? [] : records.slice(0, first);
  }

  @optional(() => String, 'The SHA-256 of the rows of a table that was too long to list.')
  recordsDigest(@Root() row: Row) {
    const records = lineOf(row).change?.records ?? [];
    return 'digest' in records ? records.digest : null;
  }

  @optional(() => Dataset, 'The dataset that it is about.')
  dataset(@Root() row: Row, @Ctx() context: Context) {
    return context.byId(datasets, idOf(row, 'dataset'));
  }

  @optional(() => Design, 'The design that it is about.')
  async design(@Root() row: Row, @Ctx() context: Context) {
    return context.byId(designs, idOf(row, 'design') ?? (await context.byId(datasets, idOf(row, 'dataset')))?.designId);
  }

  @optional(() => Fit, 'The fit that it is about.')
  fit(@Root() row: Row, @Ctx() context: Context) {
    return fitById(context, idOf(row, 'fit'));
  }
}
export const AuditEntryConnection = connectionOf('AuditEntry', () => AuditEntry);
