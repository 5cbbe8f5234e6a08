import { idOf } from '@motorlife/evidence';
import { Arg, Args, Authorized, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { Attribute, attributeList } from '../../platform/graphql/attributes.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import type { RecordRow } from '../../schema/records.ts';
import { AuditEntry } from '../audit/types.ts';
import { findDataset } from '../datasets/service.ts';
import { Dataset, IdempotencyKeyArg } from '../datasets/types.ts';
import { correctRecord, excludeRecord, restoreRecord } from './corrections.ts';
import { EditArgs, FailureRecordChangeInput, FailureRecordInput, MAKES_FITS_STALE } from './inputs.ts';
import { carriedFrom, entryOf, findRecord, revisionsOf } from './revisions.ts';
import { addRecords, MOST_ENTERED_RECORDS } from './service.ts';
import { FailureRecord } from './types.ts';

const RecordsPayload = payloadOf('FailureRecordsPayload', {
  failureRecords: [() => [FailureRecord], 'The records, in the order given.'],
});

const RecordPayload = payloadOf('FailureRecordPayload', {
  failureRecord: [() => FailureRecord, 'Its latest revision.'],
});

@Resolver(() => FailureRecord)
export class FailureRecordResolver {
  @Authorized('viewer')
  @Query(() => FailureRecord, {
    nullable: true,
    description: "A record's latest revision, even if its import no longer counts.",
  })
  failureRecord(@Arg('id', () => ID, { description: 'The record.' }) id: string, @Ctx() { scope }: Context) {
    return findRecord(scope, id);
  }

  @Authorized('engineer')
  @Mutation(() => RecordsPayload, { description: 'Enters records: all of them, or none.' })
  async failureRecordsAdd(
    @Arg('datasetId', () => ID, { description: 'The dataset.' }) id: string,
    @Arg('records', () => [FailureRecordInput], {
      description: `Up to ${MOST_ENTERED_RECORDS}. Import a file for more.`,
    })
    records: FailureRecordInput[],
    @IdempotencyKeyArg key: string | null,
    @Ctx() { scope }: Context,
  ) {
    return { failureRecords: await addRecords(scope, id, records, key) };
  }

  @Authorized('engineer')
  @Mutation(() => RecordPayload, { description: `Corrects a record. ${MAKES_FITS_STALE}` })
  async failureRecordCorrect(
    @Args(() => EditArgs) edit: EditArgs,
    @Arg('change', () => FailureRecordChangeInput, { description: 'What to change.' }) change: FailureRecordChangeInput,
    @Ctx() { scope }: Context,
  ) {
    return { failureRecord: await correctRecord(scope, edit, change) };
  }

  @Authorized('engineer')
  @Mutation(() => RecordPayload, { description: `Leaves a record out of later fits. ${MAKES_FITS_STALE}` })
  async failureRecordExclude(@Args(() => EditArgs) edit: EditArgs, @Ctx() { scope }: Context) {
    return { failureRecord: await excludeRecord(scope, edit) };
  }

  @Authorized('engineer')
  @Mutation(() => RecordPayload, { description: `Counts an excluded record again. ${MAKES_FITS_STALE}` })
  async failureRecordRestore(@Args(() => EditArgs) edit: EditArgs, @Ctx() { scope }: Context) {
    return { failureRecord: await restoreRecord(scope, edit) };
  }

  @FieldResolver(() => ID, { description: 'Opaque. All its revisions share it.' })
  id(@Root() record: RecordRow) {
    return idOf(record);
  }

  @FieldResolver(() => [Attribute], { description: "Free attributes, such as a life table's other columns." })
  attributes(@Root() record: RecordRow) {
    return attributeList(record.attributes);
  }

  @FieldResolver(() => Dataset, { description: 'Its dataset.' })
  dataset(@Root() { datasetId }: RecordRow, @Ctx() { scope }: Context) {
    return findDataset(scope, datasetId);
  }

  @FieldResolver(() => [FailureRecord], { complexity: 10, description: 'All its revisions, oldest first.' })
  revisions(@Root() record: RecordRow, @Ctx() { scope }: Context) {
    return revisionsOf(scope, record);
  }

  @FieldResolver(() => FailureRecord, {
    nullable: true,
    complexity: 10,
    description: 'If this revision was taken over when its file grew: the one that it repeats.',
  })
  carriedFrom(@Root() record: RecordRow, @Ctx() { scope }: Context) {
    return carriedFrom(scope, record);
  }

  @FieldResolver(() => AuditEntry, {
    nullable: true,
    complexity: 10,
    description: 'The entry that made this revision: who, when and why.',
  })
  auditEntry(@Root() record: RecordRow, @Ctx() { scope }: Context) {
    return entryOf(scope, record);
  }
}
