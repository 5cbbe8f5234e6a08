import { GraphQLDateTimeISO } from 'graphql-scalars';
import { Ctx, Field, FieldResolver, ID, ObjectType, Resolver, Root } from 'type-graphql';
import { ActorType } from '../../platform/graphql/actor-type.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { enumOf } from '../../platform/graphql/enums.ts';
import type { ReviewRow } from '../../schema/reviews.ts';
import { Attachment, attachmentsOfReview, IncludeWithdrawnArg } from '../attachments/types.ts';
import { checkpointOf } from '../audit/entries.ts';

const ReviewDecision = enumOf('ReviewDecision', 'What a reviewer decided.', {
  approved: 'The reviewer stands for the fit.',
  withdrawn: 'The fit should not be used.',
});

@ObjectType('Review', { description: 'One decision on a fit. It never changes.' })
export class Review {
  @Field(() => ID, { description: 'Opaque.' }) id!: string;
  @Field(() => ReviewDecision, { description: 'What was decided.' }) decision!: string;
  @Field(() => String, { description: 'Why.' }) reason!: string;
  @Field(() => ActorType, { description: 'Who decided.' }) reviewer!: object;
  @Field(() => [String], { description: 'The codes of the warnings that the reviewer acknowledged.' })
  acknowledged!: string[];
  @Field(() => GraphQLDateTimeISO, { description: 'When.' }) createdAt!: Date;
}

@Resolver(() => Review)
export class ReviewResolver {
  @FieldResolver(() => String, {
    nullable: true,
    description: 'For an approval: the path of the report as it was approved. It takes `?language=ko`.',
  })
  reportUrl(@Root() { id, reports }: ReviewRow) {
    return reports && `/reviews/${id}/report.html`;
  }

  @FieldResolver(() => String, {
    nullable: true,
    complexity: 5,
    description: '`SEQUENCE:HASH` of its entry. Kept away from the server, it pins this decision too.',
  })
  checkpoint(@Root() { id }: ReviewRow, @Ctx() { sql }: Context) {
    return checkpointOf(sql, `review:${id}`);
  }

  @FieldResolver(() => [Attachment], { complexity: 10, description: 'Its files, oldest first.' })
  attachments(@Root() { id }: ReviewRow, @IncludeWithdrawnArg withWithdrawn: boolean, @Ctx() { sql }: Context) {
    return attachmentsOfReview(sql, id, withWithdrawn);
  }
}
