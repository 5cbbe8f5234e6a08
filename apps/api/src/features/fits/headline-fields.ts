import { Ctx, Field, FieldResolver, ObjectType, Resolver, Root } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import type { DesignRow } from '../../schema/designs.ts';
import { fits } from '../../schema/fits.ts';
import type { FitRow } from '../../schema/fits.ts';
import { Dataset } from '../datasets/types.ts';
import { Design } from '../designs/types.ts';
import { newerDraft } from '../requirements/newer-draft.ts';
import { headlineFit, IS_HEADLINE, whyNoHeadline } from './headline.ts';
import { Fit } from './types.ts';

const HEADLINE =
  'the fit that speaks for the whole motor, of any kind: the latest approved, else the latest draft. Never a withdrawn fit, a trial, or a stale draft that a withdrawal would bring back.';

async function reasonIfNone({ sql }: Context, datasetId: string | null) {
  return (await headlineFit(sql, datasetId)) ? null : whyNoHeadline(sql, datasetId);
}

@Resolver(() => Dataset)
export class DatasetHeadline {
  @FieldResolver(() => Fit, { nullable: true, complexity: 5, description: `Of its fits, ${HEADLINE}` })
  headlineFit(@Root() { id }: DatasetRow, @Ctx() context: Context) {
    return headlineFit(context.sql, id);
  }

  @FieldResolver(() => MessageType, { nullable: true, complexity: 5, description: 'Why `headlineFit` is null.' })
  whyNoHeadline(@Root() { id }: DatasetRow, @Ctx() context: Context) {
    return reasonIfNone(context, id);
  }
}

@Resolver(() => Design)
export class DesignHeadline {
  @FieldResolver(() => Fit, {
    nullable: true,
    complexity: 5,
    description: `Of its reference dataset's fits, ${HEADLINE}`,
  })
  headlineFit(@Root() { referenceDatasetId }: DesignRow, @Ctx() context: Context) {
    return headlineFit(context.sql, referenceDatasetId);
  }

  @FieldResolver(() => MessageType, { nullable: true, complexity: 5, description: 'Why `headlineFit` is null.' })
  whyNoHeadline(@Root() { referenceDatasetId }: DesignRow, @Ctx() context: Context) {
    return reasonIfNone(context, referenceDatasetId);
  }
}

@ObjectType('NewerDraft', { description: 'A draft that was made after a fit of the same dataset.' })
class NewerDraft {
  @Field(() => Fit, { description: 'The draft.' }) fit!: object;
  @Field(() => Boolean, {
    description: "Whether its verdict on a requirement differs, or its B10 lies outside the earlier fit's bounds.",
  })
  disagrees!: boolean;
}

@Resolver(() => Fit)
export class FitHeadline {
  @FieldResolver(() => Boolean, { complexity: 5, description: "Whether it is its dataset's `headlineFit`." })
  isHeadline(@Root() { id }: FitRow, @Ctx() context: Context) {
    return context.computed(fits, IS_HEADLINE, id);
  }

  @FieldResolver(() => NewerDraft, {
    nullable: true,
    complexity: COST.computed,
    description:
      'Of the latest whole-motor draft of each kind since, the newest that disagrees with it, else the newest. An approval keeps such drafts from the headline.',
  })
  newerDraft(@Root() fit: FitRow, @Ctx() context: Context) {
    return newerDraft(context, fit);
  }
}
