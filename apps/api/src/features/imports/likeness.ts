import type { ReadingSettings } from '@motorlife/domain';
import type { StoredFile } from '@motorlife/evidence';
import type { LogOutline } from '@motorlife/runner';
import type { ImportRow } from '../../schema/imports.ts';
import type { Pages } from './table-rows.ts';

/** What a new file's rows are to another's: the same, those and then more, or only their start. */
export type Growth = 'same' | 'longer' | 'shorter';

/** What a new file has in common with another. */
export interface Likeness {
  /** With `shared`, some rows recur, as when one file corrects the other. */
  readonly rows: Growth | 'shared' | null;
  /** They have bytes or samples in common, but other settings or headers make something else of them. */
  readonly isReadOtherwise?: boolean;
  /** Two lots could give these rows by chance, as when all their motors were suspended as planned. */
  readonly isCommonplace?: boolean;
  /** Serials or temperatures show which motors each table has. */
  readonly areToldApart?: boolean;
}

/** A file of the request that has been read, or an import. */
export interface Compared extends Pick<ImportRow, 'kind' | 'columns'> {
  /** An import's id, or the position of a file in the request. */
  readonly key: string;
  readonly file: StoredFile;
  readonly reading: ReadingSettings;
  readonly outline: LogOutline | null;
  readonly pages: Pages;
  /** Its failures at age 0, each as text. They are no records, yet they count against a target. */
  readonly arrivals: readonly string[];
  /** Whether its last line looked half written. */
  readonly endsCut: boolean;
  /** Release 0.1.0 did not tell removed motors from running ones. */
  readonly knowsRemovals: boolean;
}

export const isGrowth = (rows: Likeness['rows'] | undefined): rows is Growth =>
  rows === 'same' || rows === 'longer' || rows === 'shorter';

export const pairKey = (fresh: string, other: string): string => `${fresh} ${other}`;
