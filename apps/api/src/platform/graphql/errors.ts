import { settingsOf } from '@motorlife/domain';
import { say, type Message, type Voice } from '@motorlife/messages';
import { GraphQLError } from 'graphql';
import { explain, FieldError } from '../errors/faults.ts';

/** An error with the same code, parameters, settings and sentence as a `UserError`. */
export function codedError(message: Message, voice: Voice, more: object = {}): GraphQLError {
  return new GraphQLError(say(message, voice), { extensions: { ...message, settings: settingsOf(message), ...more } });
}

/** What a client is told of an error in a resolver. */
export function publicError(error: unknown, voice: Voice): GraphQLError {
  return codedError(explain(error), voice, error instanceof FieldError ? { field: error.field } : {});
}
