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
