import { parseSettings } from '@motorlife/domain';
import { openTable, readEvents } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { LogGroup } from '@motorlife/runner';
import { groupsOf, originsOf } from '../dataset/dataset-set.ts';
import { lifeRecordsOf } from '../dataset/life-records.ts';
import type { UsedRecord } from '../dataset/snapshot.ts';
import type { ReadableFiles } from '../dataset/stored-files.ts';
import type { Basis } from '../replay/basis.ts';
import { idOf } from '../trail/places.ts';
import type { HeldFile, NewRecord, TrailRecord } from '../trail/rows.ts';

interface Placed {
  readonly addedIn: number;
  readonly position: number;
  readonly revision: number;
  readonly isExcluded?: boolean;
}

interface TablesToRead {
  readonly basis: Basis;
  readonly tables: readonly HeldFile[];
  readonly timeUnit: string;
  readonly isOfOtherRelease: boolean;
}

const placeKey = ({ addedIn, position }: Placed) => `${addedIn}.${position}`;
const sourceOf = (store: ReadableFiles, { fileId, name, size }: HeldFile) => store.source({ id: fileId, name, size });
const placed = <T>(rows: readonly T[], { addedIn }: HeldFile) =>
  rows.map((row, position) => ({ ...row, addedIn, position, revision: 1 }));

function checkBytes(file: HeldFile, sha256: string): void {
  if (sha256 !== file.fileId) throw refusal('file_swapped', { id: file.fileId, name: file.name });
}

/** The rows of files, with what people made of them laid over, in the order in which a fit takes them. */
function revised<T extends Placed>(fromFiles: readonly T[], byPeople: readonly T[]): T[] {
  const overlaid = new Set(byPeople.map(placeKey));
  return [
    ...fromFiles.filter((row) => !overlaid.has(placeKey(row))),
    ...byPeople.filter(({ isExcluded }) => !isExcluded),
  ].sort((a, b) => a.addedIn - b.addedIn || a.position - b.position);
}

/** A task: the logs in their groups, with the events as their files and the trail have them. */
export async function groupsAgain(
  { basis, absentFiles }: { basis: Basis; absentFiles: readonly string[] },
  { store }: { store: ReadableFiles },
): Promise<LogGroup[]> {
  const { held, events } = basis;
  const lists = [];
  for (const file of held.filter(({ kind, fileId }) => kind === 'events' && !absentFiles.includes(fileId))) {
    const read = await readEvents(sourceOf(store, file), file.reading);
    checkBytes(file, read.input.sha256);
    lists.push(
      placed(
        read.events.map(({ motor, ...event }) => ({ ...event, motorSerial: motor })),
        file,
      ),
    );
  }
  return groupsOf(held, revised<Parameters<typeof groupsOf>[1][number] & Placed>(lists.flat(), events));
}

/** How a table's times were brought into its dataset's unit when it was imported. */
export function unitsOf({ warnings }: HeldFile, timeUnit: string) {
  const wasAssumed = warnings.some(({ code }) => code === 'import_unit_assumed');
  return { timeUnit, datasetUnit: wasAssumed ? timeUnit : null };
}

const READ_FIELDS = ['motorSerial', 'time', 'status', 'start', 'count', 'mode', 'temperature', 'isRemoved'] as const;

/** People's revisions of rows that another release read, with today's reading of whatever they left as it was. */
function rebased(basis: Basis, fromFiles: readonly (NewRecord & Placed)[]): TrailRecord[] {
  const firsts = new Map(basis.amendments.toReversed().map(({ id, before }) => [id, before as Partial<TrailRecord>]));
  const today = new Map(fromFiles.map((row) => [placeKey(row), row]));
  return basis.records.map((row) => {
    const first = firsts.get(idOf(row));
    const now = today.get(placeKey(row));
    if (!first || !now) return row;
    const untouched = READ_FIELDS.filter((field) => first[field] === row[field]);
    const merged = { ...row, ...Object.fromEntries(untouched.map((field) => [field, now[field]])) };
    // A person who changed the status has said what the row means.
    return first.status === row.status ? merged : row;
  });
}

/** The failure records, from `tables` and the trail, and what reading the tables warned of. */
export async function recordsAgain(
  { basis, tables, timeUnit, isOfOtherRelease }: TablesToRead,
  store: ReadableFiles,
): Promise<{ records: UsedRecord[]; warnings: Message[] }> {
  const warnings: Message[] = [];
  const lists: (NewRecord & Placed)[][] = [];
  for (const file of tables) {
    const table = await openTable(sourceOf(store, file), parseSettings({ ...file.reading }));
    const { records, set } = await lifeRecordsOf(table, unitsOf(file, timeUnit));
    warnings.push(...set.warnings);
    checkBytes(file, set.inputs[0]!.sha256);
    lists.push(placed(records, file));
  }
  const origins = originsOf(basis.held);
  const fromFiles = lists.flat();
  const byPeople = isOfOtherRelease ? rebased(basis, fromFiles) : basis.records;
  const records = revised<NewRecord & Placed>(fromFiles, byPeople).map((row): UsedRecord => {
    const {
      motorSerial: motor,
      time,
      status,
      start,
      count,
      mode,
      temperature,
      line,
      addedIn,
      position,
      revision,
    } = row;
    const source = {
      group: null,
      origin: origins.get(addedIn) ?? null,
      line,
      reading: null,
      isRemoved: row.isRemoved || undefined,
    };
    return { motor, time, status, start, count, mode, temperature, ...source, stored: [addedIn, position, revision] };
  });
  return { records, warnings };
}
