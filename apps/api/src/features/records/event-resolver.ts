import { idOf } from '@motorlife/evidence';
import { Arg, Args, Authorized, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import type { EventRow } from '../../schema/records.ts';
import { AuditEntry } from '../audit/types.ts';
import { IdempotencyKeyArg } from '../datasets/types.ts';
import { AnalysisSettingsInput } from '../settings/inputs.ts';
import { EditArgs, MAKES_FITS_STALE, MarkSettingsArg, MotorEventChangeInput, MotorEventInput } from './inputs.ts';
import { addMark, correctMark, excludeMark, restoreMark } from './marks.ts';
import { carriedFrom, entryOf, findEvent, revisionsOf } from './revisions.ts';
import { MotorEvent } from './types.ts';

const isAsRead = ({ revision, line }: EventRow): boolean => revision === 1 && line !== null;

const EventPayload = payloadOf('MotorEventPayload', { motorEvent: [() => MotorEvent, 'The event.'] });

@Resolver(() => MotorEvent)
export class MotorEventResolver {
  @Authorized('viewer')
  @Query(() => MotorEvent, {
    nullable: true,
    description: "An event's latest revision, even if its import no longer counts.",
  })
  motorEvent(@Arg('id', () => ID, { description: 'The event.' }) id: string, @Ctx() { scope }: Context) {
    return findEvent(scope, id);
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
    @Ctx() { scope }: Context,
  ) {
    return { motorEvent: await addMark({ scope, settings }, id, input, reason, key) };
  }

  @Authorized('engineer')
  @Mutation(() => EventPayload, { description: `Corrects a motor event. ${MAKES_FITS_STALE}` })
  async motorEventCorrect(
    @Args(() => EditArgs) edit: EditArgs,
    @Arg('change', () => MotorEventChangeInput, { description: 'What to change.' }) change: MotorEventChangeInput,
    @MarkSettingsArg settings: AnalysisSettingsInput | null | undefined,
    @Ctx() { scope }: Context,
  ) {
    return { motorEvent: await correctMark({ scope, settings }, edit, change) };
  }

  @Authorized('engineer')
  @Mutation(() => EventPayload, { description: `Leaves a motor event out of later fits. ${MAKES_FITS_STALE}` })
  async motorEventExclude(@Args(() => EditArgs) edit: EditArgs, @Ctx() { scope }: Context) {
    return { motorEvent: await excludeMark(scope, edit) };
  }

  @Authorized('engineer')
  @Mutation(() => EventPayload, { description: `Counts an excluded motor event again. ${MAKES_FITS_STALE}` })
  async motorEventRestore(
    @Args(() => EditArgs) edit: EditArgs,
    @MarkSettingsArg settings: AnalysisSettingsInput | null | undefined,
    @Ctx() { scope }: Context,
  ) {
    return { motorEvent: await restoreMark({ scope, settings }, edit) };
  }

  @FieldResolver(() => ID, { description: 'Opaque. All its revisions share it.' })
  id(@Root() event: EventRow) {
    return idOf(event);
  }

  @FieldResolver(() => Boolean, {
    description:
      'Whether it was given no age, and so stands at the sample that was the last then. Criteria that change ages move it with that sample.',
  })
  isAtSample(@Root() { moment }: EventRow) {
    return moment !== null;
  }

  @FieldResolver(() => String, { nullable: true, description: 'Why this revision was made. Null for a row of a file.' })
  reason(@Root() event: EventRow) {
    return isAsRead(event) ? null : event.reason;
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'For a row of a file that nobody has revised: what its `reason` column says.',
  })
  reasonInFile(@Root() event: EventRow) {
    return isAsRead(event) ? event.reason : null;
  }

  @FieldResolver(() => [MotorEvent], { complexity: 10, description: 'All its revisions, oldest first.' })
  revisions(@Root() event: EventRow, @Ctx() { scope }: Context) {
    return revisionsOf(scope, event);
  }

  @FieldResolver(() => MotorEvent, {
    nullable: true,
    complexity: 10,
    description: 'If this revision was taken over when its file grew: the one that it repeats.',
  })
  carriedFrom(@Root() event: EventRow, @Ctx() { scope }: Context) {
    return carriedFrom(scope, event);
  }

  @FieldResolver(() => AuditEntry, {
    nullable: true,
    complexity: 10,
    description: 'The entry that made this revision: who, when and why.',
  })
  auditEntry(@Root() event: EventRow, @Ctx() { scope }: Context) {
    return entryOf(scope, event);
  }
}
