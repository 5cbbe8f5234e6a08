export const LANGUAGES = ['en', 'ko'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Parameters are plain JSON, so that a message survives a worker thread, a database and an API unchanged. */
export type Param = string | number | boolean | null | readonly Param[] | { readonly [key: string]: Param };
export type Params = Readonly<Record<string, Param>>;

/** One message in every language. */
export type Wording<P> = Readonly<Record<Language, (params: P) => string>>;

/** Declares a catalog entry; `P` becomes the type of its parameters wherever the code is raised. */
export function wording<P extends Params = Record<string, never>>(texts: Wording<P>): Wording<P> {
  return texts;
}
