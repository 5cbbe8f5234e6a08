/**
 * Every warning and error as `{ code, params }`, and all wording in English and Korean. Pure.
 *
 *     wording/   how an entry is declared, and how numbers, lists and places are written
 *     catalog/   the entries by their codes, each warning with its consequence
 *     codes/     makes, words and throws messages, and tells what a code does to a result
 *     labels/    the wording of results, charts and reports (`@motorlife/messages/labels`)
 */
export { consequenceOf, isCaution, WARNING_CODES, WARNINGS } from './codes/consequence.ts';
export { formatCount, formatLife, formatList, startOf, tidy } from './wording/format.ts';
export { InputError, message, refusal, word } from './codes/message.ts';
export type { Code, Message, ParamsOf, WordedMessage } from './codes/message.ts';
export { LANGUAGES } from './wording/wording.ts';
export type { Consequence, Language, Translated } from './wording/wording.ts';
