import { Readable } from 'node:stream';
import type { Language } from '@motorlife/messages';
import { custodyLabels } from '@motorlife/messages/labels';
import { and, eq, isNull, ne, or, sql } from 'drizzle-orm';
import { ZipFile } from 'yazl';
import { IS_STANDING } from '../attachments/standing.ts';
import { attachments } from '../attachments/tables.ts';
import { headOf } from '../audit/entries.ts';
import { isShownFor, trailText } from '../audit/export-route.ts';
import { computeNow } from '../compute/compute-now.ts';
import type { Sql } from '../database/database.ts';
import { datasets } from '../datasets/tables.ts';
import { checkedPieces } from '../files/checked-pieces.ts';
import type { StoredFile } from '../files/store.ts';
import { files } from '../files/tables.ts';
import { homeOf, reportOf } from '../fits/fit-files.ts';
import type { FitRow } from '../fits/tables.ts';
import { imports } from '../imports/tables.ts';
import type { Platform } from '../platform.ts';
import { reviewsOf } from '../reviews/history.ts';
import { checkSources } from '../trace/check-sources.ts';
import { heldIn } from '../trace/evidence-lines.ts';
import { VERSION } from '../version.ts';
import { BUNDLE_FORMAT, configOf, jsonText, NAMES, pathOf } from './layout.ts';
import type { Manifest } from './layout.ts';

/** Of the logs together, and of the attachments together. */
const MOST_BYTES = 256 * 1024 ** 2;

/** `usual` leaves out logs that are too large to send, and files that may hold another design's rows. */
export type Sources = 'usual' | 'all' | 'hashes';

const ifSmall = <T extends StoredFile>(all: readonly T[]): readonly T[] =>
  all.reduce((sum, { size }) => sum + size, 0) <= MOST_BYTES ? all : [];

async function sourcesOf(
  database: Sql,
  fit: FitRow,
  designId: string,
  sources: Sources,
): Promise<readonly StoredFile[]> {
  const held = await database.select().from(imports).where(heldIn(fit.datasetId, fit.datasetVersion));
  const all = held.map(({ fileId, ...rest }) => ({ ...rest, id: fileId }));
  if (sources === 'all') return all;
  // No log can be judged without its events.
  const events = all.filter(({ kind }) => kind === 'events');
  if (sources === 'hashes') return events;
  const others = await database
    .selectDistinct({ id: imports.fileId })
    .from(imports)
    .innerJoin(datasets, eq(datasets.id, imports.datasetId))
    .where(
      and(
        ne(datasets.designId, designId),
        sql`${imports.fileId} in (select file_id from imports where dataset_id = ${fit.datasetId})`,
      ),
    );
  const shared = new Set(others.map(({ id }) => id));
  const own = all.filter(
    ({ id, reading }) => reading.where.length === 0 && reading.sheet === undefined && !shared.has(id),
  );
  return [
    ...events,
    ...own.filter(({ kind }) => kind === 'life'),
    ...ifSmall(own.filter(({ kind }) => kind === 'log')),
  ];
}

const attachmentsOf = (database: Sql, { id, datasetId }: FitRow) =>
  database
    .select({ id: files.id, name: attachments.name, size: files.size })
    .from(attachments)
    .innerJoin(files, eq(files.id, attachments.fileId))
    .where(
      and(eq(attachments.datasetId, datasetId), or(isNull(attachments.fitId), eq(attachments.fitId, id)), IS_STANDING),
    );

/** A fit's evidence, as a stream of a zip file. Its files are read only as it is. */
export async function evidenceBundle(
  platform: Platform,
  fit: FitRow,
  language: Language,
  sources: Sources,
): Promise<Readable> {
  const { database, store } = platform;
  const { design } = await homeOf(database.sql, fit);
  // The report and the attachments must be those of the trail's last entry.
  const { head, reviews, attached } = await database.atOneMoment(async (sql) => {
    return { head: await headOf(sql), reviews: await reviewsOf(sql, fit.id), attached: await attachmentsOf(sql, fit) };
  });
  const manifest: Manifest = {
    format: BUNDLE_FORMAT,
    version: VERSION,
    fit: fit.id,
    dataset: fit.datasetId,
    dataset_version: fit.datasetVersion,
  };
  const report = await reportOf(platform, fit, language, reviews);
  const table = await computeNow(platform, 'evidenceTable', fit.snapshot);
  const stored = {
    sources: await sourcesOf(database.sql, fit, design.id, sources),
    attachments: { all: attached, usual: ifSmall(attached), hashes: [] }[sources],
  };

  // Once the download has begun, a damaged file can only break it off.
  await checkSources(platform, [...stored.sources, ...stored.attachments]);

  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  zip.on('error', (error: Error) => output.destroy(error));
  function add(path: string, open: () => Promise<AsyncIterable<Buffer | string> | Iterable<Buffer | string>>): void {
    zip.addReadStreamLazy(path, { mtime: fit.createdAt }, (give) => {
      const started = open().then((pieces) => Readable.from(pieces, { objectMode: false }));
      started.then(
        (stream) => {
          const stop = () => void stream.destroy();
          output.once('close', stop);
          give(
            null,
            stream.on('error', (error) => output.destroy(error)).on('close', () => output.off('close', stop)),
          );
        },
        (error: Error) => output.destroy(error),
      );
    });
  }
  add(NAMES.manifest, async () => [jsonText(manifest)]);
  add(NAMES.guide, async () => [`${custodyLabels[language].bundleGuide.join('\n')}\n`]);
  add(NAMES.report, async () => [report]);
  add(NAMES.result, async () => [jsonText(fit.result)]);
  add(NAMES.settings, async () => [jsonText(configOf(fit))]);
  add(NAMES.table, async () => table);
  add(NAMES.snapshot, () => checkedPieces(store, fit.snapshot));
  add(NAMES.trail, async () => trailText(database.sql, head.sequence, isShownFor(design.id)));
  for (const folder of ['sources', 'attachments'] as const) {
    for (const { id, name } of new Map(stored[folder].map((file) => [file.id, file])).values())
      add(pathOf(folder, id, name), () => checkedPieces(store, id));
  }
  zip.end();
  return output;
}
