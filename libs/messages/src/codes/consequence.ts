import { catalog } from '../catalog/index.ts';
import type { Consequence } from '../wording/wording.ts';

/** What is raised beside a result, in the catalog's order. */
export const WARNINGS = Object.entries(catalog).flatMap(([code, entry]) =>
  'consequence' in entry ? [{ code, consequence: entry.consequence, means: entry.means }] : [],
);

export const WARNING_CODES: readonly string[] = WARNINGS.map(({ code }) => code);

const CONSEQUENCES = new Map(WARNINGS.map(({ code, consequence }) => [code, consequence]));

/** A stored result may hold a code that only an earlier release raised. Nobody can vouch that it was harmless, so it is a caution. */
export const consequenceOf = (code: string): Consequence => CONSEQUENCES.get(code) ?? 'caution';

/** Whether it stays beside the result, and must be acknowledged for an approval. Every bar is a caution too. */
export const isCaution = ({ code }: { readonly code: string }): boolean => consequenceOf(code) !== 'note';
