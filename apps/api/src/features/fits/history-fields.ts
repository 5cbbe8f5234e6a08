import { and, lte } from 'drizzle-orm';
import { Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { pageOf } from '../../platform/graphql/keyset.ts';
import { fits } from '../../schema/fits.ts';
import type { FitRow } from '../../schema/fits.ts';
import { changesOf } from './changes.ts';
import { isPointBeside, isTrial, LINE } from './series.ts';
import { FitChanges } from './trace-types.ts';
import { Fit, FitConnection } from './types.ts';

@Resolver(() => Fit)
export class FitHistoryResolver {
  @FieldResolver(() => String, {
    nullable: true,
    description:
      'The same for the fits on one line of a history: those of one kind, mode and use temperature. Opaque. Null for a trial.',
  })
  series(@Root() fit: FitRow, @Ctx() context: Context) {
    return isTrial(fit) ? null : context.computed(fits, LINE, fit.id);
  }

  @FieldResolver(() => FitChanges, {
    nullable: true,
    description:
      'What changed since the point before it in its `series`, passing over withdrawn fits. Null for the first, and for a trial.',
  })
  changes(@Root() fit: FitRow, @Ctx() context: Context) {
    return changesOf(context.sql, fit);
  }

  @FieldResolver(() => FitConnection, {
    complexity: pageCost,
    description: 'The points of its `series` up to itself, newest first, without withdrawn fits.',
  })
  trend(@Root() fit: FitRow, @Args(() => PageArgs) page: PageArgs, @Ctx() context: Context) {
    const where = and(isPointBeside(fit), lte(fits.ordinal, fit.ordinal));
    return pageOf(context, page, fits, { where, by: ['ordinal'], isDescending: true });
  }
}
