import { GraphQLDateTimeISO, GraphQLJSON } from 'graphql-scalars';
import { Field, Float, ID, ObjectType } from 'type-graphql';
import { connectionOf } from '../../platform/graphql/connection.ts';

@ObjectType('Design', { description: 'A variant of a motor.' })
export class Design {
  @Field(() => ID, { description: 'Opaque.' }) id!: string;
  @Field(() => String, { description: 'Unique among designs.' }) name!: string;
  @Field(() => Float, { nullable: true, description: 'As a fraction.' }) ratedEfficiency?: number;
  @Field(() => GraphQLJSON, {
    nullable: true,
    description: 'The `failure_criteria` of analyses that name none, as a config file has them.',
  })
  defaultCriteria?: object;
  @Field(() => Boolean, { description: 'Whether it and its datasets are closed to writes.' }) isArchived!: boolean;
  @Field(() => GraphQLDateTimeISO, { description: 'When it was made.' }) createdAt!: Date;
}
export const DesignConnection = connectionOf('Design', () => Design);
