import { cautionsOf, summaryOf } from '@motorlife/domain';
import { canonical, missionFile, sha256 } from '@motorlife/evidence';
import { LANGUAGES, refusal, type Language, type Message } from '@motorlife/messages';
import { eq } from 'drizzle-orm';
import type { Scope } from '../../platform/access/scope.ts';
import type { Writing } from '../../platform/audit/write.ts';
import type { Sql } from '../../platform/database/database.ts';
import { insertRow, selectRow } from '../../platform/database/rows.ts';
import { checkExpected } from '../../platform/errors/expected.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkedReason, demand } from '../../platform/errors/input-checks.ts';
import { now } from '../../platform/process/clock.ts';
import { changed } from '../../schema/changed.ts';
import { datasets, type DatasetRow } from '../../schema/datasets.ts';
import { designs, type DesignRow } from '../../schema/designs.ts';
import { fits, type FitRow } from '../../schema/fits.ts';
import { missions } from '../../schema/missions.ts';
import { reviews, type Decision, type ReviewRow } from '../../schema/reviews.ts';
import { openDataset } from '../datasets/change-dataset.ts';
import { filesIn, storedFileOf } from '../datasets/held-imports.ts';
import { homeOf } from '../datasets/service.ts';
import { freshReport } from '../exports/report.ts';
import { isTrial } from '../fits/series.ts';
import { reviewsOfFits } from '../fits/service.ts';
import { IS_STALE } from '../fits/staleness.ts';
import { missionsOf, requirementsFor } from '../requirements/verdicts.ts';
import { settingsOf } from '../server-settings/service.ts';
import { checkSources } from '../trace/check-sources.ts';

const codesOf = (warnings: readonly Message[]): string[] => [...new Set(warnings.map(({ code }) => code))];
export const codesToAcknowledge = (fit: FitRow): string[] => codesOf(cautionsOf(fit.result));

const digestOf = (fit: FitRow, design: DesignRow): string =>
  sha256(canonical(requirementsFor(fit, design.requirements)));

/** Changes whenever the requirements in force for a fit do. */
export const requirementsDigest = async (scope: Scope, fit: FitRow): Promise<string> =>
  digestOf(fit, (await homeOf(scope, fit)).design);

async function fitOf(sql: Sql, id: string): Promise<FitRow> {
  const fit = await selectRow(sql, fits, id);
  if (!fit) throw refusalOf('id', 'not_found', { type: 'Fit', id });
  return fit;
}

/** A fit that proves wrong must not stay approved just because its dataset has been archived. */
async function lockForReview(writing: Writing, datasetId: string, decision: Decision['decision']): Promise<DatasetRow> {
  if (decision === 'approved') return openDataset(writing, datasetId, 'id');
  const dataset = await selectRow(writing.sql, datasets, datasetId, 'no key update');
  return dataset!;
}

/**
 * Locks the fit's dataset, and refuses a decision that may not be made now. Gives the fit's reviews, and among them the
 * one that a retry repeats. `overruled` is the withdrawal that the approver has read.
 */
async function admit(
  writing: Writing,
  fit: FitRow,
  { decision, reason, reviewer }: Decision,
  overruled?: string | null,
) {
  const dataset = await lockForReview(writing, fit.datasetId, decision);
  const earlier = await reviewsOfFits(writing.sql, [fit.id]);
  const last = earlier.at(-1);
  if (last?.decision === decision) {
    if (last.reviewer.id === reviewer.id && last.reason === reason) return { dataset, earlier, repeated: last };
    throw refusalOf('id', `${decision}_already`, { by: last.reviewer.name });
  }
  if (decision === 'approved') {
    if (isTrial(fit)) throw refusalOf('id', 'fit_is_trial', {});
    const [state] = await writing.sql.select({ isStale: IS_STALE }).from(fits).where(eq(fits.id, fit.id));
    const { mission } = fit;
    if (mission && (await selectRow(writing.sql, missions, mission.id))!.latestRevision > mission.revision)
      throw refusalOf('id', 'fit_mission_revised', { mission: mission.name, revision: mission.revision });
    if (state!.isStale) throw refusalOf('id', 'fit_stale', { dataset: dataset.name });
    if (last && last.id !== overruled)
      throw refusalOf('id', 'fit_withdrawn', { by: last.reviewer.name, reason: last.reason, review: last.id });
    if (fit.author.id === reviewer.id && (await settingsOf(writing.sql)).requiresSecondPerson)
      throw refusalOf('id', 'needs_second_person', {});
  }
  return { dataset, earlier, repeated: null };
}

