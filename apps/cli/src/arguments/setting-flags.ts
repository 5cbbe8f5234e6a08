import { SETTINGS, type Declarations, type Section, type Setting } from '@motorlife/domain';
import type { Language, Translated } from '@motorlife/messages';
import { helpWords } from './help-words.ts';

/**
 * A flag as commander spells it, and its help. One that takes a single value refuses a second, unless it is
 * `repeatable`: it then gives a list with a value for each time that it is named. Unlike a flag with `...`, it leaves
 * the words after its value alone.
 */
export type Flag = readonly [syntax: string, help: Translated, repetition?: 'repeatable'];

const inEachLanguage = (text: (language: Language) => string): Translated => ({ en: text('en'), ko: text('ko') });

function helpOf({ help, type, default: fallback }: Setting, language: Language): string {
  const words = helpWords[language];
  const remarks = [];
  if (fallback !== undefined && !Array.isArray(fallback)) remarks.push(words.byDefault(String(fallback)));
  if (type.several === 'repeatable') remarks.push(words.repeatable);
  if (type.kind === 'range') remarks.push(words.ranges);
  const summary = remarks.length > 0 ? `${help[language]} (${remarks.join(', ')})` : help[language];
  const choices = Object.entries(type.choices ?? {}).map(([word, { label }]) => `${word}: ${label[language]}`);
  return [summary, ...choices].join('\n');
}

/** A setting's flag is its key in kebab case. A boolean has a second one that turns it off. */
function flagsOf(key: string, setting: Setting): Flag[] {
  const name = key.replaceAll('_', '-');
  const { kind, several } = setting.type;
  if (kind === 'boolean') {
    return [
      [`--${name}`, setting.help],
      [`--no-${name}`, inEachLanguage((language) => helpWords[language].turnOff(`--${name}`))],
    ];
  }
  const value = `<${setting.placeholder ?? kind}${several === 'list' ? '...' : ''}>`;
  const help = inEachLanguage((language) => helpOf(setting, language));
  return [[`--${name} ${value}`, help, several === 'repeatable' ? several : undefined]];
}

/** The flags of the settings in a section, but for those that the command has no use for. */
export const sectionFlags = (declarations: Declarations, section: Section, leftOut: readonly string[] = []): Flag[] =>
  Object.entries(declarations)
    .filter(([key, setting]) => setting.section === section && !leftOut.includes(key))
    .flatMap(([key, setting]) => flagsOf(key, setting));

export const JSON_OUTPUT: Flag = ['--json', { en: 'print JSON', ko: 'JSON으로 출력' }];
export const LANGUAGE = flagsOf('language', SETTINGS.language)[0]!;
