import { ArgsType } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { arg, Args, Ctx, field, ID, Int, mutation, operations, optional } from '../../platform/graphql/declare.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import { attach, reviseAttachment } from './attachments.ts';
import { AttachmentInput } from './inputs.ts';
import { Attachment } from './types.ts';

@ArgsType()
class AttachmentEditArgs {
  @field(() => ID, 'The attachment.') id!: string;
  @field(() => String, 'Why. It goes into the trail.') reason!: string;
  @optional(() => Int, 'The revision that the caller saw. If there is a later one, nothing is written.')
  expectedRevision?: number | null;
}

const editArgs = Args(() => AttachmentEditArgs);
const AttachmentPayload = payloadOf('AttachmentPayload', { attachment: [() => Attachment, 'The attachment.'] });

@operations
export class AttachmentOperations {
  @mutation(
    'engineer',
    () => AttachmentPayload,
    'Attaches a file. It makes no fit stale. The same file is attached once.',
  )
  async attachmentAdd(
    @arg('input', () => AttachmentInput, 'The file and its place.') input: AttachmentInput,
    @Ctx() context: Context,
  ) {
    return { attachment: await context.write((writing) => attach(writing, input)) };
  }

  @mutation(
    'engineer',
    () => AttachmentPayload,
    'Gives an attachment another note. The earlier one stays in the trail.',
  )
  async attachmentCorrect(
    @editArgs edit: AttachmentEditArgs,
    @arg('note', () => String, 'What it shows. Blank for no note.') note: string,
    @Ctx() context: Context,
  ) {
    return { attachment: await context.write((writing) => reviseAttachment(writing, 'correct', edit, note)) };
  }

  @mutation('engineer', () => AttachmentPayload, 'Takes a wrong attachment out of lists and bundles. Its file is kept.')
  async attachmentWithdraw(@editArgs edit: AttachmentEditArgs, @Ctx() context: Context) {
    return { attachment: await context.write((writing) => reviseAttachment(writing, 'withdraw', edit)) };
  }

  @mutation('engineer', () => AttachmentPayload, 'Lets a withdrawn attachment stand again.')
  async attachmentRestore(@editArgs edit: AttachmentEditArgs, @Ctx() context: Context) {
    return { attachment: await context.write((writing) => reviseAttachment(writing, 'restore', edit)) };
  }
}
