import { GraphQLDateTimeISO } from 'graphql-scalars';
import { Field, ID, ObjectType } from 'type-graphql';
import { ActorType } from '../../platform/graphql/actor-type.ts';
import { enumOf } from '../../platform/graphql/enums.ts';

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
