import type { ReadingSettings } from '@motorlife/domain';
import type { StoredFile } from '@motorlife/evidence';
import { previewFile, readEvents, type Source } from '@motorlife/ingest';
import { message, type Message } from '@motorlife/messages';
import { motorOf } from '@motorlife/runner';
import type { Tools } from '../../platform/threads/task.ts';
import { readFile } from './read-file.ts';
import { recallReadings, type Precedent } from './recall-reading.ts';
import type { ImportRequest } from './request.ts';
import { sortFiles } from './sort-files.ts';
import { tried, unlessUnreadable } from './tried.ts';

/** `label` is a file's name as a motor, if it needs one. */
type LabelledFile = StoredFile & { readonly label: string };

interface FilesToPreview {
  readonly files: readonly LabelledFile[];
  readonly asked: Pick<ImportRequest, 'reading' | 'given' | 'isEvents'>;
  readonly precedents: readonly Precedent[];
  readonly logHeaders: readonly (readonly string[])[];
}

/** A preview is asked for at each change of a setting, so only files up to this size are read to their end. */
const MOST_BYTES_TRIED = 1_000_000;

/** What can be said of one file. One that would be refused may still have a preview. */
interface Findings {
  readonly preview?: object;
  readonly motorSerials?: readonly string[];
  readonly hasMotorColumn?: boolean;
  readonly failure?: Message;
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

async function previewTable(
  file: LabelledFile,
  reading: ReadingSettings,
  isLog: boolean,
  tools: Tools,
): Promise<Findings> {
  const preview = await previewFile(tools.store.source(file), isLog ? { ...reading, kind: 'log' } : reading);
  const isNamedOutside = preview.kind === 'log' && preview.motors === null;
  const motorSerials = isNamedOutside ? [motorOf({ path: file.name, label: file.label }, reading)] : preview.motors;
  const found = { preview, motorSerials: motorSerials ?? [], hasMotorColumn: preview.motors !== null };
  if (file.size > MOST_BYTES_TRIED || (preview.kind === 'log' && preview.doubts.length === 0)) return found;
  // Only the whole file tells whether a doubt stops the import, since a later row may settle it.
  const asked = { file, label: file.label, reading, isEvents: false, isLog, timeUnit: null, datasetUnit: null };
  const { failure } = await tried(readFile(asked, tools));
  if (!failure) return found;
  const doubts = preview.doubts.filter(({ code }) => code !== failure.code);
  return { ...found, preview: { ...preview, doubts }, failure };
}

/** A file that is no table or log may be a file of events, or the header of a log that has not begun. */
async function explainedFailure(
  file: StoredFile,
  reading: ReadingSettings,
  found: Findings,
  isEmpty: boolean,
  { store }: Tools,
): Promise<Findings> {
  if (found.failure === undefined || (found.preview && !isEmpty)) return found;
  const asEvents = await unlessUnreadable(readEvents(store.source(file), reading));
  if (asEvents && asEvents.events.length > 0) return { failure: message('import_like_events', { file: file.name }) };
  return isEmpty ? { failure: message('empty_log', { file: file.name }) } : found;
}

/** A task: how an import would read each of its files. One that would be refused does not hide the others. */
export async function previewImport({ files, asked, precedents, logHeaders }: FilesToPreview, tools: Tools) {
  const recalled = await recallReadings({ asked: { ...asked, files }, precedents }, tools);
  const toSort = files.map((file, index) => ({ file, reading: recalled[index]!.reading }));
  const sorting = await tried(sortFiles({ files: asked.isEvents ? [] : toSort, logHeaders }, tools));
  const { logs, empty } = sorting.value ?? { logs: new Set(), empty: new Set() };

  async function examine(file: LabelledFile, reading: ReadingSettings): Promise<Findings> {
    if (asked.isEvents) return findingsOf(previewEvents(tools.store.source(file), reading));
    const found = await findingsOf(previewTable(file, reading, logs.has(file.id), tools));
    return explainedFailure(file, reading, found, empty.has(file.id), tools);
  }

  const previews = [];
  for (const [index, file] of files.entries()) {
    const { reading, notes } = recalled[index]!;
    const found = await examine(file, reading);
    previews.push({ name: file.name, reading, notes, motorSerials: [], hasMotorColumn: false, ...found });
  }
  return previews;
}

/** A task: how one file would be read. */
export const previewStored = ({ file, reading }: { file: StoredFile; reading: ReadingSettings }, { store }: Tools) =>
  previewFile(store.source(file), reading);
