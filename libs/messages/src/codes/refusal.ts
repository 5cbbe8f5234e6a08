import { errorText } from './error-text.ts';
import type { Code, Message, ParamsOf } from './message.ts';

export function message<C extends Code>(code: C, params: ParamsOf<C>): Message {
  return { code, params } as Message;
}

/** A refusal that the user can mend. Anything else that is thrown is a fault of ours. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly detail: Message;

  constructor(detail: Message) {
    super(errorText(detail));
    this.detail = detail;
  }
}

/** For `throw refusal('code', { ... })`. */
export function refusal<C extends Code>(code: C, params: ParamsOf<C>): InputError {
  return new InputError(message(code, params));
}
