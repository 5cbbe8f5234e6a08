import type { Language } from '@motorlife/messages';
import { useSyncExternalStore } from 'react';

const STORAGE_KEY = 'motorlife-language';
const listeners = new Set<() => void>();

function storedLanguage(): string | null {
  try {
    return localStorage.getItem(STORAGE_KEY);
  } catch {
    // The browser's storage is switched off.
    return null;
  }
}

/** The language that was chosen in this browser, or else the first of the browser's languages that the client has. */
export function preferredLanguage(): Language {
  const tags = [storedLanguage() ?? '', ...navigator.languages];
  const codes = tags.map((tag) => tag.toLowerCase().split('-')[0]);
  return codes.find((code) => code === 'en' || code === 'ko') ?? 'en';
}

let language: Language = 'en';

export const currentLanguage = (): Language => language;

export function setLanguage(chosen: Language): void {
  language = chosen;
  listeners.forEach((listener) => listener());
}

/** Switches to a language, and remembers it for the next visit. */
export function chooseLanguage(chosen: Language): void {
  setLanguage(chosen);
  try {
    localStorage.setItem(STORAGE_KEY, chosen);
  } catch {
    // Without storage, the choice holds until the page is closed.
  }
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useLanguage = (): Language => useSyncExternalStore(subscribe, currentLanguage);

/**
 * Makes one table of an English and a Korean one. Each member that is read from it comes in the present language, so it
 * must be read while rendering, and not kept. When the language changes, `App` renders everything again.
 */
export const translated = <Words extends object>(wording: Readonly<Record<Language, Words>>): Words =>
  new Proxy(wording.en, { get: (_, key) => wording[language][key as keyof Words] });
