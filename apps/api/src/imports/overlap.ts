import type { ReadingSettings } from '@motorlife/analysis';
import { canonical } from '@motorlife/audit';
import { refusal } from '@motorlife/messages';
import { labelsOf } from '@motorlife/runner';
import type { StoredFile } from '../files/store.ts';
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

/** The import that has these very bytes, read in the same way. */
export const importOfSame = (file: StoredFile, request: ImportRequest, held: readonly ImportRow[]) =>
  held.find((old) => isActive(old) && old.fileId === file.id && isReadAlike(old, request));

/** Whether two logs that take their motors from their names are named alike, in whichever folder. */
export const isSameMotorFile = (old: ImportRow, { file, log }: ReadFile): boolean =>
  old.log?.motorsFrom === 'file_name' &&
  log?.motorsFrom === 'file_name' &&
  labelsOf([old.name])[0] === labelsOf([file.name])[0];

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
  const active = held.filter(isActive);
  // Two motors' logs can begin with the same readings, so a common start alone does not make them one file.
  const isOneFile = (old: ImportRow, shorter: readonly string[] = [], longer: readonly string[] = []) =>
    old.kind === read.kind &&
    isReadAlike(old, request) &&
    (isSameMotorFile(old, read) || shorter.every((motor) => longer.includes(motor)));
  const isStartOfFile = (old: ImportRow) => prefixes.has(prefixKey(old.fileId, file.id));
  const startsWithFile = (old: ImportRow) => prefixes.has(prefixKey(file.id, old.fileId));

  const longer = active.find((old) => startsWithFile(old) && isOneFile(old, read.log?.motors, old.log?.motors));
  // With REPLACE, a file that was cut short on purpose takes the place of its longer self.
  const isCutShort = request.overlap === 'replace' && longer?.name === file.name;
  if (longer && !isCutShort) return { heldBy: longer, superseded: [], replaced: [] };

  const superseded = active.filter((old) => isStartOfFile(old) && isOneFile(old, old.log?.motors, read.log?.motors));
  const replaced: ImportRow[] = [];
  for (const old of active.filter((one) => !superseded.includes(one))) {
    const names = { file: file.name, other: old.name };
    const sharesBytes = old.fileId === file.id || isStartOfFile(old) || startsWithFile(old);
    const motor = sharing.find(({ addedIn }) => addedIn === old.addedIn)?.motor;
    if (!sharesBytes && old.name !== file.name && motor === undefined) continue;
    if (request.overlap === 'replace') replaced.push(old);
    else if (sharesBytes && !isReadAlike(old, request)) throw refusal('import_read_otherwise', names);
    else if (request.overlap === 'append') continue;
    else if (old.name === file.name) throw refusal('import_name_taken', { file: file.name });
    else
      throw motor === undefined
        ? refusal('import_shares_start', names)
        : refusal('import_shares_motor', { ...names, motor });
  }
  const entered = sharing.find(({ addedIn }) => !held.some((old) => old.addedIn === addedIn));
  if (entered && request.overlap !== 'append')
    throw refusal('import_motor_entered', { file: file.name, motor: entered.motor });
  return { superseded, replaced };
}
