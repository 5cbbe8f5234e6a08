import { READING_KEYS, readingOf } from '@motorlife/domain';
import { Arg, Authorized, Ctx, ID, Mutation, Query, Resolver } from 'type-graphql';
import { refusalOf } from '../../platform/errors/faults.ts';
import { demand } from '../../platform/errors/input-checks.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { enumOf } from '../../platform/graphql/enums.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import { datasets } from '../../schema/datasets.ts';
import { files } from '../../schema/files.ts';
import { jobs } from '../../schema/jobs.ts';
import { IdempotencyKeyArg } from '../datasets/idempotency-key.ts';
import { checkedPath } from '../files/routes.ts';
import { startJob } from '../jobs/jobs.ts';
import { JobPayload } from '../jobs/types.ts';
import { checkedSettings, settingsGiven } from '../settings/conversion.ts';
import { ReadingSettingsInput } from '../settings/inputs.ts';
import { activeImports } from './held-imports.ts';
import { likelyMotors } from './log-motors.ts';
import { previewImport, previewStored } from './preview-import.ts';
import { precedentOf } from './recall-reading.ts';
import type { ImportRequest } from './request.ts';
import { removeImport } from './store-import.ts';
import { FilePreview, Import, ImportPreview } from './types.ts';

const MOST_FILES = 10_000;

const Overlap = enumOf(
  'Overlap',
  'What to do with a file that has the name, the rows or the motors of what a dataset has.',
  {
    replace: 'The files that it overlaps no longer count. Corrections and attachments go over to its rows.',
    append: 'It holds other units, and both count.',
  },
);
const ImportPayload = payloadOf('ImportPayload', { import: [() => Import, 'The import.'] });
const FileIdsArg = Arg('fileIds', () => [ID], { description: 'From `POST /files`.' });
const NamesArg = Arg('names', () => [String], {
  nullable: true,
  description: 'A name or path for each file. By default that of its latest upload.',
});
const ReadingArg = Arg('reading', () => ReadingSettingsInput, {
  nullable: true,
  description: 'What the files do not say.',
});
const ReadAnewArg = Arg('readAnew', () => Boolean, {
  nullable: true,
  description:
    "By default, what `reading` leaves out is as for the file's earlier version, or the dataset's files of its layout.",
});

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
  readAnew: boolean | null,
) {
  demand(fileIds.length > 0 && fileIds.length <= MOST_FILES, 'fileIds', `${fileIds.length} ×`, `1 … ${MOST_FILES} ×`);
  demand((names ?? fileIds).length === fileIds.length, 'names', `${names?.length} ×`, `${fileIds.length} ×`);
  const isEvents = input?.kind === 'events';
  const raw = settingsGiven(isEvents ? { ...input, kind: null } : input);
  const reading = readingOf(checkedSettings(raw, 'reading'));
  const given = READING_KEYS.filter((key) => [raw[key] ?? []].flat().length > 0);
  const found = await Promise.all(fileIds.map((id, index) => fileOf(context, id, `fileIds.${index}`)));
  const named = found.map((file, index) =>
    names ? { ...file, name: checkedPath(names[index]!, `names.${index}`) } : file,
  );
  return { files: named, reading, isEvents, ...(!readAnew && { given }) };
}

@Resolver()
export class ImportOperationResolver {
  @Authorized('engineer')
  @Query(() => FilePreview, {
    complexity: COST.chart,
    description: 'How an uploaded life table or log would be read. Nothing is stored.',
  })
  async filePreview(
    @Arg('fileId', () => ID, { description: 'From `POST /files`.' }) id: string,
    @ReadingArg input: ReadingSettingsInput | null,
    @Ctx() context: Context,
  ) {
    return context.compute(previewStored, {
      file: await fileOf(context, id, 'fileId'),
      reading: readingOf(checkedSettings(settingsGiven(input), 'reading')),
    });
  }

  @Authorized('engineer')
  @Query(() => [ImportPreview], {
    complexity: COST.wholeFile,
    description:
      'How `datasetImport` would read each file, as far as their starts tell. Overlaps are not looked for. Nothing is stored.',
  })
  async importPreview(
    @Arg('datasetId', () => ID, {
      nullable: true,
      description: 'The dataset, if it exists yet. Its files bear on how these are read and named.',
    })
    datasetId: string | null,
    @FileIdsArg fileIds: string[],
    @NamesArg names: string[] | null,
    @ReadingArg input: ReadingSettingsInput | null,
    @ReadAnewArg readAnew: boolean | null,
    @Ctx() context: Context,
  ) {
    const { files: asked, ...how } = await askedFiles(context, fileIds, names, input, readAnew);
    if (datasetId && !(await context.byId(datasets, datasetId)))
      throw refusalOf('datasetId', 'not_found', { type: 'Dataset', id: datasetId });
    const held = datasetId ? await activeImports(context.sql, datasetId) : [];
    const labels = likelyMotors(asked, held);
    return context.compute(previewImport, {
      asked: how,
      files: asked.map((file, index) => ({ ...file, label: labels[index]! })),
      precedents: held.map(precedentOf),
      logHeaders: held.flatMap(({ log }) => (log ? [log.headers] : [])),
    });
  }

  @Authorized('engineer')
  @Mutation(() => JobPayload, {
    description: 'Queues an import of all the files or none. What the dataset has already is not counted again.',
  })
  async datasetImport(
    @Arg('datasetId', () => ID, { description: 'The dataset.' }) datasetId: string,
    @FileIdsArg fileIds: string[],
    @NamesArg names: string[] | null,
    @ReadingArg input: ReadingSettingsInput | null,
    @Arg('overlap', () => Overlap, { nullable: true, description: 'By default an overlap fails the job.' })
    overlap: ImportRequest['overlap'] | undefined,
    @ReadAnewArg readAnew: boolean | null,
    @Arg('dropCorrections', () => Boolean, {
      nullable: true,
      description:
        'By default the job fails if a correction, an attachment or an event would fit nothing in the new files.',
    })
    dropCorrections: boolean | null,
    @IdempotencyKeyArg key: string | null,
    @Ctx() context: Context,
  ) {
    const asked = await askedFiles(context, fileIds, names, input, readAnew);
    const request: ImportRequest = { ...asked, overlap: overlap ?? null, ...(dropCorrections && { mayDrop: true }) };
    return {
      job: await context.byId(
        jobs,
        await startJob(context.platform, context.actor, { kind: 'import', datasetId, request }, key),
      ),
    };
  }

  @Authorized('engineer')
  @Mutation(() => ImportPayload, {
    description: "Takes a file out of its dataset's next version. Earlier fits keep it.",
  })
  async importRemove(
    @Arg('id', () => ID, { description: 'The import.' }) id: string,
    @Arg('reason', () => String, { description: 'Why.' }) reason: string,
    @Ctx() context: Context,
  ) {
    return { import: await context.write((writing) => removeImport(writing, id, reason)) };
  }
}
