import { catalog } from './catalog/index.ts';
import type { Consequence } from './wording.ts';

const DECLARED: ReadonlyMap<string, Consequence> = new Map(
  Object.entries(catalog).flatMap(([code, entry]) => ('consequence' in entry ? [[code, entry.consequence]] : [])),
);

/** The codes that are raised beside a result, in the catalog's order. */
export const WARNING_CODES: readonly string[] = [...DECLARED.keys()];

/** A stored result may hold a code that is no longer raised. Nobody can vouch that it was harmless, so it is a caution. */
export const consequenceOf = (code: string): Consequence => DECLARED.get(code) ?? 'caution';

/** Whether it stays beside the result, and must be acknowledged for an approval. Every bar is a caution too. */
export const isCaution = ({ code }: { readonly code: string }): boolean => consequenceOf(code) !== 'note';