async function store({ sql, log }: Writing, fit: FitRow, values: Decision & Partial<Pick<ReviewRow, 'reports'>>) {
  const review = await insertRow(sql, reviews, { ...values, fitId: fit.id, datasetId: fit.datasetId });
  const action = values.decision === 'approved' ? 'fit.approve' : 'fit.withdraw';
  log(action, [changed('review', null, review)], values.reason);
  return review;
}

/** What an approver says that they have read. */
interface Acknowledgement {
  /** The codes of warnings. */
  readonly codes: readonly string[];
  /** The review that withdrew the fit. */
  readonly overruled: string | null;
  readonly requirementsDigest: string | null;
}

/** The reports are made outside the transaction, so all is checked both before and after. */
export async function approveFit(scope: Scope, id: string, why: string, read: Acknowledgement) {
  const reason = checkedReason(why);
  const fit = await fitOf(scope.sql, id);
  const acknowledged = [...new Set(read.codes)].sort();
  const { actor } = scope;
  const reviewer = { id: actor.id, name: actor.name, token: actor.token };
  const approval: Decision = { decision: 'approved', reason, reviewer, acknowledged, createdAt: now() };
  const before = await scope.write((writing) => admit(writing, fit, approval, read.overruled));
  if (before.repeated) return { fit, review: before.repeated };
  const raised = codesOf(summaryOf(fit.result).warnings);
  for (const code of acknowledged) demand(raised.includes(code), 'acknowledge', code, raised.join(', ') || '[]');
  const codes = codesToAcknowledge(fit).filter((code) => !acknowledged.includes(code));
  if (codes.length > 0) throw refusalOf('acknowledge', 'warnings_unacknowledged', { codes });

  const imported = await filesIn(scope.sql, fit.datasetId, fit.datasetVersion);
  const missionFiles = missionsOf(fit, (await homeOf(scope, fit)).design.requirements).map(missionFile);
  await checkSources(scope, fit, [...imported.map(storedFileOf), ...missionFiles]);
  const reported = await requirementsDigest(scope, fit);
  if ((read.requirementsDigest ?? reported) !== reported)
    throw refusalOf('requirementsDigest', 'requirements_changed_meanwhile', {});
  const reports = {} as Record<Language, string>;
  for (const language of LANGUAGES) {
    // One report is kept for every reader, and those who sign and read it work on the screen.
    const report = await freshReport(scope, fit, { language, audience: 'screen' }, [...before.earlier, approval]);
    reports[language] = (await scope.platform.store.put([Buffer.from(report)])).id;
  }
  const review = await scope.write(async (writing) => {
    const { dataset, earlier, repeated } = await admit(writing, fit, approval, read.overruled);
    if (repeated) return repeated;
    if (earlier.length !== before.earlier.length) throw refusal('reviewed_meanwhile', {});
    const design = await selectRow(writing.sql, designs, dataset.designId);
    if (digestOf(fit, design!) !== reported) throw refusal('requirements_changed_meanwhile', {});
    return store(writing, fit, { ...approval, reports });
  });
  return { fit, review };
}

export function withdrawFit(scope: Scope, id: string, why: string, expected?: unknown) {
  return scope.write(async (writing) => {
    const reason = checkedReason(why);
    const fit = await fitOf(writing.sql, id);
    const reviewer = writing.actor;
    const withdrawal: Decision = { decision: 'withdrawn', reason, reviewer, acknowledged: [], createdAt: now() };
    const { earlier, repeated } = await admit(writing, fit, withdrawal);
    if (repeated) return { fit, review: repeated };
    checkExpected(expected, { lastReviewId: earlier.at(-1)?.id ?? null });
    return { fit, review: await store(writing, fit, withdrawal) };
  });
}
