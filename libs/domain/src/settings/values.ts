import * as z from 'zod/mini';

// The `error` of each schema is the list of allowed values that `invalid_setting` shows, so it holds no prose.

const NUMERAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Flags and config files give text, and programs numbers. Unlike `Number`, this reads neither `""` nor `true` as one. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && NUMERAL.test(value.trim()) ? Number(value) : NaN;
}

/** `0.15`, `"15%"` and `15` are all 0.15. */
function toRatio(value: unknown): number {
  const percent = typeof value === 'string' && value.trim().endsWith('%');
  const number = toNumber(percent ? value.trim().slice(0, -1) : value);
  // Through text, so that 95.005 % is the double nearest to 0.95005 and not a neighbour of it.
  return percent || number > 1 ? Number((number / 100).toPrecision(15)) : number;
}

/** A value that `read` turns into a `T`, or refuses by returning undefined. */
export function parsed<T>(allowed: string, read: (value: unknown) => T | undefined) {
  return z.transform((input: unknown, context): T => {
    const value = read(input);
    if (value !== undefined) return value;
    context.issues.push({ code: 'custom', input, message: allowed });
    return z.NEVER;
  });
}

const checked = (value: number, holds: (value: number) => boolean): number | undefined =>
  Number.isFinite(value) && holds(value) ? value : undefined;

export const number = (allowed: string, holds: (value: number) => boolean = () => true) =>
  parsed(allowed, (value) => checked(toNumber(value), holds));

export const ratio = (allowed: string, holds: (value: number) => boolean) =>
  parsed(allowed, (value) => checked(toRatio(value), holds));

const TRUTHS: ReadonlyMap<string, boolean> = new Map([
  ['true', true],
  ['false', false],
]);

export const truth = () =>
  parsed('true, false', (value) =>
    typeof value === 'boolean' || typeof value === 'string' ? TRUTHS.get(String(value).toLowerCase()) : undefined,
  );

/** Text; a program may give a number for a sheet or a status. */
export const text = (allowed: string) =>
  parsed(allowed, (value) =>
    ['string', 'number', 'boolean'].includes(typeof value) && value !== '' ? String(value) : undefined,
  );

/** One of some words, in any letter case and with `-` for `_`. */
export const choice = <const T extends string>(words: readonly T[]) =>
  parsed(words.join(', '), (value) => {
    const word = typeof value === 'string' ? value.normalize('NFKC').trim().toLowerCase().replaceAll('-', '_') : null;
    return words.find((candidate) => candidate === word);
  });

/** One value or a list of them. */
export const list = <T extends z.ZodMiniType>(item: T) =>
  z.pipe(
    z.transform((value: unknown): unknown => (Array.isArray(value) ? value : [value])),
    z.array(item),
  );

export interface Pair {
  readonly key: string;
  readonly value: string;
}

/** `KEY=VALUE`, a list of those, or a map from each key to one or more values. The result is the list of texts. */
export const pairs = (allowed: string, holds: (pair: Pair) => boolean = () => true) =>
  parsed(allowed, (value): string[] | undefined => {
    const isMap = typeof value === 'object' && value !== null && !Array.isArray(value);
    const items: unknown[] = isMap
      ? Object.entries(value).flatMap(([key, values]) => [values].flat().map((one) => `${key}=${String(one)}`))
      : [value].flat();
    const valid = (item: unknown): item is string =>
      typeof item === 'string' && item.indexOf('=') > 0 && holds(splitPair(item));
    return items.every(valid) ? items : undefined;
  });

export function splitPair(pair: string): Pair {
  const at = pair.indexOf('=');
  return { key: pair.slice(0, at).trim(), value: pair.slice(at + 1).trim() };
}
