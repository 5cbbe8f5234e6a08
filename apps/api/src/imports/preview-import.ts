import type { ReadingSettings } from '@motorlife/analysis';
import { previewFile, readEvents } from '@motorlife/ingest';
import { InputError } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { motorOf } from '@motorlife/runner';
import type { Tools } from '../compute/tasks.ts';
import type { StoredFile } from '../files/store.ts';
import { sortFiles } from './sort-files.ts';

interface FilesToPreview {
  /** `label` is a file's name as a motor, if it needs one. */
  readonly files: readonly (StoredFile & { readonly label: string })[];
  readonly reading: ReadingSettings;
  readonly isEvents: boolean;
  readonly logHeaders: readonly (readonly string[])[];
}

async function orRefusal<T>(step: Promise<T>): Promise<T | { failure: Message }> {
  try {
    return await step;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { failure: error.detail };
  }
}

/** A task: how an import would read each of its files. One that would be refused does not hide the others. */
export async function previewImport({ files, reading, isEvents, logHeaders }: FilesToPreview, tools: Tools) {
  const sorted = await orRefusal(sortFiles({ files: isEvents ? [] : files, reading, logHeaders }, tools));

  async function previewOf(file: FilesToPreview['files'][number]) {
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
    return { preview, motorSerials: motorSerials ?? [], hasMotorColumn: preview.motors !== null };
  }

  const previews = [];
  for (const file of files) {
    previews.push({ name: file.name, motorSerials: [], hasMotorColumn: false, ...(await orRefusal(previewOf(file))) });
  }
  return previews;
}
