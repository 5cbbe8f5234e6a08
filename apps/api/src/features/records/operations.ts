import type { AnalysisSettingsInput } from '../settings/analysis-input.ts';
import { idempotencyKey } from '../datasets/idempotency-key.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { arg, Ctx, ID, mutation, operations, optionalQuery } from '../../platform/graphql/declare.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import { FailureRecordInput, markedUnder, MotorEventInput } from './inputs.ts';
import { addMark } from './marks.ts';
import { addRecords, MOST_ENTERED_RECORDS } from './records.ts';
import { latestRevision } from './revisions.ts';
import { failureRecords, motorEvents } from '../../schema/records.ts';
import { FailureRecord, MotorEvent } from './types.ts';

const RecordsPayload = payloadOf('FailureRecordsPayload', {
  failureRecords: [() => [FailureRecord], 'The records, in the order given.'],
});
export const EventPayload = payloadOf('MotorEventPayload', { motorEvent: [() => MotorEvent, 'The event.'] });
const datasetId = arg('datasetId', () => ID, 'The dataset.');

@operations
export class RecordOperations {
  @optionalQuery('viewer', () => FailureRecord, "A record's latest revision, even if its import no longer counts.")
  failureRecord(@arg('id', () => ID, 'The record.') id: string, @Ctx() { sql }: Context) {
    return latestRevision(sql, failureRecords, id);
  }

  @optionalQuery('viewer', () => MotorEvent, "An event's latest revision, even if its import no longer counts.")
  motorEvent(@arg('id', () => ID, 'The event.') id: string, @Ctx() { sql }: Context) {
    return latestRevision(sql, motorEvents, id);
  }

  @mutation('engineer', () => RecordsPayload, 'Enters records: all of them, or none.')
  async failureRecordsAdd(
    @datasetId id: string,
    @arg('records', () => [FailureRecordInput], `Up to ${MOST_ENTERED_RECORDS}. Import a file for more.`)
    records: FailureRecordInput[],
    @idempotencyKey key: string | null,
    @Ctx() context: Context,
  ) {
    return { failureRecords: await context.write((writing) => addRecords(writing, id, records, key)) };
  }

  @mutation(
    'engineer',
    () => EventPayload,
    'Marks a logged motor as failed, removed or still running, or one of its sensors as bad.',
  )
  async motorEventAdd(
    @datasetId id: string,
    @arg('input', () => MotorEventInput, 'The event.') input: MotorEventInput,
    @arg('reason', () => String, 'How the lab knows.') reason: string,
    @idempotencyKey key: string | null,
    @markedUnder settings: AnalysisSettingsInput | null | undefined,
    @Ctx() { platform, actor }: Context,
  ) {
    return { motorEvent: await addMark({ platform, actor, settings }, id, input, reason, key) };
  }
}
