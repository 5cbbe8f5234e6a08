import type { BrowserContextOptions } from 'playwright-core';
import { PHONE } from '../browser/visitor.ts';

const LOCALES = { en: 'en-GB', ko: 'ko-KR' };
const THEMES = ['light', 'dark'] as const;
const DEVICES = {
  desktop: { viewport: { width: 1360, height: 900 } },
  tablet: { viewport: { width: 820, height: 1180 }, hasTouch: true },
  phone: PHONE,
};
const USUAL_DEVICES = ['desktop', 'phone'];

export interface Look {
  /** Such as "ko.dark.phone". */
  readonly name: string;
  readonly options: BrowserContextOptions;
}

/** Every combination of the languages, themes and devices that `words` name. Naming no language means both, and so on. */
export function looksOf(words: readonly string[]): Look[] {
  const known = [...Object.keys(LOCALES), ...THEMES, ...Object.keys(DEVICES)];
  if (words.some((word) => !known.includes(word))) throw new Error(`The looks are: ${known.join(', ')}`);
  function chosen<Name extends string>(names: readonly Name[], usual: readonly string[] = names): Name[] {
    const wanted = names.some((name) => words.includes(name)) ? words : usual;
    return names.filter((name) => wanted.includes(name));
  }
  const languages = chosen(Object.keys(LOCALES) as (keyof typeof LOCALES)[]);
  const devices = chosen(Object.keys(DEVICES) as (keyof typeof DEVICES)[], USUAL_DEVICES);
  return languages.flatMap((language) =>
    chosen(THEMES).flatMap((colorScheme) =>
      devices.map((device) => ({
        name: `${language}.${colorScheme}.${device}`,
        options: { locale: LOCALES[language], colorScheme, ...DEVICES[device] },
      })),
    ),
  );
}
