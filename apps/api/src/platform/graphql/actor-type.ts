import type { AuditActor } from '@motorlife/evidence';
import { Field, FieldResolver, ID, ObjectType, Resolver, Root } from 'type-graphql';

@ObjectType('Actor', { description: 'Who did something, under the names of that time.' })
export class ActorType {
  @Field(() => ID, { nullable: true, description: "The account's id. Null for the server itself." }) id?: string;
  @Field(() => String, { description: "The account's name." }) name!: string;
}

@Resolver(() => ActorType)
export class ActorResolver {
  @FieldResolver(() => ID, { nullable: true, description: 'The API token that was used, if one was.' })
  tokenId(@Root() { token }: AuditActor) {
    return token?.id;
  }

  @FieldResolver(() => String, { nullable: true, description: "That token's name." })
  tokenName(@Root() { token }: AuditActor) {
    return token?.name;
  }
}
