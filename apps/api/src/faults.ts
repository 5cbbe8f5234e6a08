import { randomBytes } from 'node:crypto';
import { InputError, message } from '@motorlife/messages';
import type { Code, Message, ParamsOf } from '@motorlife/messages';

/** A refusal that names the argument at fault, such as `records.3.time`. */
export class FieldError extends InputError {
  readonly field: string;

  constructor(field: string, detail: Message) {
    super(detail);
    this.field = field;
  }
}

export const refusalOf = <C extends Code>(field: string, code: C, params: ParamsOf<C>): FieldError =>
  new FieldError(field, message(code, params));

const causeOf = (error: unknown): unknown => (error instanceof Error && error.cause ? causeOf(error.cause) : error);

/** What a client may be told of an error. A fault of ours goes to the log, and the client gets only its reference. */
export function explain(error: unknown): Message {
  if (error instanceof InputError) return error.detail;
  // The outer errors quote a statement's parameters, which may be secret.
  const cause = causeOf(error);
  const reference = randomBytes(4).toString('hex');
  console.error(`${new Date().toISOString()} fault ${reference}: ${cause instanceof Error ? cause.stack : cause}`);
  const code = cause instanceof Error && 'code' in cause ? cause.code : null;
  return code === 'ENOSPC' || code === '53100' ? message('disk_full', {}) : message('server_fault', { reference });
}
