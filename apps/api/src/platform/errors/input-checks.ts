import { endsOf, isWithin, TOO_LARGE, type Limits } from '@motorlife/domain';
import { startOf } from '@motorlife/messages';
import { refusalOf } from './faults.ts';

const LONGEST_NAME = 200;
const LONGEST_REASON = 4000;

/** Refuses a value unless `holds`. `allowed` is written in symbols, so that it suits every language. */
export function demand(holds: boolean, field: string, value: unknown, allowed: string): void {
  if (!holds)
    throw refusalOf(field, 'invalid_value', { field, value: startOf(JSON.stringify(value ?? null), 80), allowed });
}

/** Refuses an age by the limit that it breaks: its lower one, or that which guards against overflow. */
export function checkAge(age: number | null, field: string, lower: Limits): void {
  for (const limits of [lower, { below: TOO_LARGE }])
    demand(age !== null && isWithin(age, limits), field, age, endsOf(limits).join());
}

export function checkLength({ length }: readonly unknown[], field: string, least: number, most: number): void {
  demand(length >= least && length <= most, field, `${length} ×`, `${least} … ${most} ×`);
}

/** Trims a name and composes it, so that a Korean name typed on macOS equals the same name typed on Windows. */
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

/**
 * PostgreSQL cannot store a NUL, and would store half a surrogate pair as another character than the trail holds. GraphQL
 * reads a literal such as 1e999 as infinity, which JSON cannot hold.
 */
export function checkStorable(value: unknown, field: string): void {
  if (typeof value === 'string' && /[\0\p{Cs}]/u.test(value)) throw refusalOf(field, 'bad_text', { field });
  if (value === Infinity || value === -Infinity) throw refusalOf(field, 'number_too_large', { field });
  if (typeof value !== 'object' || value === null) return;
  for (const [key, inner] of Object.entries(value)) checkStorable(inner, field === '' ? key : `${field}.${key}`);
}
