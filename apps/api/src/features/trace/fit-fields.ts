import { reproduce } from '@motorlife/evidence';
import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import { VERSION } from '../../platform/process/version.ts';
import type { FitRow } from '../../schema/fits.ts';
import { reviewsOf } from '../fits/review-history.ts';
import { kept } from '../fits/revive.ts';
import { whyStale } from '../fits/staleness.ts';
import { Fit } from '../fits/types.ts';
import { codesToAcknowledge } from '../reviews/reviews.ts';
import { Review } from '../reviews/types.ts';
import { storedBasis } from './stored-basis.ts';
import { FitTrace, ReproductionType } from './types.ts';

/** What an auditor asks of a fit. */
@Resolver(() => Fit)
export class FitAuditFields {
  @FieldResolver(() => [Review], {
    complexity: 5,
    description: 'Its reviews, oldest first. The last decides its status.',
  })
  reviews(@Root() { id }: FitRow, @Ctx() { sql }: Context) {
    return reviewsOf(sql, id);
  }

  @FieldResolver(() => [String], {
    description: 'The codes of its warnings that may hide a failure. An approval must acknowledge each.',
  })
  warningsToAcknowledge(@Root() fit: FitRow) {
    return codesToAcknowledge(fit);
  }

  @FieldResolver(() => MessageType, {
    nullable: true,
    complexity: 2,
    description: 'Null unless it is stale: `fit_stale_since`, `fit_outdated` or `fit_not_checked`.',
  })
  whyStale(@Root() fit: FitRow, @Ctx() { sql }: Context) {
    return whyStale(sql, fit);
  }

  @FieldResolver(() => FitTrace, {
    description: 'Who made it, from which files, and what people had done to its data.',
  })
  trace(@Root() fit: FitRow) {
    return fit;
  }

  @FieldResolver(() => ReproductionType, {
    complexity: COST.wholeFile,
    description: 'Makes it again from the stored files, past every cache.',
  })
  async reproduction(@Root() fit: FitRow, @Ctx() context: Context) {
    const basis = await storedBasis(context.platform.database.sql, fit, true);
    return reproduce(kept(fit), basis, context, VERSION);
  }

  @FieldResolver(() => String, {
    description: 'The path of its evidence bundle. It takes `?language=ko`, and `?sources=all` or `hashes`.',
  })
  evidenceUrl(@Root() { id }: FitRow) {
    return `/fits/${id}/evidence.zip`;
  }
}
