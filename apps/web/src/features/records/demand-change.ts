import { recordWords } from './words.ts';

/**
 * The server takes an edit that changes nothing as done, so that a program can repeat one. A person who sends one has
 * slipped, and must not believe that it, or its reason, was saved.
 */
export function demandChange(hasChanged: boolean): void {
  if (!hasChanged) throw new Error(recordWords.nothingChanged);
}
