import { parseSettings, type Origin } from '@motorlife/domain';
import { openTable, readEvents } from '@motorlife/ingest';
import { refusal, type Message } from '@motorlife/messages';
import type { LogGroup } from '@motorlife/runner';
import { groupsOf, originsOf } from '../dataset/dataset-set.ts';
import { lifeRecordsOf, type TableUnits } from '../dataset/life-records.ts';
import type { UsedRecord } from '../dataset/snapshot.ts';
import type { ReadableFiles } from '../dataset/stored-files.ts';
import type { Basis } from '../replay/basis.ts';
import { idOf } from '../trail/places.ts';
import type { NewEvent, NewRecord, TrailImport, TrailRecord } from '../trail/rows.ts';

/** A row with its place in its dataset. */
interface Placed {
  readonly addedIn: number;
  readonly position: number;
  readonly revision: number;
  readonly isExcluded?: boolean;
}

interface TablesToRead {
  readonly basis: Basis;
  readonly tables: readonly TrailImport[];
  readonly timeUnit: string;
  readonly isOfOtherRelease: boolean;
}

const placeKey = ({ addedIn, position }: Placed) => `${addedIn}.${position}`;
const sourceOf = (store: ReadableFiles, { fileId, name, size }: TrailImport) =>
  store.source({ id: fileId, name, size });
const withPlaces = <T>(rows: readonly T[], { addedIn }: TrailImport) =>
  rows.map((row, position) => ({ ...row, addedIn, position, revision: 1 }));

function checkBytes(file: TrailImport, sha256: string): void {
  if (sha256 !== file.fileId) throw refusal('file_swapped', { id: file.fileId, name: file.name });
}

/** The files' rows, each replaced by its revision if it has one, and the entered rows, in the order of a fit. */
function withRevisions<T extends Placed>(fromFiles: readonly T[], byPeople: readonly T[]): T[] {
  const revisedPlaces = new Set(byPeople.map(placeKey));
  return [
    ...fromFiles.filter((row) => !revisedPlaces.has(placeKey(row))),
    ...byPeople.filter(({ isExcluded }) => !isExcluded),
  ].sort((a, b) => a.addedIn - b.addedIn || a.position - b.position);
}

/** A task: the logs in their groups, with the events as their files and the trail have them. */
export async function groupsAgain(
  { basis, absentFiles }: { basis: Basis; absentFiles: readonly string[] },
  { store }: { store: ReadableFiles },
): Promise<LogGroup[]> {
  const eventFiles = basis.files.filter(({ kind, fileId }) => kind === 'events' && !absentFiles.includes(fileId));
  const lists: (NewEvent & Placed)[][] = [];
  for (const file of eventFiles) {
    const { events, input } = await readEvents(sourceOf(store, file), file.reading);
    checkBytes(file, input.sha256);
    const rows = events.map(({ motor, ...event }) => ({ ...event, motorSerial: motor }));
    lists.push(withPlaces(rows, file));
  }
  return groupsOf(basis.files, withRevisions(lists.flat(), basis.events));
}

/** How a table's times were brought into its dataset's unit when it was imported. */
export function unitsOf({ warnings }: TrailImport, timeUnit: string): TableUnits {
  const wasAssumed = warnings.some(({ code }) => code === 'import_unit_assumed');
  return { timeUnit, datasetUnit: wasAssumed ? timeUnit : null };
}

const READ_FIELDS = [
  'motorSerial',
  'time',
  'status',
  'start',
  'entry',
  'count',
  'mode',
  'temperature',
  'isRemoved',
] as const;

/** The revisions of rows that another release read, with this release's reading of the fields that people left alone. */
function rebasedRevisions(basis: Basis, fromFiles: readonly (NewRecord & Placed)[]): TrailRecord[] {
  const originals = new Map(
    basis.amendments.toReversed().map(({ id, before }) => [id, before as Partial<TrailRecord>]),
  );
  const rowsByPlace = new Map(fromFiles.map((row) => [placeKey(row), row]));
  return basis.records.map((revision) => {
    const original = originals.get(idOf(revision));
    const reread = rowsByPlace.get(placeKey(revision));
    // A person who changed the status has said what the row means.
    if (!original || !reread || original.status !== revision.status) return revision;
    const untouched = READ_FIELDS.filter((field) => original[field] === revision[field]);
    return { ...revision, ...Object.fromEntries(untouched.map((field) => [field, reread[field]])) };
  });
}

function usedRecordOf(row: NewRecord & Placed, origin: Origin | null, withCells: boolean): UsedRecord {
  const { motorSerial: motor, time, status, start, count, mode, temperature, line } = row;
  const source = { group: null, origin, line, reading: null, isRemoved: row.isRemoved || undefined };
  const stored = [row.addedIn, row.position, row.revision] as const;
  const cells = withCells && row.attributes && { attributes: row.attributes };
  const entry = row.entry ?? undefined;
  return { motor, time, status, start, entry, count, mode, temperature, ...source, stored, ...cells };
}

/** The failure records, from `tables` and the trail, and the warnings that reading the tables gave. */
export async function recordsAgain(
  { basis, tables, timeUnit, isOfOtherRelease }: TablesToRead,
  store: ReadableFiles,
): Promise<{ records: UsedRecord[]; warnings: Message[] }> {
  const warnings: Message[] = [];
  const lists: (NewRecord & Placed)[][] = [];
  for (const file of tables) {
    const table = await openTable(sourceOf(store, file), parseSettings({ ...file.reading }));
    const { records, set } = await lifeRecordsOf(table, unitsOf(file, timeUnit));
    checkBytes(file, set.inputs[0]!.sha256);
    warnings.push(...set.warnings);
    lists.push(withPlaces(records, file));
  }
  const fromFiles = lists.flat();
  const byPeople = isOfOtherRelease ? rebasedRevisions(basis, fromFiles) : basis.records;
  const origins = originsOf(basis.files);
  const tablesRead = new Set(tables.map(({ addedIn }) => addedIn));
  const records = withRevisions(fromFiles, byPeople).map((row) => {
    const origin = origins.get(row.addedIn) ?? null;
    return usedRecordOf(row, origin, origin === null || tablesRead.has(row.addedIn));
  });
  return { records, warnings };
}
