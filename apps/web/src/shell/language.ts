import type { Language } from '@motorlife/messages';
import { useSyncExternalStore } from 'react';

const KEY = 'motorlife-language';
const listeners = new Set<() => void>();

function remembered(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    // Storage is switched off.
    return null;
  }
}

const asked = [remembered() ?? '', ...navigator.languages].map((tag) => tag.toLowerCase().split('-')[0]);
let language: Language = asked.find((tag) => tag === 'en' || tag === 'ko') ?? 'en';
document.documentElement.lang = language;

/** The one that was chosen here, else the browser's first that we have. */
export const currentLanguage = (): Language => language;

export function chooseLanguage(chosen: Language): void {
  document.documentElement.lang = language = chosen;
  listeners.forEach((listener) => listener());
  try {
    localStorage.setItem(KEY, chosen);
  } catch {
    // Then it holds until the page is closed.
  }
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useLanguage = (): Language => useSyncExternalStore(subscribe, currentLanguage);

/** A feature's wording, or one of @motorlife/messages/labels, in the user's language. */
export const useWords = <Words>(wording: Readonly<Record<Language, Words>>): Words => wording[useLanguage()];
