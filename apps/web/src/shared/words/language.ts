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

/** Picks the user's language from a feature's wording, or from a table of @motorlife/messages/labels. */
export const useWords = <Words>(wording: Readonly<Record<Language, Words>>): Words => wording[useLanguage()];
