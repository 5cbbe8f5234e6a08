import { READING_KEYS, readingOf } from '@motorlife/domain';
import type { Place } from '@motorlife/evidence';
import { and, eq, isNull, sql } from 'drizzle-orm';
import { pageOf, type PageRequest } from '../../platform/access/pages.ts';
import type { Scope } from '../../platform/access/scope.ts';
import { loadFirst } from '../../platform/access/selections.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkLength, demand } from '../../platform/errors/input-checks.ts';
import { imports } from '../../schema/imports.ts';
import type { JobRow } from '../../schema/jobs.ts';
import { activeImports, heldIn } from '../datasets/held-imports.ts';
import { requireDataset } from '../datasets/service.ts';
import { checkedPath, findFile } from '../files/service.ts';
import { startJob } from '../jobs/jobs.ts';
import { isImportOf } from '../records/revisions.ts';
import { checkedSettings, settingsGiven } from '../settings/conversion.ts';
import { ReadingSettingsInput } from '../settings/inputs.ts';
import { FilesArgs, ImportArgs } from './inputs.ts';
import { likelyMotors } from './log-motors.ts';
import { previewImport, previewStored } from './preview-import.ts';
import { precedentOf } from './recall-reading.ts';
import type { ImportRequest } from './request.ts';

const MOST_FILES = 10_000;

async function fileOf(scope: Scope, id: string, field: string) {
  const file = await findFile(scope, id);
  if (!file) throw refusalOf(field, 'not_found', { type: 'File', id });
  return { id, name: file.name, size: file.size };
}

async function askedFiles(scope: Scope, { fileIds, names, reading: input, readAnew }: FilesArgs) {
  checkLength(fileIds, 'fileIds', 1, MOST_FILES);
  demand((names ?? fileIds).length === fileIds.length, 'names', `${names?.length} ×`, `${fileIds.length} ×`);
  const isEvents = input?.kind === 'events';
  const raw = settingsGiven(isEvents ? { ...input, kind: null } : input);
  const reading = readingOf(checkedSettings(raw, 'reading'));
  const given = READING_KEYS.filter((key) => [raw[key] ?? []].flat().length > 0);
  const found = await Promise.all(fileIds.map((id, index) => fileOf(scope, id, `fileIds.${index}`)));
  const named = found.map((file, index) =>
    names ? { ...file, name: checkedPath(names[index]!, `names.${index}`) } : file,
  );
  return { files: named, reading, isEvents, ...(!readAnew && { given }) };
}

export async function previewUpload(scope: Scope, fileId: string, reading: ReadingSettingsInput | null) {
  return scope.compute(previewStored, {
    file: await fileOf(scope, fileId, 'fileId'),
    reading: readingOf(checkedSettings(settingsGiven(reading), 'reading')),
  });
}

/** @param datasetId null for a dataset that has yet to be made */
export async function previewFiles(scope: Scope, datasetId: string | null, args: FilesArgs) {
  const { files: asked, ...how } = await askedFiles(scope, args);
  const dataset = datasetId ? await requireDataset(scope, datasetId) : null;
  const imported = dataset ? await activeImports(scope.sql, dataset.id) : [];
  const labels = likelyMotors(asked, imported);
  return scope.compute(previewImport, {
    asked: how,
    files: asked.map((file, index) => ({ ...file, label: labels[index]! })),
    precedents: imported.map(precedentOf),
    logs: imported.flatMap(({ log }) => log ?? []),
    datasetUnit: dataset?.timeUnit ?? null,
  });
}

export async function startImport(
  scope: Scope,
  datasetId: string,
  args: ImportArgs,
  key: string | null,
): Promise<JobRow> {
  const asked = await askedFiles(scope, args);
  const { overlap = null, dropCorrections } = args;
  const request: ImportRequest = { ...asked, overlap, ...(dropCorrections && { mayDrop: true }) };
  return startJob(scope, { kind: 'import', datasetId, request }, key);
}

export function listImports(scope: Scope, page: PageRequest, datasetId: string, includeRetired: boolean) {
  const where = and(eq(imports.datasetId, datasetId), includeRetired ? undefined : isNull(imports.retiredIn));
  return pageOf(scope, page, imports, { where, by: ['addedIn'] });
}

/** Those that count in one version of a dataset. */
export const listImportsHeld = (scope: Scope, page: PageRequest, datasetId: string, version: number) =>
  pageOf(scope, page, imports, { where: heldIn(datasetId, version), by: ['addedIn'] });

export function listLogsOfRun(scope: Scope, page: PageRequest, testRunId: string) {
  const isOfRun = sql`${imports.id} in (select import_id from test_run_logs where test_run_id = ${testRunId})`;
  return pageOf(scope, page, imports, { where: and(isOfRun, isNull(imports.retiredIn)), by: ['addedIn'] });
}

export const findImportOf = (scope: Scope, place: Place) => loadFirst(scope, imports, { where: isImportOf(place) });
