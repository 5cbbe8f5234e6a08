export { consequenceOf, isCaution, WARNING_CODES, WARNINGS } from './codes/consequence.ts';
export { formatCount, formatLife, formatList, startOf, tidy } from './wording/format.ts';
export { InputError, message, refusal, word } from './codes/message.ts';
export type { Code, Message, ParamsOf, WordedMessage } from './codes/message.ts';
export { LANGUAGES } from './wording/wording.ts';
export type { Consequence, Language, Param, Params, Wording } from './wording/wording.ts';
