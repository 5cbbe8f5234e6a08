import { summaryOf } from '@motorlife/domain';
import type { AuditActor } from '@motorlife/evidence';
import { LANGUAGES, refusal } from '@motorlife/messages';
import type { Language, Message } from '@motorlife/messages';
import { eq } from 'drizzle-orm';
import { write } from '../../platform/audit/write.ts';
import type { Writing } from '../../platform/audit/write.ts';
import type { Sql } from '../../platform/database/database.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkedReason, demand } from '../../platform/errors/input-checks.ts';
import { now } from '../../platform/process/clock.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import { changed } from '../../schema/changed.ts';
import { datasets } from '../../schema/datasets.ts';
import { fits } from '../../schema/fits.ts';
import type { FitRow } from '../../schema/fits.ts';
import { imports } from '../../schema/imports.ts';
import { reviews } from '../../schema/reviews.ts';
import type { Decision, ReviewRow } from '../../schema/reviews.ts';
import { openDataset } from '../datasets/change-dataset.ts';
import { freshReport } from '../exports/report.ts';
import { reviewsOf } from '../fits/review-history.ts';
import { isTrial } from '../fits/series.ts';
import { isStale } from '../fits/staleness.ts';
import { settingsOf } from '../server-settings/settings.ts';
import { checkSources } from '../trace/check-sources.ts';
import { heldIn } from '../trace/evidence-lines.ts';
import { requirementsDigest } from './requirements-digest.ts';

const codesOf = (warnings: readonly Message[]): string[] => [...new Set(warnings.map(({ code }) => code))];
export const codesToAcknowledge = (fit: FitRow): string[] => codesOf(summaryOf(fit.result).cautions);

async function fitOf(sql: Sql, id: string): Promise<FitRow> {
  const [fit] = await sql.select().from(fits).where(eq(fits.id, id));
  if (!fit) throw refusalOf('id', 'not_found', { type: 'Fit', id });
  return fit;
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
  const own = writing.sql.select().from(datasets).where(eq(datasets.id, fit.datasetId));
  // A fit that proves wrong must not stay approved just because its dataset has been archived.
  const dataset =
    decision === 'withdrawn' ? (await own.for('no key update'))[0]! : await openDataset(writing, fit.datasetId, 'id');
  const earlier = await reviewsOf(writing.sql, fit.id);
  const last = earlier.at(-1);
  if (last?.decision === decision) {
    if (last.reviewer.id === reviewer.id && last.reason === reason) return { earlier, repeated: last };
    throw refusalOf('id', decision === 'approved' ? 'approved_already' : 'withdrawn_already', {
      by: last.reviewer.name,
    });
  }
  if (decision === 'approved') {
    if (isTrial(fit)) throw refusalOf('id', 'fit_is_trial', {});
    if (await isStale(writing.sql, fit)) throw refusalOf('id', 'fit_stale', { dataset: dataset.name });
    if (last && last.id !== overruled)
      throw refusalOf('id', 'fit_withdrawn', { by: last.reviewer.name, reason: last.reason, review: last.id });
    if (fit.author.id === reviewer.id && (await settingsOf(writing.sql)).requiresSecondPerson)
      throw refusalOf('id', 'needs_second_person', {});
  }
  return { earlier, repeated: null };
}

async function store({ sql, log }: Writing, fit: FitRow, values: Decision & Partial<Pick<ReviewRow, 'reports'>>) {
  const [review] = await sql
    .insert(reviews)
    .values({ ...values, fitId: fit.id, datasetId: fit.datasetId })
    .returning();
  log(
    values.decision === 'approved' ? 'fit.approve' : 'fit.withdraw',
    [changed('review', null, review!)],
    values.reason,
  );
  return review!;
}

const plainActor = ({ id, name, token }: AuditActor): AuditActor => ({ id, name, token });

/** What an approver says that they have read. */
export interface Read {
  /** The codes of warnings. */
  readonly codes: readonly string[];
  /** The review that withdrew the fit. */
  readonly overruled: string | null;
  readonly requirementsDigest: string | null;
}

/** The reports are made outside the transaction, so all is checked both before and after. */
export async function approveFit(platform: Platform, actor: AuditActor, id: string, why: string, read: Read) {
  const { database } = platform;
  const reason = checkedReason(why);
  const fit = await fitOf(database.sql, id);
  const acknowledged = [...new Set(read.codes)].sort();
  const approval: Decision = {
    decision: 'approved',
    reason,
    reviewer: plainActor(actor),
    acknowledged,
    createdAt: now(),
  };
  const before = await write(database, actor, (writing) => admit(writing, fit, approval, read.overruled));
  if (before.repeated) return { fit, review: before.repeated };
  const raised = codesOf(summaryOf(fit.result).warnings);
  for (const code of acknowledged) demand(raised.includes(code), 'acknowledge', code, raised.join(', ') || '[]');
  const codes = codesToAcknowledge(fit).filter((code) => !acknowledged.includes(code));
  if (codes.length > 0) throw refusalOf('acknowledge', 'warnings_unacknowledged', { codes });

  const held = await database.sql.select().from(imports).where(heldIn(fit.datasetId, fit.datasetVersion));
  await checkSources(
    platform,
    held.map((file) => ({ ...file, id: file.fileId })),
  );
  const reported = await requirementsDigest(database.sql, fit);
  if ((read.requirementsDigest ?? reported) !== reported)
    throw refusalOf('requirementsDigest', 'requirements_changed_meanwhile', {});
  const reports = {} as Record<Language, string>;
  for (const language of LANGUAGES) {
    const report = await freshReport(platform, fit, language, [...before.earlier, approval]);
    reports[language] = (await platform.store.put([Buffer.from(report)])).id;
  }
  const review = await write(database, actor, async (writing) => {
    const { earlier, repeated } = await admit(writing, fit, approval, read.overruled);
    if (!repeated && earlier.length !== before.earlier.length) throw refusal('reviewed_meanwhile', {});
    if (!repeated && (await requirementsDigest(writing.sql, fit)) !== reported)
      throw refusal('requirements_changed_meanwhile', {});
    return repeated ?? store(writing, fit, { ...approval, reports });
  });
  return { fit, review };
}

export async function withdrawFit(writing: Writing, id: string, why: string) {
  const reason = checkedReason(why);
  const fit = await fitOf(writing.sql, id);
  const withdrawal: Decision = {
    decision: 'withdrawn',
    reason,
    reviewer: writing.actor,
    acknowledged: [],
    createdAt: now(),
  };
  const { repeated } = await admit(writing, fit, withdrawal);
  return { fit, review: repeated ?? (await store(writing, fit, withdrawal)) };
}
