import type { PinnedMission } from '@motorlife/evidence';
import type { Message } from '@motorlife/messages';
import type { Scope } from '../../platform/access/scope.ts';
import type { DesignRow, Requirement } from '../../schema/designs.ts';
import type { FitRow } from '../../schema/fits.ts';
import { homeOf } from '../datasets/service.ts';
import { isAbout } from '../designs/as-target.ts';
import { laxerCriteria } from '../designs/laxer-criteria.ts';
import { isStale } from '../fits/staleness.ts';
import { judgeRecords, type Judgement } from './judge-records.ts';

export type JudgedRequirement = Judgement & { readonly requirement: Requirement };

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

/** The missions that a fit's lives and its verdicts on some requirements rest on. */
export const missionsOf = (fit: FitRow, requirements: readonly Requirement[]): PinnedMission[] =>
  [fit, ...requirementsFor(fit, requirements)].flatMap(({ mission }) => mission ?? []);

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
