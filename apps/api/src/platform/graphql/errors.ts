import { word, type Language, type Message } from '@motorlife/messages';
import { GraphQLError } from 'graphql';
import { explain, FieldError } from '../errors/faults.ts';

/** An error with the same code, parameters and sentence as a `UserError`. */
export function codedError(message: Message, language: Language, more: object = {}): GraphQLError {
  return new GraphQLError(word(message, language).message, { extensions: { ...message, ...more } });
}

/** What a client is told of an error in a resolver. */
export function publicError(error: unknown, language: Language): GraphQLError {
  return codedError(explain(error), language, error instanceof FieldError ? { field: error.field } : {});
}
