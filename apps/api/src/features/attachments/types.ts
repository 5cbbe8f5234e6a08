import { GraphQLDateTimeISO } from 'graphql-scalars';
import { Field, ID, ObjectType } from 'type-graphql';
import { ActorType } from '../../platform/graphql/actor-type.ts';

@ObjectType('AttachmentRevision', {
  description: 'A change to an attachment: another note, its withdrawal or its return.',
})
export class AttachmentRevision {
  @Field(() => String, { nullable: true, description: 'Its note from then on.' }) note?: string;
  @Field(() => Boolean, { description: 'Whether it is withdrawn from then on.' }) isWithdrawn!: boolean;
  @Field(() => String, { description: 'Why.' }) reason!: string;
  @Field(() => ActorType, { description: 'Who changed it.' }) author!: object;
  @Field(() => GraphQLDateTimeISO, { description: 'When.' }) createdAt!: Date;
}

@ObjectType('Attachment', {
  description:
    'A file that backs a record, an event or a review, such as a teardown photo. It can be withdrawn, but never deleted.',
})
export class Attachment {
  @Field(() => ID, { description: 'Opaque.' }) id!: string;
  @Field(() => String, { description: "The file's name." }) name!: string;
  @Field(() => ID, { description: 'Its SHA-256.' }) fileId!: string;
  @Field(() => ActorType, { description: 'Who attached it.' }) author!: object;
  @Field(() => GraphQLDateTimeISO, { description: 'When it was attached.' }) createdAt!: Date;
}
