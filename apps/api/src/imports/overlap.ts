import type { ReadingSettings } from '@motorlife/analysis';
import { canonical } from '@motorlife/audit';
import { refusal } from '@motorlife/messages';

import type { StoredFile } from '../files/store.ts';
import { fileNamed, isSameName } from './file-names.ts';
import { prefixKey } from './prefixes.ts';
import type { ReadFile } from './read-file.ts';
import type { ImportRow } from './tables.ts';

/** What an import job was asked to do. */
export interface ImportRequest {
  readonly files: readonly StoredFile[];
  readonly reading: ReadingSettings;
  readonly isEvents: boolean;
  readonly overlap: 'replace' | 'append' | null;
}

export interface Decision {
  /** An import that already holds all of the file, so that nothing is stored. */
  readonly heldBy?: ImportRow;
  readonly superseded: readonly ImportRow[];
  readonly replaced: readonly ImportRow[];
}

export const isActive = ({ retiredIn }: ImportRow): boolean => retiredIn === null;

const isReadAlike = (old: ImportRow, { reading, isEvents }: ImportRequest): boolean =>
  (old.kind === 'events') === isEvents && canonical(old.reading) === canonical(reading);

/** Whether an import is an earlier state of this file, by its name. */
const isOwn = (old: ImportRow, file: StoredFile, { files }: ImportRequest): boolean =>
  isSameName(old.name, file.name) && fileNamed(old.name, files)?.name === file.name;

/** Whether another file of the request takes the import's place, as a new `current.csv` does when logs rotate. */
function isGoing(old: ImportRow, file: StoredFile, { files, overlap }: ImportRequest): boolean {
  const successor = overlap === 'replace' ? fileNamed(old.name, files) : undefined;
  return successor !== undefined && successor.name !== file.name && successor.id !== old.fileId;
}

/** The import that has these very bytes, read in the same way. */
export function importOfSame(file: StoredFile, request: ImportRequest, held: readonly ImportRow[]) {
  const same = held.filter((old) => old.fileId === file.id && isActive(old) && isReadAlike(old, request));
  return same.find((old) => isOwn(old, file, request)) ?? same.find((old) => !isGoing(old, file, request));
}

/** The removed import that a file would bring back, as each night's push of its folder would. */
export function removedAs(
  file: StoredFile,
  request: ImportRequest,
  removed: readonly ImportRow[],
  prefixes: ReadonlySet<string>,
) {
  const isContinued = (old: ImportRow) =>
    isSameName(old.name, file.name) && prefixes.has(prefixKey(old.fileId, file.id));
  return request.overlap
    ? undefined
    : removed.find((old) => isReadAlike(old, request) && (old.fileId === file.id || isContinued(old)));
}

/** REPLACE must say which import it means, and cannot where APPEND has kept several of one name. */
export function checkReplaceable(file: StoredFile, request: ImportRequest, held: readonly ImportRow[]): void {
  const own = request.overlap === 'replace' ? held.filter((old) => isActive(old) && isOwn(old, file, request)) : [];
  if (own.length > 1) throw refusal('import_name_repeated', { file: file.name, count: own.length });
}

/** Whether two logs that take their motors from their names are one file. */
export const isSameMotorFile = (old: ImportRow, { file, log }: ReadFile): boolean =>
  old.log?.motorsFrom === 'file_name' && log?.motorsFrom === 'file_name' && isSameName(old.name, file.name);

/**
 * What a file means for the imports that a dataset has. Whatever could count a motor twice, or lose one, is refused
 * unless the request says what to do.
 * @param prefixes see `findPrefixes`
 * @param sharing where the dataset has the file's motors already: the version that added them, and one such motor
 */
export function decide(
  read: ReadFile,
  request: ImportRequest,
  held: readonly ImportRow[],
  prefixes: ReadonlySet<string>,
  sharing: readonly { addedIn: number; motor: string }[],
): Decision {
  const { file } = read;
  const same = importOfSame(file, request, held);
  if (same) return { heldBy: same, superseded: [], replaced: [] };
  const own = (old: ImportRow) => isOwn(old, file, request);
  // The files of one request are meant side by side, so REPLACE never drops one of them for another.
  const isBeside = (old: ImportRow) => !own(old) && fileNamed(old.name, request.files) !== undefined;
  const active = held.filter((old) => isActive(old) && !isGoing(old, file, request));
  // Two motors' logs, or two lots, can begin alike, so a common start alone does not make them one file.
  const isOneFile = (old: ImportRow, shorter: readonly string[] = [], longer: readonly string[] = []) =>
    old.kind === read.kind &&
    isReadAlike(old, request) &&
    (own(old) || request.overlap !== 'append') &&
    ((own(old) && isSameMotorFile(old, read)) || shorter.every((motor) => longer.includes(motor)));
  const isStartOfFile = (old: ImportRow) => prefixes.has(prefixKey(old.fileId, file.id));
  const startsWithFile = (old: ImportRow) => prefixes.has(prefixKey(file.id, old.fileId));

  const longer = active.find((old) => startsWithFile(old) && isOneFile(old, read.log?.motors, old.log?.motors));
  // With REPLACE, a file that was cut short on purpose takes the place of its longer self.
  if (longer && !(request.overlap === 'replace' && own(longer)))
    return { heldBy: longer, superseded: [], replaced: [] };

  const superseded = active.filter((old) => isStartOfFile(old) && isOneFile(old, old.log?.motors, read.log?.motors));
  const replaced: ImportRow[] = [];
  for (const old of active.filter((one) => !superseded.includes(one))) {
    const names = { file: file.name, other: old.name };
    const sharesBytes = old.fileId === file.id || isStartOfFile(old) || startsWithFile(old);
    const motor = sharing.find(({ addedIn }) => addedIn === old.addedIn)?.motor;
    if (!sharesBytes && !own(old) && motor === undefined) continue;
    if (request.overlap === 'replace') {
      if (!isBeside(old)) replaced.push(old);
    } else if (sharesBytes && !isReadAlike(old, request)) throw refusal('import_read_otherwise', names);
    else if (own(old) && motor !== undefined) throw refusal('import_corrects', { file: file.name, motor });
    else if (request.overlap === 'append') continue;
    else if (own(old)) throw refusal('import_name_taken', { file: file.name });
    else if (motor === undefined) throw refusal('import_shares_start', names);
    else throw refusal(read.events ? 'import_events_clash' : 'import_shares_motor', { ...names, motor });
  }
  const entered = sharing.find(({ addedIn }) => !held.some((old) => old.addedIn === addedIn));
  if (entered && !read.events && request.overlap !== 'append')
    throw refusal('import_motor_entered', { file: file.name, motor: entered.motor });
  return { superseded, replaced };
}
