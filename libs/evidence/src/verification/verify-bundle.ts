import { Readable } from 'node:stream';
import type { Source } from '@motorlife/ingest';
import { message, refusal, type Message } from '@motorlife/messages';
import { BUNDLE_FORMAT, configOf, NAMES, recordsTable, type Manifest } from '../bundle/layout.ts';
import type { ZipReader } from '../bundle/zip-reader.ts';
import { canonical, type Head } from '../chain/chain.ts';
import { sha256, sha256Of } from '../chain/sha256.ts';
import { loadSnapshot } from '../dataset/snapshot.ts';
import type { ReadableFiles } from '../dataset/stored-files.ts';
import { sourcesOf, type Basis, type SourceFile } from '../replay/basis.ts';
import type { Difference } from '../reproduction/differences.ts';
import { reproduce } from '../reproduction/reproduce.ts';
import { idOf } from '../trail/places.ts';
import type { KeptFit, TrailImport } from '../trail/rows.ts';
import { b10Of } from './b10.ts';
import type { Findings } from './findings.ts';
import { FitHistory } from './fit-history.ts';
import { givenSources } from './given-sources.ts';
import { MemberCheck } from './member-check.ts';
import { verifyTrail } from './verify-trail.ts';

const MOST_NAMED_FILES = 100;

export interface BundleOptions {
  readonly checkpoints: readonly Head[];
  /** The paths at which to look for source files that the bundle lacks. */
  readonly inputs: readonly string[];
  /** The release that is running. */
  readonly version: string;
}

/** Stands in for a server's stored files. The keys are hashes, which must have been checked. */
const storeOf = (sources: ReadonlyMap<string, Source>): ReadableFiles => ({
  source: ({ id, name }) => ({ ...sources.get(id)!, name }),
  read: async (id) => Readable.from(sources.get(id)!.open(), { objectMode: false }),
});

/** No log can be judged without its events, so those of a file that is not at hand are taken from the trail. */
function withEventsOf(absentFiles: readonly TrailImport[], basis: Basis, history: FitHistory): Basis {
  const revisedIds = new Set(basis.events.map(idOf));
  const fromTrail = absentFiles
    .flatMap((file) => history.eventsOf(file))
    .filter((event) => !revisedIds.has(idOf(event)));
  return { ...basis, events: [...basis.events, ...fromTrail] };
}

/** Names what the trail has, and neither the bundle nor the given files do. */
function absenceNotes(absent: readonly SourceFile[], sourceCount: number, absentAttachments: number): Message[] {
  const notes: Message[] = [];
  const files = absent.slice(0, MOST_NAMED_FILES).map(({ name }) => name);
  if (absent.length > 0) notes.push(message('sources_absent', { absent: absent.length, all: sourceCount, files }));
  if (absentAttachments > 0) notes.push(message('attachments_absent', { count: absentAttachments }));
  return notes;
}

const differenceMessage = ({ path, stored, reproduced }: Difference): Message =>
  message('number_differs', { path, stored: JSON.stringify(stored), reproduced: JSON.stringify(reproduced) });

/** Ties each member to the trail, and then makes the fit again. Returns the notes, which hold if nothing was found. */
async function checkFit(
  zip: ZipReader,
  history: FitHistory,
  options: BundleOptions,
  findings: Findings,
): Promise<Message[]> {
  const { review, attached } = history;
  const { basis } = history.replay;
  const entered = history.fit!;
  for (const version of history.hiddenVersions) findings.add(message('bundle_version_hidden', { version }));

  const members = new MemberCheck(zip, findings);
  const used = sourcesOf(entered, basis);
  const known = new Set([...used.map(({ fileId }) => fileId), ...attached, ...history.requiredMissions]);
  const shipped = await members.wholeFiles(known);
  if (review?.reports) await members.hasHash(NAMES.report, ...Object.values(review.reports));
  const result = (await members.json(NAMES.result, entered.resultDigest)) as KeptFit['result'] | undefined;
  const hasSnapshot = await members.hasHash(NAMES.snapshot, entered.snapshot);
  if (!result || !hasSnapshot) return [];
  const fit = { ...entered, result };

  const notShipped = used.filter(({ fileId }) => !shipped.has(fileId));
  const given = await givenSources(options.inputs, used, notShipped, findings.add);
  const sources = new Map([...given, ...shipped, [fit.snapshot, zip.source(NAMES.snapshot)]]);
  const store = storeOf(sources);
  const { records, timeUnit } = await loadSnapshot(store, fit.snapshot);
  await members.hasHash(NAMES.table, await sha256Of(recordsTable(records, timeUnit)));
  await members.json(NAMES.settings, sha256(canonical(configOf(fit))));

  const absent = used.filter(({ fileId }) => !sources.has(fileId));
  const absentEventFiles = basis.files.filter(({ kind, fileId }) => kind === 'events' && !sources.has(fileId));
  const notInTrail = absentEventFiles.find((file) => history.eventsOf(file).length !== file.recordCount);
  if (notInTrail) {
    findings.add(message('bundle_file_missing', { name: notInTrail.name }));
    return [];
  }
  const { differences, failure, explanation } = await reproduce(
    fit,
    withEventsOf(absentEventFiles, basis, history),
    { compute: (task, input) => Promise.resolve(task(input, { store, options: {} })) },
    options.version,
    absent.map(({ fileId }) => fileId),
  );

  const about = { id: fit.id, subject: history.subject, records: records.length, checkpoint: fit.checkpoint };
  const absentAttachments = [...attached].filter((hash) => !shipped.has(hash)).length;
  const remarks = [
    ...absenceNotes(absent, used.length, absentAttachments),
    ...history.statusNotes(options.checkpoints),
  ];
  // Every file is what the trail says, so a release that has been corrected since is no finding against the bundle.
  if (explanation) {
    const refused = failure ? [message('fit_data_refused', { version: options.version }), failure] : [];
    return [
      message('verified_fit_as_made', about),
      explanation,
      ...differences.map(differenceMessage),
      ...refused,
      ...remarks,
    ];
  }
  if (failure) findings.add(failure);
  for (const difference of differences) findings.add(differenceMessage(difference));

  const allSources = absent.length === 0 ? [message('verified_sources', { count: used.length })] : [];
  return [message('verified_fit', { ...about, ...b10Of(result) }), ...allSources, ...remarks];
}

/** Checks a bundle's trail, its other members against that, and its fit. `file` names the bundle in a refusal. */
export async function verifyBundle(zip: ZipReader, file: string, options: BundleOptions, findings: Findings) {
  const manifest = Object(await zip.json(NAMES.manifest)) as Manifest;
  if (manifest.format > BUNDLE_FORMAT) throw refusal('archive_too_new', { file, version: String(manifest.version) });
  if (manifest.format !== BUNDLE_FORMAT) throw refusal('not_evidence', { file });

  const history = new FitHistory(manifest);
  const trail = await zip
    .read(NAMES.trail)
    .then((text) => verifyTrail(text, options.checkpoints, findings, history.take))
    .catch(() => null);
  if (!trail) {
    new MemberCheck(zip, findings).reportDamaged(NAMES.trail);
    return { entries: 0, checkpoint: null, notes: [] };
  }
  if (!history.fit) {
    findings.add(message('bundle_fit_unknown', { id: String(manifest.fit) }));
    return trail;
  }
  const notes = await checkFit(zip, history, options, findings);
  return { ...trail, notes: [...notes, ...trail.notes] };
}
