import { Arg, Authorized, Ctx, FieldResolver, ID, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { ExpectedArg } from '../../platform/graphql/expected-arg.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import type { FitRow } from '../../schema/fits.ts';
import type { ReviewRow } from '../../schema/reviews.ts';
import { IncludeWithdrawnArg } from '../attachments/inputs.ts';
import { attachmentsOf } from '../attachments/reading.ts';
import { Attachment } from '../attachments/types.ts';
import { checkpointOf } from '../audit/service.ts';
import { reviewsOf } from '../fits/service.ts';
import { Fit } from '../fits/types.ts';
import { approveFit, codesToAcknowledge, requirementsDigest, withdrawFit } from './service.ts';
import { Review } from './types.ts';

const ReviewPayload = payloadOf('ReviewPayload', {
  fit: [() => Fit, 'The fit.'],
  review: [() => Review, 'The decision.'],
});

@Resolver(() => Review)
export class ReviewResolver {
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
    @Ctx() { scope }: Context,
  ) {
    return approveFit(scope, id, reason, { codes: codes ?? [], overruled, requirementsDigest: digest });
  }

  @Authorized('approver')
  @Mutation(() => ReviewPayload, {
    description: 'Marks a draft or an approved fit as not to be used. It stays readable.',
  })
  fitWithdraw(
    @Arg('id', () => ID, { description: 'The fit.' }) id: string,
    @Arg('reason', () => String, { description: 'Why.' }) reason: string,
    @ExpectedArg('lastReviewId') expected: unknown,
    @Ctx() { scope }: Context,
  ) {
    return withdrawFit(scope, id, reason, expected);
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'For an approval: the path of the report as it was approved. It takes `?language=ko`.',
  })
  reportUrl(@Root() { id, reports }: ReviewRow) {
    return reports && `/reviews/${id}/report.html`;
  }

  @FieldResolver(() => String, {
    nullable: true,
    complexity: 5,
    description: '`SEQUENCE:HASH` of its entry. Kept away from the server, it pins this decision too.',
  })
  checkpoint(@Root() { id }: ReviewRow, @Ctx() { scope }: Context) {
    return checkpointOf(scope, `review:${id}`);
  }

  @FieldResolver(() => [Attachment], { complexity: 10, description: 'Its files, oldest first.' })
  attachments(@Root() { id }: ReviewRow, @IncludeWithdrawnArg includeWithdrawn: boolean, @Ctx() { scope }: Context) {
    return attachmentsOf(scope, [id], includeWithdrawn);
  }
}

@Resolver(() => Fit)
export class FitReviewsResolver {
  @FieldResolver(() => [Review], {
    complexity: 5,
    description: 'Its reviews, oldest first. The last decides its status.',
  })
  reviews(@Root() { id }: FitRow, @Ctx() { scope }: Context) {
    return reviewsOf(scope, id);
  }

  @FieldResolver(() => [String], {
    description: 'The codes of its warnings that may hide a failure. An approval must acknowledge each.',
  })
  warningsToAcknowledge(@Root() fit: FitRow) {
    return codesToAcknowledge(fit);
  }

  @FieldResolver(() => String, {
    complexity: 5,
    description: 'Opaque, for `fitApprove`. It changes whenever the requirements in force for the fit do.',
  })
  requirementsDigest(@Root() fit: FitRow, @Ctx() { scope }: Context) {
    return requirementsDigest(scope, fit);
  }
}
