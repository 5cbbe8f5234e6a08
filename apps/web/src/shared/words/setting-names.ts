import { SETTINGS, voiceOf, type Declarations, type Setting } from '@motorlife/domain';
import { modeName } from '@motorlife/messages';
import { currentLanguage } from './language.ts';
import { commonWords } from './words.ts';

/** The name of a setting in the user's language. A key that is not declared stays as it is. */
export function settingName(key: string): string {
  if (key === 'reading_differs_by_file') return commonWords.readingDiffers;
  return (SETTINGS as Declarations)[key]?.label[currentLanguage()] ?? key;
}

/** The name of one of a setting's choices. Any other value, such as a user's own failure mode, stays as it is. */
export const choiceName = (setting: Setting, value: string): string =>
  new Map(choiceOptions(setting)).get(value) ?? value;

/** The options of a list of a setting's choices. */
export const choiceOptions = ({ type }: Setting) =>
  Object.entries(type.choices ?? {}).map(([value, { label }]) => [value, label[currentLanguage()]] as const);

/** A failure mode in the user's language, where it is one of ours. The lab's own word stays as it is. */
export const modeText = (mode: string): string => modeName(voiceOf('screen', currentLanguage()), mode);
