import { ArgsType } from 'type-graphql';
import type { AnalysisSettingsInput } from '../settings/analysis-input.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { arg, Args, Ctx, field, ID, Int, mutation, operations, optional } from '../../platform/graphql/declare.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import { EVENTS, recordCorrection, RECORDS } from './corrections.ts';
import { FailureRecordChangeInput, markedUnder, MotorEventChangeInput } from './inputs.ts';
import { correctMark, restoreMark } from './marks.ts';
import { EventPayload } from './operations.ts';
import { revise } from './revise.ts';
import { FailureRecord } from './types.ts';

@ArgsType()
class EditArgs {
  @field(() => ID, 'What to revise.') id!: string;
  @field(() => String, 'Why. It goes into the trail, and into the reports of later fits.') reason!: string;
  @optional(() => Int, 'The revision that the caller saw. If there is a later one, nothing is written.')
  expectedRevision?: number | null;
}

const RecordPayload = payloadOf('FailureRecordPayload', {
  failureRecord: [() => FailureRecord, 'Its latest revision.'],
});
const editArgs = Args(() => EditArgs);
const STALE = "It gets a new revision, and its dataset's fits become stale.";

@operations
export class RevisionOperations {
  @mutation('engineer', () => RecordPayload, `Corrects a record. ${STALE}`)
  async failureRecordCorrect(
    @editArgs edit: EditArgs,
    @arg('change', () => FailureRecordChangeInput, 'What to change.') change: FailureRecordChangeInput,
    @Ctx() context: Context,
  ) {
    return {
      failureRecord: await context.write((writing) =>
        revise(writing, RECORDS, 'correct', edit, recordCorrection(change)),
      ),
    };
  }

  @mutation('engineer', () => RecordPayload, `Leaves a record out of later fits. ${STALE}`)
  async failureRecordExclude(@editArgs edit: EditArgs, @Ctx() context: Context) {
    return { failureRecord: await context.write((writing) => revise(writing, RECORDS, 'exclude', edit)) };
  }

  @mutation('engineer', () => RecordPayload, `Counts an excluded record again. ${STALE}`)
  async failureRecordRestore(@editArgs edit: EditArgs, @Ctx() context: Context) {
    return { failureRecord: await context.write((writing) => revise(writing, RECORDS, 'restore', edit)) };
  }

  @mutation('engineer', () => EventPayload, `Corrects a motor event. ${STALE}`)
  async motorEventCorrect(
    @editArgs edit: EditArgs,
    @arg('change', () => MotorEventChangeInput, 'What to change.') change: MotorEventChangeInput,
    @markedUnder settings: AnalysisSettingsInput | null | undefined,
    @Ctx() { platform, actor }: Context,
  ) {
    return { motorEvent: await correctMark({ platform, actor, settings }, edit, change) };
  }

  @mutation('engineer', () => EventPayload, `Leaves a motor event out of later fits. ${STALE}`)
  async motorEventExclude(@editArgs edit: EditArgs, @Ctx() context: Context) {
    return { motorEvent: await context.write((writing) => revise(writing, EVENTS, 'exclude', edit)) };
  }

  @mutation('engineer', () => EventPayload, `Counts an excluded motor event again. ${STALE}`)
  async motorEventRestore(
    @editArgs edit: EditArgs,
    @markedUnder settings: AnalysisSettingsInput | null | undefined,
    @Ctx() { platform, actor }: Context,
  ) {
    return { motorEvent: await restoreMark({ platform, actor, settings }, edit) };
  }
}
