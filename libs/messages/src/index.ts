export { consequenceOf, isCaution, WARNING_CODES, WARNINGS } from './consequence.ts';
export { formatCount, formatLife, formatList, startOf, tidy } from './format.ts';
export { InputError, message, refusal, word } from './message.ts';
export type { Code, Message, ParamsOf, WordedMessage } from './message.ts';
export { LANGUAGES } from './wording.ts';
export type { Consequence, Language, Param, Params, Wording } from './wording.ts';
