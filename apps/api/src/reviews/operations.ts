import { Fit } from '../fits/types.ts';
import type { Context } from '../graphql/context.ts';
import { arg, COST, Ctx, ID, mutation, operations, optionalArg } from '../graphql/declare.ts';
import { payloadOf } from '../graphql/messages.ts';
import { approveFit, withdrawFit } from './reviews.ts';
import { Review } from './types.ts';

const ReviewPayload = payloadOf('ReviewPayload', {
  fit: [() => Fit, 'The fit.'],
  review: [() => Review, 'The decision.'],
});
const fitId = arg('id', () => ID, 'The fit.');
const why = arg('reason', () => String, 'Why.');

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
    @Ctx() { platform, actor }: Context,
  ) {
    return approveFit(platform, actor, id, reason, codes ?? [], overruled);
  }

  @mutation('approver', () => ReviewPayload, 'Marks a draft or an approved fit as not to be used. It stays readable.')
  fitWithdraw(@fitId id: string, @why reason: string, @Ctx() context: Context) {
    return context.write((writing) => withdrawFit(writing, id, reason));
  }
}
