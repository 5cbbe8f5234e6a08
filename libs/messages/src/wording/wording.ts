export const LANGUAGES = ['en', 'ko'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One text in every language. */
export type Translated = Readonly<Record<Language, string>>;

/** Parameters are plain JSON, so that a message survives a worker thread, a database and an API unchanged. */
type Param = string | number | boolean | null | readonly Param[] | { readonly [key: string]: Param };
export type Params = Readonly<Record<string, Param>>;

/** Who reads a message: a user of the command line or the API, or a user of the web client. */
export type Audience = 'command' | 'screen';

/** Words settings for one audience, in one language. An entry names a setting by its key, and never as a flag. */
export interface Voice {
  readonly language: Language;
  readonly audience: Audience;
  /** `--restarts`, or the label of its field. With a value, `--restarts add`, or the labels of the choice and the field. */
  setting(key: string, value?: string): string;
  /** One of a setting's choices by itself: `add`, or its label. */
  choice(key: string, word: string): string;
  /** For what differs by more than a setting's name, such as a way out that only one audience has. */
  either(command: string, screen: string): string;
}

/** One message in every language. */
export type Wording<P> = Readonly<Record<Language, (params: P, voice: Voice) => string>> & {
  /** The settings at fault, where these are not the first that the sentence names. */
  readonly about?: (params: P) => readonly string[];
  /** No page can cause it, so it has no wording for the screen. */
  readonly isOffScreen?: boolean;
};

/** Declares a catalog entry; `P` becomes the type of its parameters wherever the code is raised. */
export function wording<P extends Params = Record<string, never>>(texts: Wording<P>): Wording<P> {
  return texts;
}

/** Declares an entry that only the command line or a program can meet. It may name their own flags and variables. */
export function offScreen<P extends Params = Record<string, never>>(texts: Wording<P>): Wording<P> {
  return { ...texts, isOffScreen: true };
}

/**
 * What a warning does to the result beside it.
 *
 * - `note`: nothing. It says how the data were read, and the result stands.
 * - `caution`: the result may be wrong for a reason that only a person can weigh. It is shown wherever the result is,
 *   and an approval must acknowledge it.
 * - `bar`: a caution under which no target is `met`. It needs a reason in `labels/bars.ts`.
 */
export type Consequence = 'note' | 'caution' | 'bar';

export type WarningEntry<P> = Wording<P> & {
  readonly consequence: Consequence;
  /** Its line in `docs/warnings.md`. */
  readonly means: string;
};

/** Declares a catalog entry that is shown beside a result. An error, which takes a result's place, uses `wording`. */
export function warning<P extends Params = Record<string, never>>(entry: WarningEntry<P>): WarningEntry<P> {
  return entry;
}
