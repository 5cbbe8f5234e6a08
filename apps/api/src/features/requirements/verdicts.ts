import { summaryOf } from '@motorlife/domain';
import { InputError, message, type Message } from '@motorlife/messages';
import type { Scope } from '../../platform/access/scope.ts';
import { explain } from '../../platform/errors/faults.ts';
import { VERSION } from '../../platform/process/version.ts';
import type { DesignRow, Requirement } from '../../schema/designs.ts';
import type { FitRow } from '../../schema/fits.ts';
import { homeOf } from '../datasets/service.ts';
import { asTarget, isAbout, type AsTarget } from '../designs/as-target.ts';
import { laxerCriteria } from '../designs/laxer-criteria.ts';
import { judgeTarget, type JudgedTarget } from '../fits/judge-target.ts';
import { kept } from '../fits/revive.ts';
import { isStale } from '../fits/staleness.ts';

/** A verdict, or why there is none. */
type Judgement =
  | (JudgedTarget & { readonly whyNoResult: null })
  | { readonly result: null; readonly cautions: readonly []; readonly whyNoResult: Message };

export type JudgedRequirement = Judgement & { readonly requirement: Requirement };

export const unjudged = (whyNoResult: Message): Judgement => ({ result: null, cautions: [], whyNoResult });

/** For a list or a page, where no fault in judging one fit, be it an outage of the file store, may fail the rest. */
export const orUnjudged = (judging: Promise<Judgement>): Promise<Judgement> =>
  judging.catch((error: unknown) => unjudged(explain(error)));

/**
 * The verdict that the fit was stored with, if it was run for this very requirement, and by today's rules. Not a barred
 * one of several, since a result does not say which of its warnings is about which target.
 */
function storedAnswer(fit: FitRow, requirement: Requirement, { life }: AsTarget): JudgedTarget | undefined {
  if (fit.engineVersion !== VERSION || !isAbout(requirement, fit.settings.mode)) return undefined;
  const { targets } = summaryOf(fit.result);
  const result = targets.find(
    (target) =>
      target.percent === requirement.percent &&
      target.life === life &&
      target.confidence_level === requirement.confidence,
  );
  const bars = result?.barred_by ?? [];
  if (!result || (bars.length > 0 && targets.length > 1)) return undefined;
  return { result, cautions: fit.result.warnings.filter(({ code }) => bars.includes(code)) };
}

const freshAnswer = (scope: Scope, fit: FitRow, { mode }: Requirement, { setting }: AsTarget) =>
  scope.recall(judgeTarget, { fit: kept(fit), target: setting, mode: mode ?? undefined });

/** What a fit's own records say of a requirement, at the requirement's confidence, whatever has been added since. */
export async function judgeRecords(scope: Scope, fit: FitRow, requirement: Requirement): Promise<Judgement> {
  const { time_unit } = fit.result;
  const target = asTarget(requirement, time_unit, fit.settings.equivalent);
  if (!target) return unjudged(message('requirement_needs_equivalent', { unit: requirement.unit, time_unit }));
  try {
    const answer = storedAnswer(fit, requirement, target) ?? (await freshAnswer(scope, fit, requirement, target));
    return { ...answer, whyNoResult: null };
  } catch (error) {
    // One mode without a failure, or one lost file, must not take the other verdicts of a page with it.
    if (!(error instanceof InputError)) throw error;
    const { detail } = error;
    return unjudged(
      detail.code === 'unknown_mode' ? message('requirement_mode_absent', detail.params) : explain(error),
    );
  }
}

/** What may have changed since a fit was made. */
interface Today extends Pick<DesignRow, 'defaultCriteria'> {
  readonly isStale: boolean;
}

/** A design's criteria may have been made stricter since the fit's logs were judged. */
function laxerThanDesign(fit: FitRow, { mode }: Requirement, today: Today): Message[] {
  if (!fit.result.provenance.inputs.some(({ kind }) => kind === 'log')) return [];
  return laxerCriteria({ ...fit.settings, mode: mode ?? fit.settings.mode }, today);
}

/** The same as it holds today: what a stale fit left out may be the failure that decides, so it meets nothing. */
export async function judgeRequirement(
  scope: Scope,
  fit: FitRow,
  requirement: Requirement,
  today: Today,
): Promise<Judgement> {
  const judged = await judgeRecords(scope, fit, requirement);
  const { result } = judged;
  if (result?.verdict !== 'met') return judged;
  const barredBy = (code: 'fit_stale' | 'criteria_laxer', cautions: readonly Message[]): Judgement => ({
    result: { ...result, verdict: 'not_shown', barred_by: [code] },
    cautions: [...judged.cautions, ...cautions],
    whyNoResult: null,
  });
  if (today.isStale) return barredBy('fit_stale', []);
  const laxer = laxerThanDesign(fit, requirement, today);
  return laxer.length > 0 ? barredBy('criteria_laxer', laxer) : judged;
}

const WORST_FIRST = ['missed', 'not_shown', undefined, 'met'];

/** One that could not be judged fares worse than one that is met, so that `met` here means that all are. */
export function worstOf(verdicts: readonly JudgedRequirement[]): JudgedRequirement | undefined {
  const rank = ({ result }: JudgedRequirement) => WORST_FIRST.indexOf(result?.verdict);
  return verdicts.toSorted((first, second) => rank(first) - rank(second))[0];
}

/** A fit of the whole motor answers for every requirement, and one of a single mode for that mode's. */
export const requirementsFor = (fit: FitRow, requirements: readonly Requirement[]): Requirement[] =>
  requirements.filter((requirement) => fit.settings.mode === undefined || isAbout(requirement, fit.settings.mode));

/** A fit's design as it is now, and whether the fit is stale. */
export async function todayOf(scope: Scope, fit: FitRow): Promise<DesignRow & Today> {
  const [{ design }, isFitStale] = await Promise.all([homeOf(scope, fit), isStale(scope, fit.id)]);
  return { ...design, isStale: isFitStale };
}

/** The requirements that are in force for a fit, in their order. */
export async function requirementsInForce(scope: Scope, fit: FitRow): Promise<Requirement[]> {
  return requirementsFor(fit, (await homeOf(scope, fit)).design.requirements);
}

/** The requirements that are in force for a fit, with its verdict on each. Not for use inside a transaction. */
export async function requirementVerdicts(scope: Scope, fit: FitRow): Promise<JudgedRequirement[]> {
  const today = await todayOf(scope, fit);
  return Promise.all(
    requirementsFor(fit, today.requirements).map(async (requirement) => ({
      requirement,
      ...(await judgeRequirement(scope, fit, requirement, today)),
    })),
  );
}
