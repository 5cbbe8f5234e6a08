import { Arg, Args, ArgsType, Authorized, Ctx, Field, ID, Int, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import type { AnalysisSettingsInput } from '../settings/inputs.ts';
import { EVENTS, recordCorrection, RECORDS } from './corrections.ts';
import { FailureRecordChangeInput, MarkSettingsArg, MotorEventChangeInput } from './inputs.ts';
import { correctMark, restoreMark } from './marks.ts';
import { EventPayload } from './operations.ts';
import { revise } from './revise.ts';
import { FailureRecord } from './types.ts';

@ArgsType()
class EditArgs {
  @Field(() => ID, { description: 'What to revise.' }) id!: string;
  @Field(() => String, { description: 'Why. It goes into the trail, and into the reports of later fits.' })
  reason!: string;
  @Field(() => Int, {
    nullable: true,
    description: 'The revision that the caller saw. If there is a later one, nothing is written.',
  })
  expectedRevision?: number | null;
}

const RecordPayload = payloadOf('FailureRecordPayload', {
  failureRecord: [() => FailureRecord, 'Its latest revision.'],
});

const STALE = "It gets a new revision, and its dataset's fits become stale.";

@Resolver()
export class RevisionOperationResolver {
  @Authorized('engineer')
  @Mutation(() => RecordPayload, { description: `Corrects a record. ${STALE}` })
  async failureRecordCorrect(
    @Args(() => EditArgs) edit: EditArgs,
    @Arg('change', () => FailureRecordChangeInput, { description: 'What to change.' }) change: FailureRecordChangeInput,
    @Ctx() context: Context,
  ) {
    return {
      failureRecord: await context.write((writing) =>
        revise(writing, RECORDS, 'correct', edit, recordCorrection(change)),
      ),
    };
  }

  @Authorized('engineer')
  @Mutation(() => RecordPayload, { description: `Leaves a record out of later fits. ${STALE}` })
  async failureRecordExclude(@Args(() => EditArgs) edit: EditArgs, @Ctx() context: Context) {
    return { failureRecord: await context.write((writing) => revise(writing, RECORDS, 'exclude', edit)) };
  }

  @Authorized('engineer')
  @Mutation(() => RecordPayload, { description: `Counts an excluded record again. ${STALE}` })
  async failureRecordRestore(@Args(() => EditArgs) edit: EditArgs, @Ctx() context: Context) {
    return { failureRecord: await context.write((writing) => revise(writing, RECORDS, 'restore', edit)) };
  }

  @Authorized('engineer')
  @Mutation(() => EventPayload, { description: `Corrects a motor event. ${STALE}` })
  async motorEventCorrect(
    @Args(() => EditArgs) edit: EditArgs,
    @Arg('change', () => MotorEventChangeInput, { description: 'What to change.' }) change: MotorEventChangeInput,
    @MarkSettingsArg settings: AnalysisSettingsInput | null | undefined,
    @Ctx() { platform, actor }: Context,
  ) {
    return { motorEvent: await correctMark({ platform, actor, settings }, edit, change) };
  }

  @Authorized('engineer')
  @Mutation(() => EventPayload, { description: `Leaves a motor event out of later fits. ${STALE}` })
  async motorEventExclude(@Args(() => EditArgs) edit: EditArgs, @Ctx() context: Context) {
    return { motorEvent: await context.write((writing) => revise(writing, EVENTS, 'exclude', edit)) };
  }

  @Authorized('engineer')
  @Mutation(() => EventPayload, { description: `Counts an excluded motor event again. ${STALE}` })
  async motorEventRestore(
    @Args(() => EditArgs) edit: EditArgs,
    @MarkSettingsArg settings: AnalysisSettingsInput | null | undefined,
    @Ctx() { platform, actor }: Context,
  ) {
    return { motorEvent: await restoreMark({ platform, actor, settings }, edit) };
  }
}
