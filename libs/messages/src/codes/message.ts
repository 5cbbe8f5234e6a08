import { catalog } from '../catalog/index.ts';
import { commandVoice } from '../voices/command.ts';
import { fitParticles } from '../voices/particles.ts';
import type { Language, Voice, Wording } from '../wording/wording.ts';

export type Code = keyof typeof catalog;
export type ParamsOf<C extends Code> = Parameters<(typeof catalog)[C]['en']>[0];

/** A warning or an error, free of any language. */
export type Message = { [C in Code]: { readonly code: C; readonly params: ParamsOf<C> } }[Code];
export type WordedMessage = Message & { readonly message: string };

export const CODES = Object.keys(catalog) as readonly Code[];

const entryOf = (code: Code) => catalog[code] as Wording<unknown>;

/** A refusal that quotes another holds that one's sentences for the command. Any other voice words it anew. */
function paramsFor({ code, params }: Message, voice: Voice): unknown {
  if (code !== 'design_not_fitted' || voice.audience === 'command') return params;
  const cause = say(params.cause as object as Message, voice);
  return { ...params, cause: { [voice.language]: cause } };
}

/** The sentence of a message, for the audience and in the language of a voice. */
export function say(said: Message, voice: Voice): string {
  const entry = entryOf(said.code);
  if (voice.audience === 'command') return entry[voice.language](said.params, voice);
  if (entry.isOffScreen) return say({ code: 'page_out_of_date', params: {} }, voice);
  const sentence = entry[voice.language](paramsFor(said, voice), voice);
  return voice.language === 'ko' ? fitParticles(sentence) : sentence;
}

/** Adds the command's sentence, in the form that `--json` prints and the server stores. */
export function word(said: Message, language: Language): WordedMessage {
  return { code: said.code, params: said.params, message: say(said, commandVoice(language)) } as WordedMessage;
}

/** The keys of the settings that a message names to either audience, with the one at fault first. */
export function settingsNamedBy(said: Message): string[] {
  const { about, en } = entryOf(said.code);
  const keys = new Set(about?.(said.params));
  function setting(key: string): string {
    keys.add(key);
    return key;
  }
  const listener: Voice = { ...commandVoice('en'), audience: 'screen', setting };
  en(paramsFor(said, listener), listener);
  return [...keys];
}
