import { GraphQLDateTimeISO } from 'graphql-scalars';
import { Arg, Field, ID, Int, ObjectType } from 'type-graphql';
import { connectionOf } from '../../platform/graphql/connection.ts';

@ObjectType('Dataset', {
  description: 'What an engineer analyses, such as one endurance campaign or the field returns.',
})
export class Dataset {
  @Field(() => ID, { description: 'Opaque.' }) id!: string;
  @Field(() => String, { description: 'Unique within its design.' }) name!: string;
  @Field(() => String, {
    nullable: true,
    description: 'Of all its times, such as h or km. Null until it is given, or the first data settle it.',
  })
  timeUnit?: string;
  @Field(() => Int, { description: 'Raised by each change to its data.' }) version!: number;
  @Field(() => Boolean, { description: 'Whether it is closed to writes.' }) isArchived!: boolean;
  @Field(() => GraphQLDateTimeISO, { description: 'When it was made.' }) createdAt!: Date;
}
export const DatasetConnection = connectionOf('Dataset', () => Dataset);

/** The argument that `once` takes. */
export const IdempotencyKeyArg = Arg('idempotencyKey', () => String, {
  nullable: true,
  description:
    'Makes a retry safe: a second call with this key, in this dataset, writes nothing and gives the first outcome.',
});
