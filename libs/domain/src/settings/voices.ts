import {
  commandVoice,
  modeName,
  screenVoice,
  settingsNamedBy,
  type Audience,
  type Language,
  type Message,
  type Voice,
} from '@motorlife/messages';
import { COMPARISON_SETTINGS } from './comparison.ts';
import { PLAN_SETTINGS } from './plan.ts';
import type { Declarations } from './setting.ts';
import { SETTINGS } from './settings.ts';

const DECLARED: Declarations = { ...COMPARISON_SETTINGS, ...PLAN_SETTINGS, ...SETTINGS };

/** The voice in which an audience is told of the declared settings. */
export const voiceOf = (audience: Audience, language: Language): Voice =>
  audience === 'screen' ? screenVoice(language, DECLARED) : commandVoice(language);

/** The keys of the declared settings that a message is about, with the one at fault first. */
export const settingsOf = (message: Message): string[] =>
  settingsNamedBy(message).filter((key) => Object.hasOwn(DECLARED, key));

/** A failure mode in a result's sentences, tables and charts. The names that Motorlife gives are English already. */
export const modeIn = (language: Language, mode: string): string =>
  language === 'en' ? mode : modeName(voiceOf('screen', language), mode);
