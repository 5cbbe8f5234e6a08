// The types that settings can have. `allowed` is what `invalid_setting` shows in every language, so it holds no prose.
import * as z from 'zod/mini';
import type { Choice, Limits, ValueType } from './setting.ts';

const NUMERAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const MOST_ITEMS = 100;

/** Every time is below this, so that no power of it overflows. */
export const TOO_LARGE = 1e100;

export const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Whether it is a list or a map with nothing in it. */
export const isEmpty = (value: unknown): boolean => typeof value === 'object' && Object.keys(value ?? {}).length === 0;

/** Reads a number or its text. Unlike `Number`, it gives NaN for `""` and `true`. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && NUMERAL.test(value.trim()) ? Number(value) : NaN;
}

const withoutPercentSign = (value: unknown): unknown =>
  typeof value === 'string' ? value.replace(/%\s*$/, '') : value;

/** `0.15`, `"15%"` and `15` are all 0.15. */
function toRatio(value: unknown): number {
  const digits = withoutPercentSign(value);
  const amount = toNumber(digits);
  const isPercent = digits !== value || amount > 1;
  // Rounding makes 95.005 % the double nearest to 0.95005, and not a neighbour of it.
  return isPercent ? Number((amount / 100).toPrecision(15)) : amount;
}

export function isWithin(value: number, limits: Limits): boolean {
  const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity, isWhole } = limits;
  if (isWhole && !Number.isInteger(value)) return false;
  return value >= min && value <= max && value > above && value < below;
}

/** Each limit that is set, such as `> 0` and `≤ 100`. */
export const endsOf = ({ min, max, above, below }: Limits): string[] =>
  Object.entries({ '>': above, '≥': min, '<': below, '≤': max })
    .filter(([, end]) => end !== undefined)
    .map(([sign, end]) => `${sign} ${end}`);

/** Such as `0.05 … 100` or `> 0 (s)`. */
function limitsText(limits: Limits, unit: string | undefined): string {
  const { min, max } = limits;
  const range = min !== undefined && max !== undefined ? `${min} … ${max}` : endsOf(limits).join(' … ') || '-∞ … ∞';
  return unit === undefined || unit === 'time' ? range : `${range} (${unit})`;
}

/** A schema for the values that `read` turns into a `T`. It refuses those for which `read` returns undefined. */
function schemaFrom<T>(
  allowed: string | ((refused: unknown) => string),
  read: (value: unknown) => T | undefined,
): z.ZodMiniType<T> {
  return z.transform((input: unknown, context): T => {
    const value = read(input);
    if (value !== undefined) return value;
    context.issues.push({ code: 'custom', input, message: typeof allowed === 'string' ? allowed : allowed(input) });
    return z.NEVER;
  });
}

type NumberOptions = Limits & { readonly unit?: string; readonly allowed?: string };

export function number({ unit, allowed, ...limits }: NumberOptions = {}, read = toNumber): ValueType<number> {
  const hasUpperEnd = (limits.max ?? limits.below) !== undefined;
  // To a number that is too large, "> 0" would be no answer.
  const allowedFor = (refused: unknown) =>
    !hasUpperEnd && read(refused) === Infinity ? `< ${TOO_LARGE}` : (allowed ?? limitsText(limits, unit));
  const schema = schemaFrom(allowedFor, (value) => {
    const amount = read(value);
    return isWithin(amount, limits) ? amount : undefined;
  });
  return { kind: 'number', schema, limits, unit };
}

/** A number in percent, with or without the sign. */
export const percent = (limits: Limits): ValueType<number> =>
  number({ ...limits, unit: '%' }, (value) => toNumber(withoutPercentSign(value)));

/** A fraction, which may be written in percent. Its limits are fractions. */
export const ratio = (options: Limits & { readonly allowed: string }): ValueType<number> => ({
  ...number(options, toRatio),
  kind: 'ratio',
});

