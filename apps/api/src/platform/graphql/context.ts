import type { Language } from '@motorlife/messages';
import type { Request, Response } from 'express';
import type { Scope } from '../access/scope.ts';

/** What every resolver of one operation gets. */
export interface Context {
  readonly scope: Scope;
  /** Null if the client did not ask for one. */
  readonly askedLanguage: Language | null;
  readonly language: Language;
  /** Null over the WebSocket, which takes no mutations. */
  readonly http: { readonly request: Request; readonly response: Response } | null;
}

export const contextOf = (scope: Scope, askedLanguage: Language | null, http: Context['http']): Context => ({
  scope,
  askedLanguage,
  language: askedLanguage ?? 'en',
  http,
});
