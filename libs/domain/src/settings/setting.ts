import type { Translated } from '@motorlife/messages';
import * as z from 'zod/mini';

/** The range of a number. `min` and `max` belong to it, while `above` and `below` do not. */
export interface Limits {
  readonly min?: number;
  readonly max?: number;
  readonly above?: number;
  readonly below?: number;
  readonly isWhole?: boolean;
}

export interface Choice {
  readonly label: Translated;
  readonly note?: Translated;
}

/** What a setting takes. `values.ts` makes these. */
export interface ValueType<T = unknown> {
  /** A `ratio` is a fraction that forms show in percent. A `choice` is an enum in GraphQL. */
  readonly kind: 'number' | 'ratio' | 'text' | 'boolean' | 'choice' | 'range' | 'criteria' | 'modes';
  /** Reads a value from the text of a flag or a config file, or from JSON. */
  readonly schema: z.ZodMiniType<T>;
  /** A `list` always holds a list. A `repeatable` holds one value as itself, and several as a list. */
  readonly several?: 'list' | 'repeatable';
  readonly limits?: Limits;
  /** A symbol such as `°C`, or `time` for the time unit of the data. */
  readonly unit?: string;
  readonly choices?: Readonly<Record<string, Choice>>;
}

/** The heading under which `--help` lists a setting. It also decides which commands have its flag. */
export type Section = 'input' | 'output' | 'questions' | 'fit' | 'pooling' | 'logs' | 'format' | 'plan';

/** All that is known of a setting. Its key is its name in a config file: `max_gap` is `--max-gap` and `maxGap`. */
export interface Setting<T = unknown> {
  readonly type: ValueType<T>;
  readonly default?: NoInfer<T>;
  readonly section: Section;
  /** Its name in the web client. */
  readonly label: Translated;
  /** A sentence under its field in the web client. */
  readonly note?: Translated;
  /** A phrase for its flag and its GraphQL field, which add the choices and the default. */
  readonly help: Translated;
  /** What `--help` calls its value, as in `--max-gap <seconds>`. By default, the kind of its type. */
  readonly placeholder?: string;
  /** The GraphQL field for several values, where the field named after the key takes only one. */
  readonly listField?: string;
  /** The server has no GraphQL field for it, and `push` does not send it. */
  readonly isCommandOnly?: boolean;
}

/** Settings by their keys. Parsed settings keep this order, and are stored and hashed in it. */
export type Declarations = Readonly<Record<string, Setting>>;

/** Declares a setting. One without a default may be undefined. */
export function setting<T>(declaration: Setting<T> & { readonly default: NoInfer<T> }): Setting<T>;
export function setting<T>(declaration: Setting<T> & { readonly default?: never }): Setting<T | undefined>;
export function setting(declaration: Setting): Setting {
  return declaration;
}

type ValueOf<S> = S extends Setting<infer T> ? T : never;
type OptionalKey<D> = { [K in keyof D]: undefined extends ValueOf<D[K]> ? K : never }[keyof D];

/** The checked values of some declarations. */
export type ValuesOf<D> = { [K in Exclude<keyof D, OptionalKey<D>>]: ValueOf<D[K]> } & {
  [K in OptionalKey<D>]?: ValueOf<D[K]>;
};

export function schemaOf<D extends Declarations>(declarations: D): z.ZodMiniType<ValuesOf<D>> {
  const shape: Record<string, z.ZodMiniType> = {};
  for (const [key, { type, default: fallback }] of Object.entries(declarations)) {
    shape[key] = fallback === undefined ? z.optional(type.schema) : z._default(type.schema, fallback);
  }
  return z.object(shape) as z.ZodMiniType as z.ZodMiniType<ValuesOf<D>>;
}
