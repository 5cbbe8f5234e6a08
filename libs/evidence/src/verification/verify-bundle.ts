import { summaryOf } from '@motorlife/domain';
import { formatLife, message, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { BUNDLE_FORMAT, configOf, hashInPath, jsonText, NAMES, recordsTable } from '../bundle/layout.ts';
import type { Manifest } from '../bundle/layout.ts';
import type { ZipReader } from '../bundle/zip-reader.ts';
import { canonical } from '../chain/chain.ts';
import type { Head } from '../chain/chain.ts';
import { sha256, sha256Of } from '../chain/sha256.ts';
import { loadSnapshot } from '../dataset/snapshot.ts';
import { idOf } from '../trail/places.ts';
import type { KeptFit } from '../trail/rows.ts';
import { BundleFiles } from './bundle-files.ts';
import type { Findings } from './findings.ts';
import { FitHistory } from './fit-history.ts';
import { givenSources } from './given-sources.ts';
import { verifyTrail } from './verify-trail.ts';

interface Check {
  readonly zip: ZipReader;
  readonly findings: Findings;
  readonly history: FitHistory;
  readonly checkpoints: readonly Head[];
  readonly version: string;
}

/** Whether a member has one of these hashes. If not, that is reported. */
async function hasHash({ zip, findings }: Check, name: string, ...hashes: string[]): Promise<boolean> {
  const isThere = zip.sizeOf(name) !== undefined;
  const isRight =
    isThere &&
    hashes.includes(
      await zip
        .read(name)
        .then(sha256Of)
        .catch(() => ''),
    );
  if (!isRight) findings.add(message(isThere ? 'bundle_file_changed' : 'bundle_file_missing', { name }));
  return isRight;
}

/** The source files and attachments that are whole, by their hashes. */
async function wholeFiles(check: Check): Promise<Map<string, string>> {
  const { zip, findings, history } = check;
  const known = new Set([...history.replay.basis.held.map(({ fileId }) => fileId), ...history.attached]);
  const whole = new Map<string, string>();
  for (const name of zip.repeated) findings.add(message('bundle_file_stray', { name }));
  for (const name of zip.names.filter((one) => !Object.values<string>(NAMES).includes(one))) {
    const hash = hashInPath(name);
    if (!hash || !known.has(hash)) findings.add(message('bundle_file_stray', { name }));
    else if (await hasHash(check, name, hash)) whole.set(hash, name);
  }
  return whole;
}

/** Where the fit stands, and how far that can be known from here. */
async function standing(check: Check): Promise<Message[]> {
  const { fit, review, isStale, withheldSince } = check.history;
  if (review?.reports) await hasHash(check, NAMES.report, ...Object.values(review.reports));
  const pinned = Math.max(0, ...check.checkpoints.map(({ sequence }) => sequence));
  const notes = [
    review?.reports
      ? message('verified_approval', { by: review.reviewer.name, at: review.at })
      : message('fit_not_approved', { is_withdrawn: review !== undefined }),
    isStale && message('fit_stale_since', {}),
    pinned > 0 && pinned < fit!.entry && message('fit_not_pinned', { sequence: fit!.entry }),
    pinned > 0 &&
      review?.reports &&
      pinned < review.entry &&
      message('approval_not_pinned', { sequence: review.entry }),
    withheldSince > 0 && message('later_entries_withheld', { count: withheldSince }),
  ];
  return notes.filter((note) => typeof note === 'object' && note !== null);
}

/** Ties each file to the trail, then makes the fit again. Gives what may be said if nothing was found. */
async function checkFit(check: Check, inputs: readonly string[]): Promise<Message[]> {
  const { zip, findings, history } = check;
  const entered = history.fit!;
  for (const version of history.hiddenVersions) findings.add(message('bundle_version_hidden', { version }));
  const members = await wholeFiles(check);
  const reviewed = await standing(check);
  const result = (await zip.json(NAMES.result)) as KeptFit['result'] | undefined;
  const isResult = result !== undefined && sha256(canonical(result)) === entered.resultDigest;
  // Compared as bytes, since JSON may hold a key twice, and a reader would see the first.
  const hasResult = await hasHash(check, NAMES.result, ...(isResult ? [sha256(jsonText(result))] : []));
  if (!(await hasHash(check, NAMES.snapshot, entered.snapshot)) || !hasResult) return [];

  const fit = { ...entered, result: result! };
  const { basis } = history.replay;
  const beside = await givenSources(
    inputs,
    basis.held,
    basis.held.filter(({ fileId }) => !members.has(fileId)),
    findings.add,
  );
  const files = new BundleFiles(zip, members.set(fit.snapshot, NAMES.snapshot), beside);
  const { records, timeUnit } = await loadSnapshot(files, fit.snapshot);
  await hasHash(check, NAMES.table, await sha256Of(recordsTable(records, timeUnit)));
  const given = await zip.json(NAMES.settings);
  const isConfig = given !== undefined && canonical([given]) === canonical([configOf(fit)]);
  await hasHash(check, NAMES.settings, ...(isConfig ? [sha256(jsonText(given!))] : []));

  const absent = basis.held.filter(({ fileId }) => !files.has(fileId));
  const absentEvents = absent.filter(({ kind }) => kind === 'events');
  const unknown = absentEvents.find((file) => history.eventsOf(file).length !== file.recordCount);
  if (unknown) {
    findings.add(message('bundle_file_missing', { name: unknown.name }));
    return [];
  }
  // No log can be judged without its events, so those of a file that is not at hand are taken from the trail.
  const revised = new Set(basis.events.map(idOf));
  const fromTrail = absentEvents.flatMap((file) => history.eventsOf(file)).filter((event) => !revised.has(idOf(event)));
  const events = [...basis.events, ...fromTrail];
  const { differences, failure, explanation } = await files.reproduce(fit, { ...basis, events }, check.version, absent);
  const differing = differences.map(({ path, stored, reproduced }) =>
    message('number_differs', { path, stored: JSON.stringify(stored), reproduced: JSON.stringify(reproduced) }),
  );
  const about = { id: fit.id, subject: history.subject, records: records.length, checkpoint: fit.checkpoint };
  const all = basis.held.length;
  const unattached = [...history.attached].filter((hash) => !members.has(String(hash))).length;
  const absentNames = absent.slice(0, 100).map(({ name }) => name);
  const remarks = [
    ...(absent.length > 0 ? [message('sources_absent', { absent: absent.length, all, files: absentNames })] : []),
    ...(unattached > 0 ? [message('attachments_absent', { count: unattached })] : []),
    ...reviewed,
  ];
  // Every file is what the trail says, so a release that has been corrected since is no finding against the bundle.
  if (explanation) {
    const refused = failure ? [message('fit_data_refused', { version: check.version }), failure] : [];
    return [message('verified_fit_as_made', about), explanation, ...differing, ...refused, ...remarks];
  }
  for (const problem of [...(failure ? [failure] : []), ...differing]) findings.add(problem);

  const { estimate } = summaryOf(fit.result).b10;
  const b10 = estimate === null ? '–' : `${formatLife(estimate)} ${timeUnit}`;
  const sources = absent.length === 0 ? [message('verified_sources', { count: all })] : [];
  return [message('verified_fit', { ...about, b10 }), ...sources, ...remarks];
}

/** @param inputs where else to look for source files */
export async function verifyBundle(
  zip: ZipReader,
  file: string,
  checkpoints: readonly Head[],
  inputs: readonly string[],
  findings: Findings,
  version: string,
) {
  const manifest = Object(await zip.json(NAMES.manifest)) as Manifest;
  if (manifest.format > BUNDLE_FORMAT) throw refusal('archive_too_new', { file, version: String(manifest.version) });
  if (manifest.format !== BUNDLE_FORMAT) throw refusal('not_evidence', { file });
  const history = new FitHistory(manifest);
  const isThere = zip.sizeOf(NAMES.trail) !== undefined;
  const trail = await zip
    .read(NAMES.trail)
    .then((text) => verifyTrail(text, checkpoints, findings, history.take))
    .catch(() => null);
  if (!trail) {
    findings.add(message(isThere ? 'bundle_file_changed' : 'bundle_file_missing', { name: NAMES.trail }));
    return { entries: 0, checkpoint: null, notes: [] };
  }
  if (!history.fit) findings.add(message('bundle_fit_unknown', { id: String(manifest.fit) }));
  const notes = history.fit ? await checkFit({ zip, findings, history, checkpoints, version }, inputs) : [];
  return { ...trail, notes: [...notes, ...trail.notes] };
}
