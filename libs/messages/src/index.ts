export { formatCount, formatLife, formatList } from './format.ts';
export { InputError, message, refusal, word } from './message.ts';
export type { Code, Message, ParamsOf, WordedMessage } from './message.ts';
export { LANGUAGES } from './wording.ts';
export type { Language, Param, Params, Wording } from './wording.ts';