/** A time in the unit of the data. */
export const time = (limits: Limits): ValueType<number> =>
  number({ ...limits, unit: 'time' }, (value) => (toNumber(value) >= TOO_LARGE ? Infinity : toNumber(value)));

export const boolean = (): ValueType<boolean> => ({
  kind: 'boolean',
  schema: schemaFrom('true, false', (value) => {
    if (typeof value === 'boolean') return value;
    return typeof value === 'string' && /^(true|false)$/i.test(value) ? value.toLowerCase() === 'true' : undefined;
  }),
});

/** Any text that is not empty. A program may give a number or a boolean, as for a sheet or a status. */
export const text = (allowed: string): ValueType<string> => ({
  kind: 'text',
  schema: schemaFrom(allowed, (value) =>
    ['string', 'number', 'boolean'].includes(typeof value) && value !== '' ? String(value) : undefined,
  ),
});

/** A text of a certain form. `read` gives what is kept of it, or undefined to refuse it. */
export const textOfForm = <T>(allowed: string, read: (text: string) => T | undefined): ValueType<T> => ({
  kind: 'text',
  schema: schemaFrom(allowed, (value) => (typeof value === 'string' ? read(value) : undefined)),
});

/** One of some words, in any letter case and with `-` for `_`. */
export const oneOf = <const Word extends string>(words: readonly Word[]): ValueType<Word> =>
  textOfForm(words.join(', '), (typed) => {
    const word = typed.normalize('NFKC').trim().toLowerCase().replaceAll('-', '_');
    return words.find((candidate) => candidate === word);
  });

export const choice = <Word extends string>(choices: Readonly<Record<Word, Choice>>): ValueType<Word> => ({
  ...oneOf(Object.keys(choices) as Word[]),
  kind: 'choice',
  choices,
});

/** A schema that also takes a single item in place of a list. */
export const listSchema = <T>(item: z.ZodMiniType<T>) =>
  z.pipe(
    z.transform((value: unknown): unknown => (Array.isArray(value) ? value : [value])),
    z.array(item),
  );

export const list = <T>(item: ValueType<T>): ValueType<T[]> => ({
  ...item,
  several: 'list',
  schema: listSchema(item.schema).check(z.maxLength(MOST_ITEMS, `≤ ${MOST_ITEMS} ×`)),
});

/** One value stays itself however it was given, so that equal settings compare as equal. */
const oneOrSeveral = <T>(values: T[]): T | T[] | undefined => (values.length > 1 ? values : values[0]);

export const repeatable = <T>(item: ValueType<T>): ValueType<T | T[] | undefined> => ({
  ...item,
  several: 'repeatable',
  schema: z.pipe(list(item).schema, z.transform(oneOrSeveral<T>)),
});

/** Like `repeatable`, but with any number of values, each of which is kept once. */
export const repeatableSet = <T>(item: ValueType<T>): ValueType<T | T[] | undefined> => ({
  ...item,
  several: 'repeatable',
  schema: z.pipe(
    listSchema(item.schema),
    z.transform((values: T[]) => oneOrSeveral([...new Set(values)])),
  ),
});

export function splitPair(pair: string): { readonly key: string; readonly value: string } {
  const at = pair.indexOf('=');
  return { key: pair.slice(0, at).trim(), value: pair.slice(at + 1).trim() };
}

/** `KEY=VALUE`, a list of those, or a map from each key to one or more values. The result is the list of texts. */
export function pairs(allowed: string, keys?: readonly string[]): ValueType<string[]> {
  const isPair = (item: unknown): item is string =>
    typeof item === 'string' && item.indexOf('=') > 0 && (keys === undefined || keys.includes(splitPair(item).key));
  const schema = schemaFrom(allowed, (input) => {
    const items: unknown[] = isMap(input)
      ? Object.entries(input).flatMap(([key, values]) => [values].flat().map((value) => `${key}=${String(value)}`))
      : [input].flat();
    return items.every(isPair) ? items : undefined;
  });
  return { kind: 'text', several: 'list', schema };
}
