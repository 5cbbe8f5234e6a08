import type { IncomingMessage } from 'node:http';
import { voiceOf } from '@motorlife/domain';
import { LANGUAGES, type Language, type Voice } from '@motorlife/messages';

/** How the sender of a request wants its messages worded. */
export interface Reader {
  /** Null if the client did not ask for one. */
  readonly askedLanguage: Language | null;
  readonly language: Language;
  readonly voice: Voice;
}

/** The first of our languages in a list, which browsers give in order of preference. */
function firstLanguage(tags: readonly string[]): Language | null {
  const asked = tags.map((tag) => /[a-z]+/.exec(tag.toLowerCase())?.[0]);
  return asked.flatMap((tag) => LANGUAGES.filter((language) => language === tag))[0] ?? null;
}

/** A browser cannot set the headers of a link or a WebSocket, so the address may say the same. */
export function readerOf({ headers, url = '' }: IncomingMessage): Reader {
  const query = new URLSearchParams(/\?.*/s.exec(url)?.[0]);
  const askedLanguage = firstLanguage([...query.getAll('language'), ...(headers['accept-language'] ?? '').split(',')]);
  const language = askedLanguage ?? 'en';
  const isScreen = (query.get('audience') ?? headers['motorlife-audience']) === 'screen';
  return { askedLanguage, language, voice: voiceOf(isScreen ? 'screen' : 'command', language) };
}

/** The parameters of an address, without those that `readerOf` takes. */
export const filtersOf = (query: Readonly<Record<string, unknown>>): Record<string, unknown> =>
  Object.fromEntries(Object.entries(query).filter(([name]) => name !== 'language' && name !== 'audience'));
