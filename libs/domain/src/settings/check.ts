import { refusal, startOf } from '@motorlife/messages';
import { closest } from 'fastest-levenshtein';
import * as z from 'zod/mini';

const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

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
  const setting = path === '' ? unknown : `${path}.${unknown}`;
  throw refusal('unknown_setting', { setting, nearest: closest(unknown, [...known]) });
}

/** Parses `value`, which sits at `path` in the settings, or refuses it with the values that are allowed. */
export function check<S extends z.ZodMiniType>(schema: S, value: unknown, path: string): z.output<S> {
  if (schema instanceof z.ZodMiniObject) checkKeys(value, Object.keys(schema.shape), path);
  const outcome = z.safeParse(schema, value, { reportInput: true });
  if (outcome.success) return outcome.data;
  const issue = outcome.error.issues[0]!;
  const steps = issue.path.filter((step, index) => typeof step !== 'number' || index < issue.path.length - 1);
  const setting = [path, ...steps.map(String)].filter((step) => step !== '').join('.');
  throw refusal('invalid_setting', { setting, value: show(issue.input), allowed: issue.message });
}
