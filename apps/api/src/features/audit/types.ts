import { checkpointText } from '@motorlife/evidence';
import type { AuditActor, Line } from '@motorlife/evidence';
import { GraphQLDateTimeISO, GraphQLJSON } from 'graphql-scalars';
import { Arg, Ctx, Field, FieldResolver, Float, ID, Int, ObjectType, Resolver, Root } from 'type-graphql';
import { demand } from '../../platform/errors/input-checks.ts';
import { ActorType } from '../../platform/graphql/actor-type.ts';
import { connectionOf } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { datasets } from '../../schema/datasets.ts';
import { designs } from '../../schema/designs.ts';
import { Dataset } from '../datasets/types.ts';
import { Design } from '../designs/types.ts';
import { Fit } from '../fits/types.ts';
import { fitById } from '../fits/view.ts';
import { readLine } from './entries.ts';

type Row = Line & { readonly keys: readonly string[] | null };

const read = new WeakMap<Row, ReturnType<typeof readLine>>();
const lineOf = (row: Row) => read.get(row) ?? read.set(row, readLine(row)).get(row)!;
const idOf = ({ keys }: Row, type: string) => keys?.find((key) => key.startsWith(`${type}:`))?.slice(type.length + 1);

/** Stands for the actor of an entry that no longer reads. */
const UNKNOWN: AuditActor = { id: null, name: '?', token: null };

@ObjectType('AuditRecord', { description: 'One row that an entry changed.' })
class AuditRecord {
  @Field(() => String, {
    description: 'Such as design, dataset, import, failure_record, motor_event, job, fit, review or user.',
  })
  type!: string;
  @Field(() => ID, { description: 'Its id.' }) id!: string;
  @Field(() => Int, { nullable: true, description: 'For a failure record or a motor event.' }) revision?: number;
  @Field(() => GraphQLJSON, { nullable: true, description: 'Its fields before. Null if it is new.' }) before?: object;
  @Field(() => GraphQLJSON, {
    nullable: true,
    description: 'Its fields after. Null if it was deleted, as only sessions are.',
  })
  after?: object;
}

@ObjectType('AuditEntry', { description: 'One change, as the hashed text of the trail has it.' })
export class AuditEntry {
  @Field(() => Float, { description: 'Its place in the trail: a whole number, from 1.' }) sequence!: number;
  @Field(() => String, { description: 'Its SHA-256, which the next entry names.' }) hash!: string;
}

@Resolver(() => AuditEntry)
export class AuditEntryResolver {
  @FieldResolver(() => String, { description: '`SEQUENCE:HASH`, which pins the trail up to here.' })
  checkpoint(@Root() row: Row) {
    return checkpointText(row);
  }

  @FieldResolver(() => GraphQLDateTimeISO, {
    nullable: true,
    description: "When, by the server's clock. Null only if the entry is damaged.",
  })
  at(@Root() row: Row) {
    const time = new Date(lineOf(row).at);
    return Number.isNaN(time.getTime()) ? null : time;
  }

  @FieldResolver(() => ActorType, { description: 'Who.' })
  actor(@Root() row: Row) {
    return lineOf(row).change?.actor ?? UNKNOWN;
  }

  @FieldResolver(() => String, {
    description: 'What was done, such as `failure_record.exclude`. docs/audit.md lists them.',
  })
  action(@Root() row: Row) {
    return lineOf(row).change?.action ?? '?';
  }

  @FieldResolver(() => String, { nullable: true, description: 'Why, for the actions that need a reason.' })
  reason(@Root() row: Row) {
    return lineOf(row).change?.reason;
  }

  @FieldResolver(() => Int, { description: 'How many rows it changed.' })
  recordCount(@Root() row: Row) {
    const records = lineOf(row).change?.records ?? [];
    return 'digest' in records ? records.count : records.length;
  }

  @FieldResolver(() => [AuditRecord], {
    complexity: 20,
    description: 'The rows that it changed. Empty if `recordsDigest` stands for them.',
  })
  records(
    @Root() row: Row,
    @Arg('first', () => Int, { defaultValue: 1000, description: 'How many. No entry lists more than 1000.' })
    first: number,
  ) {
    demand(first >= 0, 'first', first, '0 … 1000');
    const records = lineOf(row).change?.records ?? [];
    return 'digest' in records ? [] : records.slice(0, first);
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'The SHA-256 of the rows of a table that was too long to list.',
  })
  recordsDigest(@Root() row: Row) {
    const records = lineOf(row).change?.records ?? [];
    return 'digest' in records ? records.digest : null;
  }

  @FieldResolver(() => Dataset, { nullable: true, description: 'The dataset that it is about.' })
  dataset(@Root() row: Row, @Ctx() context: Context) {
    return context.byId(datasets, idOf(row, 'dataset'));
  }

  @FieldResolver(() => Design, { nullable: true, description: 'The design that it is about.' })
  async design(@Root() row: Row, @Ctx() context: Context) {
    return context.byId(designs, idOf(row, 'design') ?? (await context.byId(datasets, idOf(row, 'dataset')))?.designId);
  }

  @FieldResolver(() => Fit, { nullable: true, description: 'The fit that it is about.' })
  fit(@Root() row: Row, @Ctx() context: Context) {
    return fitById(context, idOf(row, 'fit'));
  }
}
export const AuditEntryConnection = connectionOf('AuditEntry', () => AuditEntry);
