import { Readable } from 'node:stream';
import { checkedPieces, BUNDLE_FORMAT, configOf, jsonText, NAMES, pathOf, type Manifest } from '@motorlife/evidence';
import { custodyLabels } from '@motorlife/messages/labels';
import { and, eq, isNull, or } from 'drizzle-orm';
import type { Scope } from '../../platform/access/scope.ts';
import { headOf } from '../../platform/audit/head.ts';
import type { Sql } from '../../platform/database/database.ts';
import { VERSION } from '../../platform/process/version.ts';
import { attachments } from '../../schema/attachments.ts';
import { files } from '../../schema/files.ts';
import type { FitRow } from '../../schema/fits.ts';
import { IS_STANDING } from '../attachments/reading.ts';
import { isShownFor, trailText } from '../audit/service.ts';
import { homeOf } from '../datasets/service.ts';
import { reportOf, type Wording } from '../exports/report.ts';
import { reviewsOfFits } from '../fits/service.ts';
import { missionsOf } from '../requirements/verdicts.ts';
import { checkSources } from '../trace/check-sources.ts';
import { reportedRequirements } from './reported-requirements.ts';
import { shippedFiles, type Sources } from './shipped-files.ts';
import { evidenceTable } from './table-task.ts';
import { zipStream, type OpenMember } from './zip-stream.ts';

const attachmentsOf = (database: Sql, { id, datasetId }: FitRow) =>
  database
    .select({ id: files.id, name: attachments.name, size: files.size })
    .from(attachments)
    .innerJoin(files, eq(files.id, attachments.fileId))
    .where(
      and(eq(attachments.datasetId, datasetId), or(isNull(attachments.fitId), eq(attachments.fitId, id)), IS_STANDING),
    );

/** A fit's evidence, as a stream of a zip file. */
export async function evidenceBundle(scope: Scope, fit: FitRow, wording: Wording, sources: Sources): Promise<Readable> {
  const { database, store } = scope.platform;
  const { design } = await homeOf(scope, fit);
  // The report and the attachments must be those of the trail's last entry.
  const { head, reviews, attached, missions } = await database.atOneMoment(async (sql) => {
    const reviews = await reviewsOfFits(sql, [fit.id]);
    const missions = missionsOf(fit, await reportedRequirements(sql, design.id, reviews.at(-1)));
    return { head: await headOf(sql), reviews, attached: await attachmentsOf(sql, fit), missions };
  });
  const manifest: Manifest = {
    format: BUNDLE_FORMAT,
    version: VERSION,
    fit: fit.id,
    dataset: fit.datasetId,
    dataset_version: fit.datasetVersion,
  };
  const stored = await shippedFiles(scope.platform, fit, design.id, { attached, missions }, sources);

  // Once the download has begun, a damaged file can only break it off.
  await checkSources(scope, fit, [...stored.sources, ...stored.attachments]);
  const report = await reportOf(scope, fit, wording, reviews);
  const table = await scope.compute(evidenceTable, fit.snapshot);

  const members = new Map<string, OpenMember>([
    [NAMES.manifest, () => [jsonText(manifest)]],
    [NAMES.guide, () => [`${custodyLabels[wording.language].bundleGuide.join('\n')}\n`]],
    [NAMES.report, () => [report]],
    [NAMES.result, () => [jsonText(fit.result)]],
    [NAMES.settings, () => [jsonText(configOf(fit))]],
    [NAMES.table, () => table],
    [NAMES.snapshot, () => checkedPieces(store, fit.snapshot)],
    [NAMES.trail, () => trailText(database.sql, head.sequence, isShownFor(design.id, missions))],
  ]);
  for (const folder of ['sources', 'attachments'] as const) {
    const filesById = new Map(stored[folder].map((file) => [file.id, file]));
    for (const { id, name } of filesById.values())
      members.set(pathOf(folder, id, name), () => checkedPieces(store, id));
  }
  return zipStream(members, fit.createdAt);
}
