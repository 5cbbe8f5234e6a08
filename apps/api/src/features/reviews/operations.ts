import { Arg, Authorized, Ctx, FieldResolver, ID, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import type { FitRow } from '../../schema/fits.ts';
import { Fit } from '../fits/types.ts';
import { requirementsDigest } from './requirements-digest.ts';
import { approveFit, withdrawFit } from './reviews.ts';
import { Review } from './types.ts';

const ReviewPayload = payloadOf('ReviewPayload', {
  fit: [() => Fit, 'The fit.'],
  review: [() => Review, 'The decision.'],
});

@Resolver(() => Fit)
export class FitApproval {
  @FieldResolver(() => String, {
    complexity: 5,
    description: 'Opaque, for `fitApprove`. It changes whenever the requirements in force for the fit do.',
  })
  requirementsDigest(@Root() fit: FitRow, @Ctx() { sql }: Context) {
    return requirementsDigest(sql, fit);
  }
}

@Resolver()
export class ReviewOperationResolver {
  @Authorized('approver')
  @Mutation(() => ReviewPayload, {
    complexity: COST.wholeFile,
    description: 'Approves a fit that is not stale, and freezes its report.',
  })
  fitApprove(
    @Arg('id', () => ID, { description: 'The fit.' }) id: string,
    @Arg('reason', () => String, { description: 'Why.' }) reason: string,
    @Arg('acknowledge', () => [String], {
      nullable: true,
      description: "Warning codes: at least the fit's `warningsToAcknowledge`.",
    })
    codes: string[] | null,
    @Arg('overrule', () => ID, {
      nullable: true,
      description: 'For a withdrawn fit: the review that withdrew it. Without it, such a fit is refused.',
    })
    overruled: string | null,
    @Arg('requirementsDigest', () => String, {
      nullable: true,
      description: "The fit's, as the approver saw it. If it has changed, nothing is written.",
    })
    digest: string | null,
    @Ctx() { platform, actor }: Context,
  ) {
    return approveFit(platform, actor, id, reason, { codes: codes ?? [], overruled, requirementsDigest: digest });
  }

  @Authorized('approver')
  @Mutation(() => ReviewPayload, {
    description: 'Marks a draft or an approved fit as not to be used. It stays readable.',
  })
  fitWithdraw(
    @Arg('id', () => ID, { description: 'The fit.' }) id: string,
    @Arg('reason', () => String, { description: 'Why.' }) reason: string,
    @Ctx() context: Context,
  ) {
    return context.write((writing) => withdrawFit(writing, id, reason));
  }
}
