import { Arg, Args, Authorized, Ctx, FieldResolver, Float, Int, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import type { AttachmentRow } from '../../schema/attachments.ts';
import type { EventRow, RecordRow } from '../../schema/records.ts';
import { findFile } from '../files/service.ts';
import { FailureRecord, MotorEvent } from '../records/types.ts';
import { AttachmentEditArgs, AttachmentInput, IncludeWithdrawnArg } from './inputs.ts';
import { attachmentsOfRecord, changesOfAttachment } from './reading.ts';
import { attach, reviseAttachment } from './service.ts';
import { Attachment, AttachmentRevision } from './types.ts';

const AttachmentPayload = payloadOf('AttachmentPayload', { attachment: [() => Attachment, 'The attachment.'] });

@Resolver(() => Attachment)
export class AttachmentResolver {
  @Authorized('engineer')
  @Mutation(() => AttachmentPayload, {
    description: 'Attaches a file. It makes no fit stale. The same file is attached once.',
  })
  async attachmentAdd(
    @Arg('input', () => AttachmentInput, { description: 'The file and its place.' }) input: AttachmentInput,
    @Ctx() { scope }: Context,
  ) {
    return { attachment: await attach(scope, input) };
  }

  @Authorized('engineer')
  @Mutation(() => AttachmentPayload, {
    description: 'Gives an attachment another note. The earlier one stays in the trail.',
  })
  async attachmentCorrect(
    @Args(() => AttachmentEditArgs) edit: AttachmentEditArgs,
    @Arg('note', () => String, { description: 'What it shows. Blank for no note.' }) note: string,
    @Ctx() { scope }: Context,
  ) {
    return { attachment: await reviseAttachment(scope, 'correct', edit, note) };
  }

  @Authorized('engineer')
  @Mutation(() => AttachmentPayload, {
    description: 'Takes a wrong attachment out of lists and bundles. Its file is kept.',
  })
  async attachmentWithdraw(@Args(() => AttachmentEditArgs) edit: AttachmentEditArgs, @Ctx() { scope }: Context) {
    return { attachment: await reviseAttachment(scope, 'withdraw', edit) };
  }

  @Authorized('engineer')
  @Mutation(() => AttachmentPayload, { description: 'Lets a withdrawn attachment stand again.' })
  async attachmentRestore(@Args(() => AttachmentEditArgs) edit: AttachmentEditArgs, @Ctx() { scope }: Context) {
    return { attachment: await reviseAttachment(scope, 'restore', edit) };
  }

  @FieldResolver(() => String, { nullable: true, description: 'What it shows.' })
  async note(@Root() attachment: AttachmentRow, @Ctx() { scope }: Context) {
    return ((await changesOfAttachment(scope, attachment.id)).at(-1) ?? attachment).note;
  }

  @FieldResolver(() => Boolean, { description: 'Whether it was withdrawn as wrong.' })
  async isWithdrawn(@Root() { id }: AttachmentRow, @Ctx() { scope }: Context) {
    return (await changesOfAttachment(scope, id)).at(-1)?.isWithdrawn ?? false;
  }

  @FieldResolver(() => Int, { description: 'From 1. Each of `changes` adds one.' })
  async revision(@Root() { id }: AttachmentRow, @Ctx() { scope }: Context) {
    return (await changesOfAttachment(scope, id)).length + 1;
  }

  @FieldResolver(() => [AttachmentRevision], {
    description: 'What was done to it since it was attached, oldest first.',
  })
  changes(@Root() { id }: AttachmentRow, @Ctx() { scope }: Context) {
    return changesOfAttachment(scope, id);
  }

  @FieldResolver(() => Float, { description: 'In bytes.' })
  async size(@Root() { fileId }: AttachmentRow, @Ctx() { scope }: Context) {
    return (await findFile(scope, fileId))!.size;
  }

  @FieldResolver(() => String, { description: 'Its path on this server.' })
  url(@Root() { id }: AttachmentRow) {
    return `/attachments/${id}`;
  }
}

@Resolver(() => FailureRecord)
export class FailureRecordAttachmentsResolver {
  @FieldResolver(() => [Attachment], { complexity: 10, description: 'Its files, oldest first.' })
  attachments(@Root() record: RecordRow, @IncludeWithdrawnArg includeWithdrawn: boolean, @Ctx() { scope }: Context) {
    return attachmentsOfRecord(scope, record, includeWithdrawn);
  }
}

@Resolver(() => MotorEvent)
export class MotorEventAttachmentsResolver {
  @FieldResolver(() => [Attachment], { complexity: 10, description: 'Its files, oldest first.' })
  attachments(@Root() event: EventRow, @IncludeWithdrawnArg includeWithdrawn: boolean, @Ctx() { scope }: Context) {
    return attachmentsOfRecord(scope, event, includeWithdrawn);
  }
}
