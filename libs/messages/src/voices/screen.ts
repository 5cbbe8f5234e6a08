import { inWords } from '../wording/names.ts';
import type { Language, Translated, Voice } from '../wording/wording.ts';

interface Labelled {
  readonly label: Translated;
}

/** What a voice needs of the declarations of settings, which are made above this library. */
export type SettingLabels = Readonly<
  Record<string, Labelled & { readonly type: { readonly choices?: Readonly<Record<string, Labelled>> } }>
>;

const own = <T>(table: Readonly<Record<string, T>> | undefined, key: string): T | undefined =>
  table && Object.hasOwn(table, key) ? table[key] : undefined;

/** Words a setting as the label of its field. A stored message may name a key that is not declared, which is spelt out. */
export function screenVoice(language: Language, settings: SettingLabels): Voice {
  const choiceLabel = (key: string, word: string) => own(own(settings, key)?.type.choices, word)?.label[language];
  return {
    language,
    audience: 'screen',
    setting(key, value) {
      const field = `“${own(settings, key)?.label[language] ?? inWords(key)}”`;
      if (value === undefined) return field;
      const choice = choiceLabel(key, value);
      // A flag's value has quotes for the shell, which are not typed into a field.
      const shown = `“${choice ?? value.replace(/^"(.*)"$/s, '$1')}”`;
      if (language === 'en') return `${shown} under ${field}`;
      return choice ? `${field}의 ${shown}` : `${field}에 ${shown} 값`;
    },
    choice: (key, word) => choiceLabel(key, word) ?? word,
    either: (_, screen) => screen,
  };
}
