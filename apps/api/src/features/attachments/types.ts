import { idOf } from '@motorlife/evidence';
import type { Place } from '@motorlife/evidence';
import { and, eq, inArray } from 'drizzle-orm';
import { GraphQLDateTimeISO } from 'graphql-scalars';
import { Arg, Ctx, Field, FieldResolver, Float, ID, Int, ObjectType, Resolver, Root } from 'type-graphql';
import type { Sql } from '../../platform/database/database.ts';
import { ActorType } from '../../platform/graphql/actor-type.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { attachments } from '../../schema/attachments.ts';
import type { AttachmentRow } from '../../schema/attachments.ts';
import { files } from '../../schema/files.ts';
import { lineageOf } from '../records/lineage.ts';
import { IS_STANDING, revisionsOfAttachment } from './standing.ts';

@ObjectType('AttachmentRevision', {
  description: 'A change to an attachment: another note, its withdrawal or its return.',
})
class AttachmentRevision {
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

@Resolver(() => Attachment)
export class AttachmentResolver {
  @FieldResolver(() => String, { nullable: true, description: 'What it shows.' })
  async note(@Root() attachment: AttachmentRow, @Ctx() context: Context) {
    return ((await revisionsOfAttachment(context.sql, attachment.id)).at(-1) ?? attachment).note;
  }

  @FieldResolver(() => Boolean, { description: 'Whether it was withdrawn as wrong.' })
  async isWithdrawn(@Root() { id }: AttachmentRow, @Ctx() context: Context) {
    return (await revisionsOfAttachment(context.sql, id)).at(-1)?.isWithdrawn ?? false;
  }

  @FieldResolver(() => Int, { description: 'From 1. Each of `changes` adds one.' })
  async revision(@Root() { id }: AttachmentRow, @Ctx() context: Context) {
    return (await revisionsOfAttachment(context.sql, id)).length + 1;
  }

  @FieldResolver(() => [AttachmentRevision], {
    description: 'What was done to it since it was attached, oldest first.',
  })
  changes(@Root() { id }: AttachmentRow, @Ctx() context: Context) {
    return revisionsOfAttachment(context.sql, id);
  }

  @FieldResolver(() => Float, { description: 'In bytes.' })
  async size(@Root() { fileId }: AttachmentRow, @Ctx() context: Context) {
    return (await context.byId(files, fileId))!.size;
  }

  @FieldResolver(() => String, { description: 'Its path on this server.' })
  url(@Root() { id }: AttachmentRow) {
    return `/attachments/${id}`;
  }
}

export const IncludeWithdrawnArg = Arg('includeWithdrawn', () => Boolean, {
  defaultValue: false,
  description: 'Whether to list the withdrawn ones too.',
});
const listed = (withWithdrawn: boolean) => (withWithdrawn ? undefined : IS_STANDING);

export const attachmentsOfReview = (database: Sql, id: string, withWithdrawn: boolean) =>
  database
    .select()
    .from(attachments)
    .where(and(eq(attachments.subjectId, id), listed(withWithdrawn)))
    .orderBy(attachments.sequence);

/** With those that the same row got in earlier versions of its file. */
export async function attachmentsOfRecord(database: Sql, place: Place, withWithdrawn = false) {
  const selves = [place, ...(await lineageOf(database, place.datasetId)).earlierSelves(place)];
  return database
    .select()
    .from(attachments)
    .where(and(inArray(attachments.subjectId, selves.map(idOf)), listed(withWithdrawn)))
    .orderBy(attachments.sequence);
}
