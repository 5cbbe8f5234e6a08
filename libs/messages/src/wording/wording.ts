export const LANGUAGES = ['en', 'ko'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One text in every language. */
export type Translated = Readonly<Record<Language, string>>;

/** Parameters are plain JSON, so that a message survives a worker thread, a database and an API unchanged. */
type Param = string | number | boolean | null | readonly Param[] | { readonly [key: string]: Param };
export type Params = Readonly<Record<string, Param>>;

/** One message in every language. */
export type Wording<P> = Readonly<Record<Language, (params: P) => string>>;

/** Declares a catalog entry; `P` becomes the type of its parameters wherever the code is raised. */
export function wording<P extends Params = Record<string, never>>(texts: Wording<P>): Wording<P> {
  return texts;
}

/**
 * What a warning does to the result beside it.
 *
 * - `note`: nothing. It says how the data were read, and the result stands.
 * - `caution`: the result may be wrong for a reason that only a person can weigh. It is shown wherever the result is,
 *   and an approval must acknowledge it.
 * - `bar`: a caution under which no target is `met`.
 */
export type Consequence = 'note' | 'caution' | 'bar';

type Effect =
  | { readonly consequence: Exclude<Consequence, 'bar'> }
  | {
      readonly consequence: 'bar';
      /** Why there is no verdict, as a clause. The warning itself has the figures and the remedy. */
      readonly reason: Translated;
    };

export type WarningEntry<P> = Wording<P> &
  Effect & {
    /** Its line in `docs/warnings.md`. */
    readonly means: string;
  };

/** Declares a catalog entry that is shown beside a result. An error, which takes a result's place, uses `wording`. */
export function warning<P extends Params = Record<string, never>>(entry: WarningEntry<P>): WarningEntry<P> {
  return entry;
}
