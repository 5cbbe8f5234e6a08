import { GraphQLDateTimeISO, GraphQLJSON } from 'graphql-scalars';
import { Field, Float, ID, Int, ObjectType } from 'type-graphql';
import { connectionOf } from '../../platform/graphql/connection.ts';
import { PinnedMissionType } from '../missions/types.ts';
import { Covariance } from './result-types.ts';

@ObjectType('Fit', { description: 'A fitted model. It never changes.' })
export class Fit {
  @Field(() => ID, { description: 'Opaque.' }) id!: string;
  @Field(() => GraphQLDateTimeISO, { description: 'When it was made.' }) createdAt!: Date;
  @Field(() => Int, { description: 'The version of its dataset that it rests on.' }) datasetVersion!: number;
  @Field(() => GraphQLJSON, { complexity: 20, description: "All of it, as the command line's `--json` prints it." })
  result!: object;
  @Field(() => String, { description: 'The release of Motorlife that made it.' }) engineVersion!: string;
  @Field(() => String, { description: 'A SHA-256 of the records used.' }) recordsDigest!: string;
  @Field(() => Covariance, {
    nullable: true,
    description: 'Of β and η. Only for a plain Weibull fit whose β was estimated.',
  })
  covariance?: Covariance;
  @Field(() => PinnedMissionType, { nullable: true, description: 'The stored mission that its lives hold for.' })
  mission?: PinnedMissionType;
}

export const FitConnection = connectionOf('Fit', () => Fit);

@ObjectType('Equivalent', { description: 'What one unit of test time stands for.' })
export class Equivalent {
  @Field(() => Float, { description: 'How many of `unit`.' }) factor!: number;
  @Field(() => String, { description: 'Such as km.' }) unit!: string;
}
