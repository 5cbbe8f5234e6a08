import { settingsOf } from '@motorlife/domain';
import { InputError, say } from '@motorlife/messages';
import type { MiddlewareFn } from 'type-graphql';
import { FieldError } from '../../platform/errors/faults.ts';
import { checkStorable } from '../../platform/errors/input-checks.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { publicError } from '../../platform/graphql/errors.ts';

/**
 * Runs around every resolver. It refuses text that cannot be stored, and gives a mutation's refusal as `userErrors`; the
 * write has been rolled back by then. No other error leaves as it was thrown, so no stack trace or SQL reaches a client.
 */
export const answerErrors: MiddlewareFn<Context> = async ({ args, context, info }, next) => {
  const isMutation = info.parentType === info.schema.getMutationType();
  if (isMutation) context.scope.outlastClient();
  try {
    checkStorable(args, '');
    const value: unknown = await next();
    return isMutation ? { ...(value as object), userErrors: [] } : value;
  } catch (error) {
    if (!isMutation || !(error instanceof InputError)) throw publicError(error, context.voice);
    const field = error instanceof FieldError ? error.field : null;
    const { detail } = error;
    return { userErrors: [{ ...detail, message: say(detail, context.voice), settings: settingsOf(detail), field }] };
  }
};
