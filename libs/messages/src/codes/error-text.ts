import { word, type Message } from './message.ts';

/** What a stack trace says of a refusal. */
export const errorText = (detail: Message): string => word(detail, 'en').message;
