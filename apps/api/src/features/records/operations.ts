import { Arg, Authorized, Ctx, ID, Mutation, Query, Resolver } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import { failureRecords, motorEvents } from '../../schema/records.ts';
import { IdempotencyKeyArg } from '../datasets/idempotency-key.ts';
import type { AnalysisSettingsInput } from '../settings/inputs.ts';
import { FailureRecordInput, MarkSettingsArg, MotorEventInput } from './inputs.ts';
import { addMark } from './marks.ts';
import { addRecords, MOST_ENTERED_RECORDS } from './records.ts';
import { latestRevision } from './revisions.ts';
import { FailureRecord, MotorEvent } from './types.ts';

const RecordsPayload = payloadOf('FailureRecordsPayload', {
  failureRecords: [() => [FailureRecord], 'The records, in the order given.'],
});
export const EventPayload = payloadOf('MotorEventPayload', { motorEvent: [() => MotorEvent, 'The event.'] });

@Resolver()
export class RecordOperationResolver {
  @Authorized('viewer')
  @Query(() => FailureRecord, {
    nullable: true,
    description: "A record's latest revision, even if its import no longer counts.",
  })
  failureRecord(@Arg('id', () => ID, { description: 'The record.' }) id: string, @Ctx() { sql }: Context) {
    return latestRevision(sql, failureRecords, id);
  }

  @Authorized('viewer')
  @Query(() => MotorEvent, {
    nullable: true,
    description: "An event's latest revision, even if its import no longer counts.",
  })
  motorEvent(@Arg('id', () => ID, { description: 'The event.' }) id: string, @Ctx() { sql }: Context) {
    return latestRevision(sql, motorEvents, id);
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
    @Ctx() context: Context,
  ) {
    return { failureRecords: await context.write((writing) => addRecords(writing, id, records, key)) };
  }

  @Authorized('engineer')
  @Mutation(() => EventPayload, {
    description: 'Marks a logged motor as failed, removed or still running, or one of its sensors as bad.',
  })
  async motorEventAdd(
    @Arg('datasetId', () => ID, { description: 'The dataset.' }) id: string,
    @Arg('input', () => MotorEventInput, { description: 'The event.' }) input: MotorEventInput,
    @Arg('reason', () => String, { description: 'How the lab knows.' }) reason: string,
    @IdempotencyKeyArg key: string | null,
    @MarkSettingsArg settings: AnalysisSettingsInput | null | undefined,
    @Ctx() { platform, actor }: Context,
  ) {
    return { motorEvent: await addMark({ platform, actor, settings }, id, input, reason, key) };
  }
}
