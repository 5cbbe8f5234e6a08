import type { Request, Response } from 'express';
import type { Scope } from '../access/scope.ts';
import type { Reader } from '../http/reader.ts';

/** What every resolver of one operation gets. */
export interface Context extends Reader {
  readonly scope: Scope;
  /** Null over the WebSocket, which takes no mutations. */
  readonly http: { readonly request: Request; readonly response: Response } | null;
}

export const contextOf = (scope: Scope, reader: Reader, http: Context['http']): Context => ({ scope, ...reader, http });
