import { InputError, type Message } from '@motorlife/messages';
import { lazily } from '../../platform/access/pages.ts';
import type { Scope } from '../../platform/access/scope.ts';
import type { DesignRow, Requirement } from '../../schema/designs.ts';
import type { FitRow } from '../../schema/fits.ts';
import { asTargetResult } from '../fits/as-graphql.ts';
import { headlineFit, whyNoHeadline } from '../fits/headline.ts';
import { revisedSinceApproval } from './approval.ts';
import { orUnjudged, unjudged } from './judge-records.ts';
import { judgeRequirement, todayOf } from './verdicts.ts';

interface Outcome {
  readonly result: object | null;
  readonly cautions: readonly Message[];
  readonly whyNoResult: Message | null;
}

/** A requirement, and the judging that is done only if a query asks for it. */
export type Asked = Requirement & { readonly outcome: () => Promise<Outcome> };

const asked = (requirement: Requirement, judge: () => Promise<Outcome>): Asked => ({
  ...requirement,
  outcome: lazily(judge),
});

async function outcomeFor(scope: Scope, fit: FitRow, requirement: Requirement): Promise<Outcome> {
  const today = await todayOf(scope, fit);
  const { result, cautions, whyNoResult } = await orUnjudged(judgeRequirement(scope, fit, requirement, today));
  if (!result) return { result, cautions, whyNoResult };
  const revised = await revisedSinceApproval(scope, fit, requirement);
  return {
    result: asTargetResult(result, fit.result, today.isStale),
    cautions: [...revised, ...cautions],
    whyNoResult,
  };
}

export const askedOfFit = (scope: Scope, fit: FitRow, requirement: Requirement): Asked =>
  asked(requirement, () => outcomeFor(scope, fit, requirement));

export const askedOfDesign = (scope: Scope, { referenceDatasetId }: DesignRow, requirement: Requirement): Asked =>
  asked(requirement, async () => {
    const fit = await headlineFit(scope, referenceDatasetId);
    if (fit) return outcomeFor(scope, fit, requirement);
    return unjudged(await whyNoHeadline(scope, referenceDatasetId));
  });

const FAULTS = ['stored_file_damaged', 'bucket_unavailable', 'took_too_long', 'server_fault'];

/** For a field that has no `whyNoResult` beside it. After a fault it has an error, since null says that there is no target. */
export async function resultOrFault({ outcome }: Asked): Promise<object | null> {
  const { result, whyNoResult } = await outcome();
  if (whyNoResult && FAULTS.includes(whyNoResult.code)) throw new InputError(whyNoResult);
  return result;
}
