import { and, lte } from 'drizzle-orm';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { Args, Ctx, field, fieldsOf, optional, Root } from '../../platform/graphql/declare.ts';
import { pageOf } from '../../platform/graphql/keyset.ts';
import { changesOf } from './changes.ts';
import { isPointBeside, isTrial, LINE } from './series.ts';
import { fits } from '../../schema/fits.ts';
import type { FitRow } from '../../schema/fits.ts';
import { FitChanges } from './trace-types.ts';
import { Fit, FitConnection } from './types.ts';

@fieldsOf(() => Fit)
export class FitHistory {
  @optional(
    () => String,
    'The same for the fits on one line of a history: those of one kind, mode and use temperature. Opaque. Null for a trial.',
  )
  series(@Root() fit: FitRow, @Ctx() context: Context) {
    return isTrial(fit) ? null : context.computed(fits, LINE, fit.id);
  }

  @optional(
    () => FitChanges,
    'What changed since the point before it in its `series`, passing over withdrawn fits. Null for the first, and for a trial.',
  )
  changes(@Root() fit: FitRow, @Ctx() context: Context) {
    return changesOf(context.sql, fit);
  }

  @field(
    () => FitConnection,
    'The points of its `series` up to itself, newest first, without withdrawn fits.',
    pageCost,
  )
  trend(@Root() fit: FitRow, @Args(() => PageArgs) page: PageArgs, @Ctx() context: Context) {
    const where = and(isPointBeside(fit), lte(fits.ordinal, fit.ordinal));
    return pageOf(context, page, fits, { where, by: ['ordinal'], isDescending: true });
  }
}
