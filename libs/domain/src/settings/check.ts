import { refusal, startOf } from '@motorlife/messages';
import { closest } from 'fastest-levenshtein';
import * as z from 'zod/mini';
import { isMap } from './values.ts';

export const pathTo = (path: string, key: string): string => (path === '' ? key : `${path}.${key}`);

export const withoutNulls = (values: object): Record<string, unknown> =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== null && value !== undefined));

function show(value: unknown): string {
  if (Array.isArray(value) && value.length === 1) return show(value[0]);
  const text = JSON.stringify(value) ?? '""';
  return text.length > 80 ? `${startOf(text, 80)}…` : text;
}

/** Refuses a key that is not in `known`, since a misspelt setting would silently keep its default. */
export function checkKeys(value: unknown, known: readonly string[], path: string): void {
  if (!isMap(value)) {
    throw refusal('invalid_setting', { setting: path, value: show(value), allowed: `{ ${known.join(', ')} }` });
  }
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw refusal('unknown_setting', { setting: pathTo(path, unknown), nearest: closest(unknown, known) });
}

/** Parses `value`, which sits at `path` in the settings, or refuses it with the values that are allowed. */
export function check<T>(schema: z.ZodMiniType<T>, value: unknown, path: string): T {
  if (schema instanceof z.ZodMiniObject) checkKeys(value, Object.keys(schema.shape), path);
  const outcome = z.safeParse(schema, value, { reportInput: true });
  if (outcome.success) return outcome.data;
  const issue = outcome.error.issues[0]!;
  // A wrong item of a list is reported under the name of the list.
  const steps = typeof issue.path.at(-1) === 'number' ? issue.path.slice(0, -1) : issue.path;
  const setting = steps.map(String).reduce(pathTo, path);
  throw refusal('invalid_setting', { setting, value: show(issue.input), allowed: issue.message });
}
