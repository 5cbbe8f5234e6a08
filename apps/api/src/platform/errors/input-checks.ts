import { startOf } from '@motorlife/messages';
import { refusalOf } from './faults.ts';

const [LONGEST_NAME, LONGEST_REASON] = [200, 4000];

export const camelCase = (key: string): string => key.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());
const snakeCase = (key: string): string => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** Refuses a value unless `holds`. `allowed` is written in symbols, so that it suits every language. */
export function demand(holds: boolean, field: string, value: unknown, allowed: string): void {
  if (!holds)
    throw refusalOf(field, 'invalid_value', { field, value: startOf(JSON.stringify(value ?? null), 80), allowed });
}

/** Composed, so that a Korean name typed on macOS equals the same name typed on Windows. */
export const normalName = (text: string): string => text.normalize('NFC').trim();

export function checkedName(text: string, field: string, longest = LONGEST_NAME): string {
  const name = normalName(text);
  if (name === '' || name.length > longest || /\p{Cc}/u.test(name))
    throw refusalOf(field, 'bad_name', { field, longest });
  return name;
}

export const optionalName = (text: string | null | undefined, field: string): string | null =>
  text?.trim() ? checkedName(text, field) : null;

export function checkedReason(text: string): string {
  const reason = text.trim();
  if (reason === '' || reason.length > LONGEST_REASON)
    throw refusalOf('reason', 'reason_needed', { longest: LONGEST_REASON });
  return reason;
}

/** PostgreSQL has no year 0, and does not read the way in which JavaScript writes a year of five digits. */
export function checkedTime(time: Date, field: string): Date {
  demand(time.getUTCFullYear() >= 1 && time.getUTCFullYear() <= 9999, field, time, '0001-01-01 … 9999-12-31');
  return time;
}

/** PostgreSQL cannot store a NUL, and would store half a surrogate pair as another character than the trail holds. */
export function checkTexts(value: unknown, field: string): void {
  if (typeof value === 'string' && /[\0\p{Cs}]/u.test(value)) throw refusalOf(field, 'bad_text', { field });
  if (typeof value !== 'object' || value === null) return;
  for (const [key, inner] of Object.entries(value)) checkTexts(inner, field === '' ? key : `${field}.${key}`);
}

function renamed(value: unknown, rename: (entries: [string, unknown][]) => [string, unknown][]): unknown {
  if (Array.isArray(value)) return value.map((item) => renamed(item, rename));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(rename(Object.entries(value)));
}

/** A GraphQL input as a config file would have it. Null counts as not given. */
export const snakeCased = (input: object | null | undefined): Record<string, unknown> => {
  const rename = (entries: [string, unknown][]): [string, unknown][] =>
    entries
      .filter(([, value]) => (value ?? null) !== null)
      .map(([key, value]) => [snakeCase(key), renamed(value, rename)]);
  return renamed(input ?? {}, rename) as Record<string, unknown>;
};

/** A part of a result document as GraphQL has it. A message's `params` keep their names. */
export const camelCased = (document: object | undefined): Record<string, unknown> | undefined => {
  const rename = (entries: [string, unknown][]): [string, unknown][] =>
    entries.map(([key, value]) => [
      camelCase(key),
      key === 'params' || key === 'provenance' ? value : renamed(value, rename),
    ]);
  return renamed(document, rename) as Record<string, unknown>;
};
