import { settingsOf } from '@motorlife/domain';
import { consequenceOf, say, WARNING_CODES, type Message } from '@motorlife/messages';
import { GraphQLJSON } from 'graphql-scalars';
import { Ctx, Field, FieldResolver, ObjectType, Resolver, Root } from 'type-graphql';
import type { Context } from './context.ts';
import { enumOf } from './enums.ts';

const Consequence = enumOf('Consequence', 'What a warning does to the result beside it.', {
  note: 'Nothing. It says how the data were read.',
  caution: 'The result may be wrong, for a reason that a person must weigh. An approval acknowledges it.',
  bar: 'A caution under which no target is MET, and no comparison decided.',
});

const ABOUT_SETTINGS = 'The keys of the settings that it is about, such as `max_gap`, with the one at fault first.';

@ObjectType('Message', { description: 'A warning or an error.' })
export class MessageType {
  @Field(() => String, { description: 'What happened. A code keeps its meaning in every release.' }) code!: string;
  @Field(() => GraphQLJSON, { description: 'The facts that the sentence is made from.' }) params!: object;
}

@Resolver(() => MessageType)
export class MessageResolver {
  @FieldResolver(() => Consequence, { nullable: true, description: 'Null if it is no warning.' })
  consequence(@Root() { code }: Message) {
    return WARNING_CODES.includes(code) ? consequenceOf(code) : null;
  }

  @FieldResolver(() => String, {
    description: 'The sentence, in the language of `Accept-Language`, else that of the analysis.',
  })
  message(@Root() message: Message & { message?: string }, @Ctx() { askedLanguage, voice }: Context) {
    const isAsStored = askedLanguage === null && voice.audience === 'command';
    return (isAsStored && message.message) || say(message, voice);
  }

  @FieldResolver(() => [String], { description: ABOUT_SETTINGS })
  settings(@Root() message: Message) {
    return settingsOf(message);
  }
}

@ObjectType('UserError', { description: 'Why a mutation was refused. Nothing was written.' })
export class UserError {
  @Field(() => String, { description: 'What happened. A code keeps its meaning in every release.' }) code!: string;
  @Field(() => String, { nullable: true, description: 'The argument at fault, such as `records.3.time`.' })
  field?: string;
  @Field(() => String, { description: 'The cause and the way out, in the language of `Accept-Language`.' })
  message!: string;
  @Field(() => GraphQLJSON, { description: 'The facts that the sentence is made from.' }) params!: object;
  @Field(() => [String], { description: ABOUT_SETTINGS }) settings!: string[];
}

/** What a mutation answers with: `userErrors`, and fields that are null if there are any. */
export function payloadOf(name: string, fields: Readonly<Record<string, readonly [() => object, string]>>) {
  @ObjectType(name, { description: 'The outcome of a mutation. If it has `userErrors`, its other fields are null.' })
  class Payload {
    @Field(() => [UserError], { description: 'Empty if the mutation was carried out.' }) userErrors!: UserError[];
  }
  for (const [key, [type, description]] of Object.entries(fields))
    Field(type, { nullable: true, description })(Payload.prototype, key);
  return Payload;
}
