import type { IncomingMessage } from 'node:http';
import { LANGUAGES, type Language } from '@motorlife/messages';
import type { RequestHandler, Response } from 'express';
import type { Permission } from '../access/actor.ts';
import type { Scope } from '../access/scope.ts';

/** Every route is one of these, so none can be without a permission. */
export interface Route {
  readonly method: 'get' | 'post';
  readonly path: string;
  readonly permission: Permission;
  readonly handlers: readonly RequestHandler[];
}

/** Set for every request that has passed its route's permission. */
export const scopeOf = (response: Response): Scope => response.locals.scope as Scope;

/** The first of our languages in `Accept-Language`, which browsers list in order of preference. */
export function languageOf({ headers }: IncomingMessage): Language | null {
  const asked = (headers['accept-language'] ?? '')
    .toLowerCase()
    .split(',')
    .map((tag) => /[a-z]+/.exec(tag)?.[0]);
  return asked.flatMap((tag) => LANGUAGES.filter((language) => language === tag))[0] ?? null;
}
