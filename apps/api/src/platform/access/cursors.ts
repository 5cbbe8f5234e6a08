import { refusalOf } from '../errors/faults.ts';

export const cursorOf = (values: readonly unknown[]): string =>
  Buffer.from(JSON.stringify(values)).toString('base64url');

/** The values in a cursor, which must be of the SQL types given. */
export function valuesOf(cursor: string, types: readonly string[]): unknown[] {
  const suits = (value: unknown, type: string | undefined): boolean => {
    if (type === 'text') return typeof value === 'string' && !value.includes('\0');
    if (type === 'double precision') return Number.isFinite(value);
    return Number.isSafeInteger(value) && Number(value) >= 0 && (type === 'bigint' || Number(value) < 2 ** 31);
  };
  try {
    const values: unknown[] = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    if (values.length === types.length && values.every((value, index) => suits(value, types[index]))) return values;
  } catch {
    // Refused below, like any other text that is no cursor.
  }
  throw refusalOf('after', 'bad_cursor', {});
}
