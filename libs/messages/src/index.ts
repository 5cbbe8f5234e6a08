/**
 * Every warning and error as `{ code, params }`, and all wording in English and Korean. Pure.
 *
 *     wording/   how an entry is declared, and how numbers, places, columns and fields are written
 *     voices/    how each audience is told of a setting: as its flag, or as the label of its field
 *     catalog/   the entries by their codes, each warning with its consequence
 *     codes/     makes, words and throws messages, and tells what a code does to a result
 *     labels/    the wording of results, charts and reports (`@motorlife/messages/labels`)
 */
export { consequenceOf, isCaution, WARNING_CODES, WARNINGS } from './codes/consequence.ts';
export {
  formatBytes,
  formatCount,
  formatLife,
  formatList,
  formatStress,
  formatStressSpan,
  plural,
  startOf,
  tidy,
} from './wording/format.ts';
export { CODES, say, settingsNamedBy, word } from './codes/message.ts';
export type { Code, Message, ParamsOf, WordedMessage } from './codes/message.ts';
export { InputError, message, refusal } from './codes/refusal.ts';
export { commandVoice } from './voices/command.ts';
export { screenVoice } from './voices/screen.ts';
export { adviceFor } from './wording/allowed.ts';
export { CONTROLS } from './wording/controls.ts';
export { inWords, modeName } from './wording/names.ts';
export { LANGUAGES } from './wording/wording.ts';
export type { Audience, Consequence, Language, Params, Translated, Voice } from './wording/wording.ts';
