import type { Message } from './message.ts';

/** Stands in for `error-text.ts` in the web client, which gets its sentences from the server and so needs no catalog. */
export const errorText = (detail: Message): string => detail.code;
