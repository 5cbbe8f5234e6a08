import { catalog } from '../catalog/index.ts';
import type { Language, Wording } from '../wording/wording.ts';

export type Code = keyof typeof catalog;
export type ParamsOf<C extends Code> = Parameters<(typeof catalog)[C]['en']>[0];

/** A warning or an error, free of any language. */
export type Message = { [C in Code]: { readonly code: C; readonly params: ParamsOf<C> } }[Code];
export type WordedMessage = Message & { readonly message: string };

export function message<C extends Code>(code: C, params: ParamsOf<C>): Message {
  return { code, params } as Message;
}

/** Adds the text, in the form that `--json` prints. */
export function word({ code, params }: Message, language: Language): WordedMessage {
  const text = (catalog[code] as Wording<unknown>)[language](params);
  return { code, params, message: text } as WordedMessage;
}

/** A refusal that the user can mend. Anything else that is thrown is a fault of ours. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly detail: Message;

  constructor(detail: Message) {
    super(word(detail, 'en').message);
    this.detail = detail;
  }
}

/** For `throw refusal('code', { ... })`. */
export function refusal<C extends Code>(code: C, params: ParamsOf<C>): InputError {
  return new InputError(message(code, params));
}
