import { Arg, ArgsType, Field, ID, InputType, Int } from 'type-graphql';

@InputType('AttachmentInput', { description: 'A file, and exactly one thing that it belongs to.' })
export class AttachmentInput {
  @Field(() => ID, { description: 'From `POST /files`.' }) fileId!: string;
  @Field(() => ID, { nullable: true, description: 'A failure record.' }) failureRecordId?: string | null;
  @Field(() => ID, { nullable: true, description: 'A motor event.' }) motorEventId?: string | null;
  @Field(() => ID, { nullable: true, description: 'A review.' }) reviewId?: string | null;
  @Field(() => String, { nullable: true, description: 'By default that of its latest upload.' }) name?: string | null;
  @Field(() => String, { nullable: true, description: 'What it shows.' }) note?: string | null;
}

@ArgsType()
export class AttachmentEditArgs {
  @Field(() => ID, { description: 'The attachment.' }) id!: string;
  @Field(() => String, { description: 'Why. It goes into the trail.' }) reason!: string;
  @Field(() => Int, {
    nullable: true,
    description: 'The revision that the caller saw. If there is a later one, nothing is written.',
  })
  expectedRevision?: number | null;
}

export const IncludeWithdrawnArg = Arg('includeWithdrawn', () => Boolean, {
  defaultValue: false,
  description: 'Whether to list the withdrawn ones too.',
});
