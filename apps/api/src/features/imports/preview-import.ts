import type { ReadingSettings } from '@motorlife/domain';
import { timeConverter, type StoredFile } from '@motorlife/evidence';
import { previewFile, readEvents, type Source } from '@motorlife/ingest';
import { message, type Message } from '@motorlife/messages';
import { motorOf } from '@motorlife/runner';
import type { Tools } from '../../platform/threads/task.ts';
import { readFile, type FileToRead } from './read-file.ts';
import { recallReadings, type Precedent } from './recall-reading.ts';
import type { ImportRequest } from './request.ts';
import { sortFiles } from './sort-files.ts';
import { tried } from './tried.ts';

/** `label` is a file's name as a motor, if it needs one. */
type LabelledFile = StoredFile & { readonly label: string };

interface FilesToPreview {
  readonly files: readonly LabelledFile[];
  readonly asked: Pick<ImportRequest, 'reading' | 'given' | 'isEvents'>;
  readonly precedents: readonly Precedent[];
  /** Those that the dataset has. */
  readonly logs: readonly { readonly headers: readonly string[]; readonly motors: readonly string[] }[];
  readonly datasetUnit: string | null;
}

/** A preview is asked for at each change of a setting, so only files up to this size are read to their end. */
const MOST_BYTES_TRIED = 1_000_000;

/** What can be said of one file. One that would be refused may still have a preview. */
interface Findings {
  readonly preview?: object;
  readonly motorSerials?: readonly string[];
  readonly hasMotorColumn?: boolean;
  readonly failure?: Message;
  /** That of a file which was read to its end, or is a log. */
  readonly timeUnit?: string | null;
}

async function findingsOf(step: Promise<Findings>): Promise<Findings> {
  const { value, failure } = await tried(step);
  return value ?? { failure };
}

async function previewEvents(source: Source, reading: ReadingSettings): Promise<Findings> {
  const preview = await previewFile(source, reading, true);
  const { events, warnings } = await readEvents(source, reading);
  const motorSerials = [...new Set(events.map(({ motor }) => motor))];
  return { preview: { ...preview, kind: 'events', doubts: warnings }, motorSerials };
}

async function previewTable(asked: FileToRead, tools: Tools): Promise<Findings> {
  const { file, label, reading, isLog } = asked;
  const source = tools.store.source(file);
  const preview = await previewFile(source, isLog ? { ...reading, kind: 'log' } : reading);
  const isNamedOutside = preview.kind === 'log' && preview.motors === null;
  const motorSerials = isNamedOutside ? [motorOf({ path: file.name, label }, reading)] : preview.motors;
  const timeUnit = preview.kind === 'log' ? 'h' : null;
  if (timeUnit && asked.timeUnit) timeConverter(file.name, timeUnit, asked.timeUnit);
  const found = { preview, motorSerials: motorSerials ?? [], hasMotorColumn: preview.motors !== null, timeUnit };
  if (file.size > MOST_BYTES_TRIED || (preview.kind === 'log' && preview.doubts.length === 0)) return found;
  // Only the whole file tells what is assumed, and whether a doubt stops the import, since a later row may settle it.
  const { value: read, failure } = await tried(readFile(asked, tools));
  if (failure) {
    const doubts = preview.doubts.filter(({ code }) => code !== failure.code);
    return { ...found, preview: { ...preview, doubts }, failure };
  }
  if (read?.kind !== 'life') return found;
  // A table that names no unit is read in the dataset's.
  const unitOf = (header: string) => read.columns.find((use) => use.header === header)?.unit;
  const columns = preview.columns.map((column) => ({ ...column, unit: unitOf(column.header) ?? column.unit }));
  return { ...found, preview: { ...preview, columns, doubts: read.warnings }, timeUnit: read.timeUnit };
}

/** A task: how an import would read each of its files. One that would be refused does not hide the others. */
export async function previewImport({ files, asked, precedents, logs, datasetUnit }: FilesToPreview, tools: Tools) {
  const recalled = await recallReadings({ asked: { ...asked, files }, precedents }, tools);
  const toSort = files.map((file, index) => ({ file, reading: recalled[index]!.reading }));
  const sorted = await sortFiles({ files: asked.isEvents ? [] : toSort, logs }, tools);
  // In a new dataset, the first file settles the unit for the others.
  let timeUnit = datasetUnit;

  async function examine(file: LabelledFile, reading: ReadingSettings): Promise<Findings> {
    if (asked.isEvents) return findingsOf(previewEvents(tools.store.source(file), reading));
    if (sorted.events.has(file.id)) return { failure: message('import_like_events', { file: file.name }) };
    if (sorted.empty.has(file.id)) return { failure: message('empty_log', { file: file.name }) };
    const how = { reading, isEvents: false, isLog: sorted.logs.has(file.id), timeUnit, datasetUnit };
    return findingsOf(previewTable({ file, label: file.label, ...how }, tools));
  }

  const previews = [];
  for (const [index, file] of files.entries()) {
    const { reading, notes } = recalled[index]!;
    const found = await examine(file, reading);
    timeUnit ??= found.timeUnit ?? null;
    previews.push({ name: file.name, reading, notes, motorSerials: [], hasMotorColumn: false, ...found });
  }
  return previews;
}

/** A task: how one file would be read. */
export const previewStored = ({ file, reading }: { file: StoredFile; reading: ReadingSettings }, { store }: Tools) =>
  previewFile(store.source(file), reading);
