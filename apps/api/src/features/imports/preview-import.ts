import type { ReadingSettings } from '@motorlife/domain';
import type { StoredFile } from '@motorlife/evidence';
import { previewFile, readEvents } from '@motorlife/ingest';
import { InputError, message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { motorOf } from '@motorlife/runner';
import type { Tools } from '../../platform/threads/task.ts';
import { readFile } from './read-file.ts';
import { recallReadings } from './recall-reading.ts';
import type { Precedent } from './recall-reading.ts';
import type { ImportRequest } from './request.ts';
import { sortFiles } from './sort-files.ts';

interface FilesToPreview {
  /** `label` is a file's name as a motor, if it needs one. */
  readonly files: readonly (StoredFile & { readonly label: string })[];
  readonly asked: Pick<ImportRequest, 'reading' | 'given' | 'isEvents'>;
  readonly precedents: readonly Precedent[];
  readonly logHeaders: readonly (readonly string[])[];
}

/** A preview is asked for at each change of a setting, so only files up to this size are read to their end. */
const MOST_BYTES_TRIED = 1_000_000;

async function orRefusal<T>(step: Promise<T>): Promise<T | { failure: Message }> {
  try {
    return await step;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { failure: error.detail };
  }
}

/** A task: how an import would read each of its files. One that would be refused does not hide the others. */
export async function previewImport({ files, asked: request, precedents, logHeaders }: FilesToPreview, tools: Tools) {
  const { isEvents } = request;
  const recalled = await recallReadings({ asked: { ...request, files }, precedents }, tools);
  const toSort = files.map((file, index) => ({ file, reading: recalled[index]!.reading }));
  const sorted = await orRefusal(sortFiles({ files: isEvents ? [] : toSort, logHeaders }, tools));

  async function previewOf(file: FilesToPreview['files'][number], reading: ReadingSettings) {
    const source = tools.store.source(file);
    const isLog = 'logs' in sorted && sorted.logs.has(file.id);
    const preview = await previewFile(source, isLog ? { ...reading, kind: 'log' } : reading, isEvents);
    if (isEvents) {
      const { events, warnings } = await readEvents(source, reading);

      const motorSerials = [...new Set(events.map(({ motor }) => motor))];
      return { preview: { ...preview, kind: 'events', doubts: warnings }, motorSerials };
    }
    const isNamedOutside = preview.kind === 'log' && preview.motors === null;
    const motorSerials = isNamedOutside ? [motorOf({ path: file.name, label: file.label }, reading)] : preview.motors;
    const found = { preview, motorSerials: motorSerials ?? [], hasMotorColumn: preview.motors !== null };
    if (file.size > MOST_BYTES_TRIED || (preview.kind === 'log' && preview.doubts.length === 0)) return found;
    // Only the whole file tells whether a doubt stops the import, since a later row may settle it.
    const asked = { file, label: file.label, reading, isEvents, isLog, timeUnit: null, datasetUnit: null };
    const tried = await orRefusal(readFile(asked, tools));
    if (!('failure' in tried)) return found;
    const doubts = preview.doubts.filter(({ code }) => code !== tried.failure.code);
    return { ...found, preview: { ...preview, doubts }, failure: tried.failure };
  }

  async function outcomeOf(file: FilesToPreview['files'][number], reading: ReadingSettings) {
    const outcome = await orRefusal(previewOf(file, reading));
    if (isEvents || !('failure' in outcome)) return outcome;
    const isLeftOut = 'empty' in sorted && sorted.empty.has(file.id);
    if ('preview' in outcome && !isLeftOut) return outcome;
    const asEvents = await orRefusal(readEvents(tools.store.source(file), reading));
    if ('events' in asEvents && asEvents.events.length > 0)
      return { failure: message('import_like_events', { file: file.name }) };
    return isLeftOut ? { failure: message('empty_log', { file: file.name }) } : outcome;
  }

  const previews = [];
  for (const [index, file] of files.entries()) {
    const { reading, notes } = recalled[index]!;
    const outcome = await outcomeOf(file, reading);
    previews.push({ name: file.name, reading, notes, motorSerials: [], hasMotorColumn: false, ...outcome });
  }
  return previews;
}

/** A task: how one file would be read. */
export const previewStored = ({ file, reading }: { file: StoredFile; reading: ReadingSettings }, { store }: Tools) =>
  previewFile(store.source(file), reading);
