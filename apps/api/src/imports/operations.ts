import { labelsOf } from '@motorlife/runner';
import { checkedSettings, readingOf } from '../analyses/settings.ts';
import { idempotencyKey } from '../datasets/idempotency-key.ts';
import { datasets } from '../datasets/tables.ts';
import { refusalOf } from '../faults.ts';
import { checkedPath } from '../files/routes.ts';
import { files } from '../files/tables.ts';
import type { Context } from '../graphql/context.ts';
import { arg, COST, Ctx, enumOf, ID, mutation, operations, optionalArg, query } from '../graphql/declare.ts';
import { demand, snakeCased } from '../graphql/inputs.ts';
import { payloadOf } from '../graphql/messages.ts';
import { startJob } from '../jobs/jobs.ts';
import { jobs } from '../jobs/tables.ts';
import { JobPayload } from '../jobs/types.ts';
import { activeImports } from './import-job.ts';
import type { ImportRequest } from './overlap.ts';
import { removeImport } from './store-import.ts';
import { FilePreview, Import, ImportPreview, ReadingSettingsInput } from './types.ts';

const MOST_FILES = 10_000;

const Overlap = enumOf(
  'Overlap',
  'What to do with a file that has the name, the bytes or the motors of what a dataset has.',
  {
    replace: 'The files that it overlaps no longer count, with all that was read from them.',
    append: 'It holds other units, and both count.',
  },
);
const ImportPayload = payloadOf('ImportPayload', { import: [() => Import, 'The import.'] });
const fileIdsArg = arg('fileIds', () => [ID], 'From `POST /files`.');
const namesArg = optionalArg(
  'names',
  () => [String],
  'A name or path for each file. By default that of its latest upload.',
);
const readingArg = optionalArg('reading', () => ReadingSettingsInput, 'What the files do not say.');

function checkedReading(input: ReadingSettingsInput | null) {
  const { failedValue, failedValues, ...others } = input ?? {};
  const failed = [failedValue ?? [], failedValues ?? []].flat();
  const given = failed.length > 0 ? { ...others, failedValue: failed } : others;
  return readingOf(checkedSettings(snakeCased(given), 'reading'));
}

async function fileOf(context: Context, id: string, field: string) {
  const file = await context.byId(files, id);
  if (!file) throw refusalOf(field, 'not_found', { type: 'File', id });
  return { id, name: file.name, size: file.size };
}

async function askedFiles(
  context: Context,
  fileIds: string[],
  names: string[] | null,
  input: ReadingSettingsInput | null,
) {
  demand(fileIds.length > 0 && fileIds.length <= MOST_FILES, 'fileIds', `${fileIds.length} ×`, `1 … ${MOST_FILES} ×`);
  demand((names ?? fileIds).length === fileIds.length, 'names', `${names?.length} ×`, `${fileIds.length} ×`);
  const isEvents = input?.kind === 'events';
  const reading = checkedReading(isEvents ? { ...input, kind: null } : input);
  const found = await Promise.all(fileIds.map((id, index) => fileOf(context, id, `fileIds.${index}`)));
  const named = found.map((file, index) =>
    names ? { ...file, name: checkedPath(names[index]!, `names.${index}`) } : file,
  );
  return { files: named, reading, isEvents };
}

@operations
export class ImportOperations {
  @query(
    'engineer',
    () => FilePreview,
    'How an uploaded life table or log would be read. Nothing is stored.',
    COST.chart,
  )
  async filePreview(
    @arg('fileId', () => ID, 'From `POST /files`.') id: string,
    @readingArg input: ReadingSettingsInput | null,
    @Ctx() context: Context,
  ) {
    return context.compute('preview', { file: await fileOf(context, id, 'fileId'), reading: checkedReading(input) });
  }

  @query(
    'engineer',
    () => [ImportPreview],
    'How `datasetImport` would read each file, as far as their starts tell. Overlaps are not looked for. Nothing is stored.',
    COST.wholeFile,
  )
  async importPreview(
    @optionalArg('datasetId', () => ID, 'The dataset, if it exists yet. Its files bear on how logs are named.')
    datasetId: string | null,
    @fileIdsArg fileIds: string[],
    @namesArg names: string[] | null,
    @readingArg input: ReadingSettingsInput | null,
    @Ctx() context: Context,
  ) {
    const asked = await askedFiles(context, fileIds, names, input);
    if (datasetId && !(await context.byId(datasets, datasetId)))
      throw refusalOf('datasetId', 'not_found', { type: 'Dataset', id: datasetId });
    const held = datasetId ? await activeImports(context.sql, datasetId) : [];
    const paths = [...new Set([...held, ...asked.files].map(({ name }) => name))];
    const labels = labelsOf(paths);
    return context.compute('previewImport', {
      ...asked,
      files: asked.files.map((file) => ({ ...file, label: labels[paths.indexOf(file.name)]! })),
      logHeaders: held.flatMap(({ log }) => (log ? [log.headers] : [])),
    });
  }

  @mutation(
    'engineer',
    () => JobPayload,
    'Queues an import of all the files or none. What the dataset has already is not counted again.',
  )
  async datasetImport(
    @arg('datasetId', () => ID, 'The dataset.') datasetId: string,
    @fileIdsArg fileIds: string[],
    @namesArg names: string[] | null,
    @readingArg input: ReadingSettingsInput | null,
    @optionalArg('overlap', () => Overlap, 'By default an overlap fails the job.')
    overlap: ImportRequest['overlap'] | undefined,
    @idempotencyKey key: string | null,
    @Ctx() context: Context,
  ) {
    const request: ImportRequest = { ...(await askedFiles(context, fileIds, names, input)), overlap: overlap ?? null };
    return {
      job: await context.byId(
        jobs,
        await startJob(context.platform, context.actor, { kind: 'import', datasetId, request }, key),
      ),
    };
  }

  @mutation('engineer', () => ImportPayload, "Takes a file out of its dataset's next version. Earlier fits keep it.")
  async importRemove(
    @arg('id', () => ID, 'The import.') id: string,
    @arg('reason', () => String, 'Why.') reason: string,
    @Ctx() context: Context,
  ) {
    return { import: await context.write((writing) => removeImport(writing, id, reason)) };
  }
}
