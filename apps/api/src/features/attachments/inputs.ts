import { Field, ID, InputType } from 'type-graphql';

@InputType('AttachmentInput', { description: 'A file, and exactly one thing that it belongs to.' })
export class AttachmentInput {
  @Field(() => ID, { description: 'From `POST /files`.' }) fileId!: string;
  @Field(() => ID, { nullable: true, description: 'A failure record.' }) failureRecordId?: string | null;
  @Field(() => ID, { nullable: true, description: 'A motor event.' }) motorEventId?: string | null;
  @Field(() => ID, { nullable: true, description: 'A review.' }) reviewId?: string | null;
  @Field(() => String, { nullable: true, description: 'By default that of its latest upload.' }) name?: string | null;
  @Field(() => String, { nullable: true, description: 'What it shows.' }) note?: string | null;
}
