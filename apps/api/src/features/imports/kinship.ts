import { isSameName, type StoredFile } from '@motorlife/evidence';
import type { ImportRow } from '../../schema/imports.ts';
import { isNamesake } from './file-names.ts';
import { isGrowth, pairKey, type Likeness } from './likeness.ts';
import type { ReadFile } from './read-file.ts';
import type { ImportRequest } from './request.ts';

/** A file of the request that has been read. */
export interface Incoming extends ReadFile {
  /** Its position in the request. */
  readonly index: number;
}

export const isActive = ({ retiredIn }: ImportRow): boolean => retiredIn === null;

export const hasBytesOf = (old: ImportRow, { id }: StoredFile): boolean =>
  old.fileId === id || (old.copies ?? []).includes(id);

/** How the files of a request are related to a dataset's imports, among them those that it has just made. */
export class Kinship {
  private readonly sources = new Map<string, number>();
  private readonly successors = new Map<string, number | undefined>();

  constructor(
    readonly request: ImportRequest,
    private readonly likenesses: ReadonlyMap<string, Likeness>,
  ) {}

  noteStored({ index }: Incoming, stored: ImportRow): void {
    this.sources.set(stored.id, index);
  }

  isNew(old: ImportRow): boolean {
    return this.sources.has(old.id);
  }

  likeness(index: number, old: ImportRow): Likeness {
    const found = this.likenesses.get(pairKey(String(index), String(this.sources.get(old.id) ?? old.id)));
    return found ?? { rows: hasBytesOf(old, this.request.files[index]!) ? 'same' : null };
  }

  /** Of a file to one that is stored before it. */
  between(later: Incoming, earlier: Incoming): Likeness {
    return this.likenesses.get(pairKey(String(later.index), String(earlier.index))) ?? { rows: null };
  }

  /** The file of the request that stands for an import by its name. Among several, their rows decide. */
  successorOf(old: ImportRow): number | undefined {
    if (!this.successors.has(old.id)) this.successors.set(old.id, this.sources.get(old.id) ?? this.findSuccessor(old));
    return this.successors.get(old.id);
  }

  /** Whether an import is an earlier state of this file, by its name. */
  isEarlierSelf({ index }: Incoming, old: ImportRow): boolean {
    return this.successorOf(old) === index;
  }

  /** Whether the request also brings that import's file, so that the two are meant side by side. */
  comesAlongside({ index }: Incoming, old: ImportRow): boolean {
    const successor = this.successorOf(old);
    if (successor !== undefined) return successor !== index;
    const isMoved = (file: StoredFile, other: number) =>
      other !== index && isGrowth(this.likeness(other, old).rows) && isNamesake(file.name, old.name);
    return this.request.files.some(isMoved);
  }

  /** Whether another file of the request takes the import's place, as a new `current.csv` does when logs rotate. */
  isBeingReplaced({ index }: Incoming, old: ImportRow): boolean {
    const successor = this.request.overlap === 'replace' && !this.isNew(old) ? this.successorOf(old) : undefined;
    if (successor === undefined || successor === index) return false;
    const { rows, isReadOtherwise } = this.likeness(successor, old);
    return !isGrowth(rows) || isReadOtherwise === true;
  }

  private findSuccessor(old: ImportRow): number | undefined {
    const { files } = this.request;
    const named = [...files.keys()].filter((index) => isSameName(files[index]!.name, old.name));
    const exact = named.filter((index) => files[index]!.name === old.name);
    const grown = [...exact, ...named].find((index) => isGrowth(this.likeness(index, old).rows));
    return grown ?? exact[0] ?? (named.length === 1 ? named[0] : undefined);
  }
}
