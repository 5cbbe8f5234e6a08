type Entry = [key: string, value: unknown];

const camelCase = (key: string): string => key.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());
const snakeCase = (key: string): string => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** Rebuilds every object within a value, with the entries that `rename` makes of its own. */
function renamed(value: unknown, rename: (entries: Entry[]) => Entry[]): unknown {
  if (Array.isArray(value)) return value.map((item) => renamed(item, rename));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(rename(Object.entries(value)));
}

const toSnakeCase = (entries: Entry[]): Entry[] =>
  entries
    .filter(([, value]) => (value ?? null) !== null)
    .map(([key, value]) => [snakeCase(key), renamed(value, toSnakeCase)]);

const toCamelCase = (entries: Entry[]): Entry[] =>
  entries.map(([key, value]) => [
    camelCase(key),
    key === 'params' || key === 'provenance' ? value : renamed(value, toCamelCase),
  ]);

/** A GraphQL input as a config file would have it. Null counts as not given. */
export const snakeCased = (input: object | null | undefined) =>
  renamed(input ?? {}, toSnakeCase) as Record<string, unknown>;

/** A part of a result document as GraphQL has it. A message's `params` and the provenance keep their names. */
export const camelCased = (document: object | undefined) =>
  renamed(document, toCamelCase) as Record<string, unknown> | undefined;
