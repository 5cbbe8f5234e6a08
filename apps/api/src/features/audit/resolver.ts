import { checkpointText, lineText, type AuditActor } from '@motorlife/evidence';
import { GraphQLDateTimeISO } from 'graphql-scalars';
import { Arg, Args, Authorized, Ctx, FieldResolver, Float, Int, Query, Resolver, Root } from 'type-graphql';
import { demand } from '../../platform/errors/input-checks.ts';
import { ActorType } from '../../platform/graphql/actor-type.ts';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { findDataset } from '../datasets/service.ts';
import { Dataset } from '../datasets/types.ts';
import { findDesign } from '../designs/service.ts';
import { Design } from '../designs/types.ts';
import { lineOf, subjectIdOf, type EntryRow } from './entry-row.ts';
import { findEntry, latestCheckpoint, listEntries } from './service.ts';
import { AuditEntry, AuditEntryConnection, AuditFilterInput, AuditRecord } from './types.ts';

/** Stands for the actor of an entry that no longer reads. */
const UNKNOWN: AuditActor = { id: null, name: '?', token: null };

@Resolver(() => AuditEntry)
export class AuditEntryResolver {
  @Authorized('viewer')
  @Query(() => AuditEntryConnection, { complexity: pageCost, description: 'The audit trail.' })
  auditEntries(
    @Args(() => PageArgs) page: PageArgs,
    @Arg('filter', () => AuditFilterInput, { nullable: true, description: 'Which entries.' })
    filter: AuditFilterInput | null,
    @Arg('newestFirst', () => Boolean, { defaultValue: true, description: 'Their order.' }) newestFirst: boolean,
    @Ctx() { scope }: Context,
  ) {
    return listEntries(scope, page, filter ?? {}, newestFirst);
  }

  @Authorized('viewer')
  @Query(() => AuditEntry, { nullable: true, description: 'One entry of the audit trail.' })
  auditEntry(@Arg('sequence', () => Float, { description: 'Its place.' }) sequence: number, @Ctx() { scope }: Context) {
    return findEntry(scope, sequence);
  }

  @Authorized('viewer')
  @Query(() => String, {
    nullable: true,
    description: "The last entry's `SEQUENCE:HASH`, to keep elsewhere. Null if there is none.",
  })
  auditCheckpoint(@Ctx() { scope }: Context) {
    return latestCheckpoint(scope);
  }

  @FieldResolver(() => String, { description: '`SEQUENCE:HASH`, which pins the trail up to here.' })
  checkpoint(@Root() row: EntryRow) {
    return checkpointText(row);
  }

  @FieldResolver(() => String, { complexity: 20, description: 'Its line in `GET /audit.jsonl`, as it is hashed.' })
  line(@Root() row: EntryRow) {
    return lineText(row);
  }

  @FieldResolver(() => GraphQLDateTimeISO, {
    nullable: true,
    description: "When, by the server's clock. Null only if the entry is damaged.",
  })
  at(@Root() row: EntryRow) {
    const time = new Date(lineOf(row).at);
    return Number.isNaN(time.getTime()) ? null : time;
  }

  @FieldResolver(() => ActorType, { description: 'Who.' })
  actor(@Root() row: EntryRow) {
    return lineOf(row).change?.actor ?? UNKNOWN;
  }

  @FieldResolver(() => String, {
    description: 'What was done, such as `failure_record.exclude`. docs/audit.md lists them.',
  })
  action(@Root() row: EntryRow) {
    return lineOf(row).change?.action ?? '?';
  }

  @FieldResolver(() => String, { nullable: true, description: 'Why, for the actions that need a reason.' })
  reason(@Root() row: EntryRow) {
    return lineOf(row).change?.reason;
  }

  @FieldResolver(() => Int, { description: 'How many rows it changed.' })
  recordCount(@Root() row: EntryRow) {
    const records = lineOf(row).change?.records ?? [];
    return 'digest' in records ? records.count : records.length;
  }

  @FieldResolver(() => [AuditRecord], {
    complexity: 20,
    description: 'The rows that it changed. Empty if `recordsDigest` stands for them.',
  })
  records(
    @Root() row: EntryRow,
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
  recordsDigest(@Root() row: EntryRow) {
    const records = lineOf(row).change?.records ?? [];
    return 'digest' in records ? records.digest : null;
  }

  @FieldResolver(() => Dataset, { nullable: true, description: 'The dataset that it is about.' })
  dataset(@Root() row: EntryRow, @Ctx() { scope }: Context) {
    return findDataset(scope, subjectIdOf(row, 'dataset'));
  }

  @FieldResolver(() => Design, { nullable: true, description: 'The design that it is about.' })
  async design(@Root() row: EntryRow, @Ctx() { scope }: Context) {
    const designId = subjectIdOf(row, 'design') ?? (await findDataset(scope, subjectIdOf(row, 'dataset')))?.designId;
    return findDesign(scope, designId);
  }
}
