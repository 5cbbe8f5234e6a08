import { kept } from '../fits/revive.ts';
import { whyStale } from '../fits/staleness.ts';
import type { FitRow } from '../../schema/fits.ts';
import { Fit } from '../fits/types.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { COST, Ctx, field, fieldsOf, optional, Root } from '../../platform/graphql/declare.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import { reviewsOf } from '../fits/review-history.ts';
import { codesToAcknowledge } from '../reviews/reviews.ts';
import { Review } from '../reviews/types.ts';
import { reproduce } from './reproduce.ts';
import { storedBasis } from './stored-basis.ts';
import { FitTrace, ReproductionType } from './types.ts';

/** What an auditor asks of a fit. */
@fieldsOf(() => Fit)
export class FitAuditFields {
  @field(() => [Review], 'Its reviews, oldest first. The last decides its status.', 5)
  reviews(@Root() { id }: FitRow, @Ctx() { sql }: Context) {
    return reviewsOf(sql, id);
  }

  @field(() => [String], 'The codes of its warnings that may hide a failure. An approval must acknowledge each.')
  warningsToAcknowledge(@Root() fit: FitRow) {
    return codesToAcknowledge(fit);
  }

  @optional(() => MessageType, 'Null unless it is stale: `fit_stale_since`, `fit_outdated` or `fit_not_checked`.', 2)
  whyStale(@Root() fit: FitRow, @Ctx() { sql }: Context) {
    return whyStale(sql, fit);
  }

  @field(() => FitTrace, 'Who made it, from which files, and what people had done to its data.')
  trace(@Root() fit: FitRow) {
    return fit;
  }

  @field(() => ReproductionType, 'Makes it again from the stored files, past every cache.', COST.wholeFile)
  async reproduction(@Root() fit: FitRow, @Ctx() context: Context) {
    const basis = await storedBasis(context.platform.database.sql, fit, true);
    return reproduce(kept(fit), basis, (name, input) => context.compute(name, input));
  }

  @field(() => String, 'The path of its evidence bundle. It takes `?language=ko`, and `?sources=all` or `hashes`.')
  evidenceUrl(@Root() { id }: FitRow) {
    return `/fits/${id}/evidence.zip`;
  }
}
