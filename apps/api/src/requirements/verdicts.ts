import type { TargetResult } from '@motorlife/analysis';
import { InputError, message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { LRUCache } from 'lru-cache';
import { computeNow } from '../compute/compute-now.ts';
import { Batches } from '../database/batches.ts';
import { datasets } from '../datasets/tables.ts';
import { designs } from '../designs/tables.ts';
import type { Requirement } from '../designs/tables.ts';
import { explain } from '../faults.ts';
import { kept } from '../fits/revive.ts';
import { isStale } from '../fits/staleness.ts';
import type { FitRow } from '../fits/tables.ts';
import type { Platform } from '../platform.ts';
import { asTarget, isAbout } from './as-target.ts';

/** A verdict, or why there is none. */
export type Judgement =
  | { readonly result: TargetResult; readonly whyNoResult: null }
  | { readonly result: null; readonly whyNoResult: Message };

export type JudgedRequirement = Judgement & { readonly requirement: Requirement };

/** A fit never changes, so neither does its answer to one question. */
const answers = new LRUCache<string, TargetResult>({ max: 10_000 });

export const unjudged = (whyNoResult: Message): Judgement => ({ result: null, whyNoResult });

async function answerOf(platform: Platform, fit: FitRow, target: string, { mode, confidence }: Requirement) {
  const question = { kind: 'target', target, confidence, mode: mode ?? undefined } as const;
  const key = JSON.stringify([fit.id, question]);
  const answer =
    answers.get(key) ?? ((await computeNow(platform, 'answer', { fit: kept(fit), question })) as TargetResult);
  answers.set(key, answer);
  return answer;
}

/** What a fit's own records say of a requirement, at the requirement's confidence, whatever has been added since. */
export async function judgeRecords(platform: Platform, fit: FitRow, requirement: Requirement): Promise<Judgement> {
  const { time_unit } = fit.result;
  const target = asTarget(requirement, time_unit, fit.settings.equivalent);
  if (!target) return unjudged(message('requirement_needs_equivalent', { unit: requirement.unit, time_unit }));
  try {
    return { result: await answerOf(platform, fit, target.setting, requirement), whyNoResult: null };
  } catch (error) {
    // One mode without a failure, or one lost file, must not take the other verdicts of a page with it.
    if (error instanceof InputError) return unjudged(explain(error));
    throw error;
  }
}

/** The same as it holds today: what a stale fit left out may be the failure that decides, so it meets nothing. */
export async function judgeRequirement(
  platform: Platform,
  fit: FitRow,
  requirement: Requirement,
  isFitStale: boolean,
): Promise<Judgement> {
  const judged = await judgeRecords(platform, fit, requirement);
  if (!isFitStale || judged.result?.verdict !== 'met') return judged;
  const barred = { verdict: 'not_shown', barred_by: ['fit_stale'] } as const;
  return { result: { ...judged.result, ...barred }, whyNoResult: null };
}

/** A fit of the whole motor answers for every requirement, and one of a single mode for that mode's. */
export const requirementsFor = (fit: FitRow, requirements: readonly Requirement[]): Requirement[] =>
  requirements.filter((requirement) => fit.settings.mode === undefined || isAbout(requirement, fit.settings.mode));

/** The requirements that are in force for a fit, in their order. */
export async function requirementsInForce(reads: Batches, fit: FitRow): Promise<Requirement[]> {
  const dataset = await reads.byId(datasets, fit.datasetId);
  const design = await reads.byId(designs, dataset!.designId);
  return requirementsFor(fit, design!.requirements);
}

/** The requirements that are in force for a fit, with its verdict on each. Not for use inside a transaction. */
export async function requirementVerdicts(platform: Platform, fit: FitRow): Promise<JudgedRequirement[]> {
  const reads = new Batches(platform.database);
  const [requirements, isFitStale] = await Promise.all([requirementsInForce(reads, fit), isStale(reads.sql, fit)]);
  return Promise.all(
    requirements.map(async (requirement) => ({
      requirement,
      ...(await judgeRequirement(platform, fit, requirement, isFitStale)),
    })),
  );
}
