import { consequenceOf, WARNING_CODES, word } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { Context } from './context.ts';
import { Ctx, enumOf, field, Json, objectType, optional, Root } from './declare.ts';
import type { Type } from './declare.ts';

const Consequence = enumOf('Consequence', 'What a warning does to the result beside it.', {
  note: 'Nothing. It says how the data were read.',
  caution: 'The result may be wrong, for a reason that a person must weigh. An approval acknowledges it.',
  bar: 'A caution under which no target is MET, and no comparison decided.',
});

@objectType('Message', 'A warning or an error, as the command line gives it.')
export class MessageType {
  @field(() => String, 'What happened. A code keeps its meaning in every release.') code!: string;
  @field(() => Json, 'The facts that the sentence is made from.') params!: object;

  @optional(() => Consequence, 'Null if it is no warning.')
  consequence(@Root() { code }: Message) {
    return WARNING_CODES.includes(code) ? consequenceOf(code) : null;
  }

  @field(() => String, 'The sentence, in the language of `Accept-Language`, else that of the analysis.')
  message(@Root() message: Message & { message?: string }, @Ctx() { askedLanguage }: Context) {
    return (askedLanguage === null && message.message) || word(message, askedLanguage ?? 'en').message;
  }
}

@objectType('UserError', 'Why a mutation was refused. Nothing was written.')
export class UserError {
  @field(() => String, 'What happened. A code keeps its meaning in every release.') code!: string;
  @optional(() => String, 'The argument at fault, such as `records.3.time`.') field?: string;
  @field(() => String, 'The cause and the way out, in the language of `Accept-Language`.') message!: string;
  @field(() => Json, 'The facts that the sentence is made from.') params!: object;
}

/** What a mutation answers with: `userErrors`, and fields that are null if there are any. */
export function payloadOf(name: string, fields: Readonly<Record<string, readonly [Type, string]>>) {
  @objectType(name, 'The outcome of a mutation. If it has `userErrors`, its other fields are null.')
  class Payload {
    @field(() => [UserError], 'Empty if the mutation was carried out.') userErrors!: UserError[];
  }
  for (const [key, [type, description]] of Object.entries(fields)) optional(type, description)(Payload.prototype, key);
  return Payload;
}
