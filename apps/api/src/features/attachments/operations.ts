import { Arg, Args, ArgsType, Authorized, Ctx, Field, ID, Int, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import { attach, reviseAttachment } from './attachments.ts';
import { AttachmentInput } from './inputs.ts';
import { Attachment } from './types.ts';

@ArgsType()
class AttachmentEditArgs {
  @Field(() => ID, { description: 'The attachment.' }) id!: string;
  @Field(() => String, { description: 'Why. It goes into the trail.' }) reason!: string;
  @Field(() => Int, {
    nullable: true,
    description: 'The revision that the caller saw. If there is a later one, nothing is written.',
  })
  expectedRevision?: number | null;
}

const AttachmentPayload = payloadOf('AttachmentPayload', { attachment: [() => Attachment, 'The attachment.'] });

@Resolver()
export class AttachmentOperationResolver {
  @Authorized('engineer')
  @Mutation(() => AttachmentPayload, {
    description: 'Attaches a file. It makes no fit stale. The same file is attached once.',
  })
  async attachmentAdd(
    @Arg('input', () => AttachmentInput, { description: 'The file and its place.' }) input: AttachmentInput,
    @Ctx() context: Context,
  ) {
    return { attachment: await context.write((writing) => attach(writing, input)) };
  }

  @Authorized('engineer')
  @Mutation(() => AttachmentPayload, {
    description: 'Gives an attachment another note. The earlier one stays in the trail.',
  })
  async attachmentCorrect(
    @Args(() => AttachmentEditArgs) edit: AttachmentEditArgs,
    @Arg('note', () => String, { description: 'What it shows. Blank for no note.' }) note: string,
    @Ctx() context: Context,
  ) {
    return { attachment: await context.write((writing) => reviseAttachment(writing, 'correct', edit, note)) };
  }

  @Authorized('engineer')
  @Mutation(() => AttachmentPayload, {
    description: 'Takes a wrong attachment out of lists and bundles. Its file is kept.',
  })
  async attachmentWithdraw(@Args(() => AttachmentEditArgs) edit: AttachmentEditArgs, @Ctx() context: Context) {
    return { attachment: await context.write((writing) => reviseAttachment(writing, 'withdraw', edit)) };
  }

  @Authorized('engineer')
  @Mutation(() => AttachmentPayload, { description: 'Lets a withdrawn attachment stand again.' })
  async attachmentRestore(@Args(() => AttachmentEditArgs) edit: AttachmentEditArgs, @Ctx() context: Context) {
    return { attachment: await context.write((writing) => reviseAttachment(writing, 'restore', edit)) };
  }
}
