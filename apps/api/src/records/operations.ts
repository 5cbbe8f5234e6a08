import { desc } from 'drizzle-orm';
import { idempotencyKey } from '../datasets/idempotency-key.ts';
import type { Context } from '../graphql/context.ts';
import { arg, Ctx, ID, mutation, operations, optionalQuery } from '../graphql/declare.ts';
import { payloadOf } from '../graphql/messages.ts';
import { addEvent } from './events.ts';
import { FailureRecordInput, MotorEventInput } from './inputs.ts';
import { addRecords, MOST_ENTERED_RECORDS } from './records.ts';
import { failureRecords } from './tables.ts';
import { FailureRecord, MotorEvent } from './types.ts';
import { isAt, placeOf } from './validity.ts';

const RecordsPayload = payloadOf('FailureRecordsPayload', {
  failureRecords: [() => [FailureRecord], 'The records, in the order given.'],
});
const EventPayload = payloadOf('MotorEventPayload', { motorEvent: [() => MotorEvent, 'The event.'] });
const datasetId = arg('datasetId', () => ID, 'The dataset.');

@operations
export class RecordOperations {
  @optionalQuery('viewer', () => FailureRecord, "A record's latest revision, even if its import no longer counts.")
  async failureRecord(@arg('id', () => ID, 'The record.') id: string, @Ctx() { sql }: Context) {
    const place = placeOf(id);
    return (
      place &&
      (
        await sql
          .select()
          .from(failureRecords)
          .where(isAt(failureRecords, place))
          .orderBy(desc(failureRecords.revision))
          .limit(1)
      )[0]
    );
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

  @mutation('engineer', () => EventPayload, 'Marks a logged motor as failed or removed, or one of its sensors as bad.')
  async motorEventAdd(
    @datasetId id: string,
    @arg('input', () => MotorEventInput, 'The event.') input: MotorEventInput,
    @arg('reason', () => String, 'How the lab knows.') reason: string,
    @idempotencyKey key: string | null,
    @Ctx() context: Context,
  ) {
    return { motorEvent: await context.write((writing) => addEvent(writing, id, input, reason, key)) };
  }
}
