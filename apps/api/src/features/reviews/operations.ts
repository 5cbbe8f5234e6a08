import type { FitRow } from '../../schema/fits.ts';
import { Fit } from '../fits/types.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { arg, COST, Ctx, field, fieldsOf, ID, mutation, operations, optionalArg, Root } from '../../platform/graphql/declare.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import { requirementsDigest } from './requirements-digest.ts';
import { approveFit, withdrawFit } from './reviews.ts';
import { Review } from './types.ts';

const ReviewPayload = payloadOf('ReviewPayload', {
  fit: [() => Fit, 'The fit.'],
  review: [() => Review, 'The decision.'],
});
const fitId = arg('id', () => ID, 'The fit.');
const why = arg('reason', () => String, 'Why.');

@fieldsOf(() => Fit)
export class FitApproval {
  @field(() => String, 'Opaque, for `fitApprove`. It changes whenever the requirements in force for the fit do.', 5)
  requirementsDigest(@Root() fit: FitRow, @Ctx() { sql }: Context) {
    return requirementsDigest(sql, fit);
  }
}

@operations
export class ReviewOperations {
  @mutation(
    'approver',
    () => ReviewPayload,
    'Approves a fit that is not stale, and freezes its report.',
    COST.wholeFile,
  )
  fitApprove(
    @fitId id: string,
    @why reason: string,
    @optionalArg('acknowledge', () => [String], "Warning codes: at least the fit's `warningsToAcknowledge`.")
    codes: string[] | null,
    @optionalArg(
      'overrule',
      () => ID,
      'For a withdrawn fit: the review that withdrew it. Without it, such a fit is refused.',
    )
    overruled: string | null,
    @optionalArg(
      'requirementsDigest',
      () => String,
      "The fit's, as the approver saw it. If it has changed, nothing is written.",
    )
    digest: string | null,
    @Ctx() { platform, actor }: Context,
  ) {
    return approveFit(platform, actor, id, reason, { codes: codes ?? [], overruled, requirementsDigest: digest });
  }

  @mutation('approver', () => ReviewPayload, 'Marks a draft or an approved fit as not to be used. It stays readable.')
  fitWithdraw(@fitId id: string, @why reason: string, @Ctx() context: Context) {
    return context.write((writing) => withdrawFit(writing, id, reason));
  }
}
