import { InputError, message, type Message } from '@motorlife/messages';
import type { Writing } from '../../platform/audit/write.ts';
import { openDataset } from '../datasets/change-dataset.ts';
import { activeImports, removedImports } from '../datasets/held-imports.ts';
import type { Judge } from '../detection/judgings.ts';
import type { Attempt } from '../jobs/attempt.ts';
import { Intake } from './intake.ts';
import { isActive, Kinship } from './kinship.ts';
import type { Likeness } from './likeness.ts';
import { checkContinuations } from './log-motors.ts';
import { READ_SHARE, type Readings } from './read-all.ts';
import type { ImportRequest } from './request.ts';
import { markedButUnlogged } from './shared-motors.ts';

/** After this many new rows, the planner's figures are too far off to wait for autovacuum, which PGlite lacks. */
const ANALYZE_FROM_ROWS = 10_000;

/** One answer lets go of all that a request would leave behind, so all of it is named at once. */
export class LossesRefused extends InputError {
  constructor(readonly losses: readonly Message[]) {
    super(losses[0]!);
  }
}

/** Stores the files that have been read, or refuses them all. */
export async function storeAll(
  attempt: Attempt,
  writing: Writing,
  { fresh, unchanged, warnings: leftOut }: Readings,
  likenesses: ReadonlyMap<string, Likeness>,
  judge: Judge,
) {
  const request = attempt.job.request as ImportRequest;
  const dataset = await openDataset(writing, attempt.job.datasetId);
  const before = await activeImports(writing.sql, dataset.id);
  const removed = await removedImports(writing.sql, dataset.id);
  const kinship = new Kinship(request, likenesses);
  const intake = new Intake(writing, dataset, [...before], removed, kinship, judge);
  for (const [index, old] of unchanged) intake.noteUnchanged(index, request.files[index]!, old);
  for (const [done, read] of fresh.entries()) {
    const onProgress = (share: number) =>
      attempt.report('storing', READ_SHARE + ((1 - READ_SHARE) * (done + share)) / fresh.length);
    onProgress(0);
    await intake.take(read, fresh.slice(done + 1), onProgress);
  }

  const { imported, added, warnings, losses } = intake;
  if (request.overlap !== 'append') checkContinuations(imported, added, kinship);
  const motors = await markedButUnlogged(writing.sql, intake.dataset, before, imported.filter(isActive));
  if (motors.length > 0) losses.push(message('import_drops_events', { motors }));
  if (losses.length > 0 && !request.mayDrop) throw new LossesRefused(losses);
  const files = [...intake.outcomes].sort(([a], [b]) => a - b).map(([, outcome]) => outcome);
  // Where all the files are new, REPLACE was meant for an earlier one that none of them turned out to overlap.
  if (request.overlap === 'replace' && files.every(({ outcome }) => outcome === 'added')) {
    const ofKnownKinds = [...added].filter(({ kind }) => before.some((old) => old.kind === kind));
    warnings.push(...ofKnownKinds.map(({ name }) => message('import_replaced_nothing', { file: name })));
  }
  const rows = fresh.reduce((sum, { records }) => sum + (records?.count ?? 0), 0);
  if (rows >= ANALYZE_FROM_ROWS) await writing.connection.script('analyze (skip_locked) failure_records');
  return { files, warnings: [...leftOut, ...warnings] };
}
