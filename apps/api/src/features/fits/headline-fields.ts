import type { DatasetRow } from '../../schema/datasets.ts';
import { Dataset } from '../datasets/types.ts';
import type { DesignRow } from '../../schema/designs.ts';
import { Design } from '../designs/types.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { COST, Ctx, field, fieldsOf, objectType, optional, Root } from '../../platform/graphql/declare.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import { headlineFit, IS_HEADLINE, whyNoHeadline } from './headline.ts';
import { newerDraft } from '../requirements/newer-draft.ts';
import { fits } from '../../schema/fits.ts';
import type { FitRow } from '../../schema/fits.ts';
import { Fit } from './types.ts';

const HEADLINE =
  'the fit that speaks for the whole motor, of any kind: the latest approved, else the latest draft. Never a withdrawn fit, a trial, or a stale draft that a withdrawal would bring back.';

async function reasonIfNone({ sql }: Context, datasetId: string | null) {
  return (await headlineFit(sql, datasetId)) ? null : whyNoHeadline(sql, datasetId);
}

@fieldsOf(() => Dataset)
export class DatasetHeadline {
  @optional(() => Fit, `Of its fits, ${HEADLINE}`, 5)
  headlineFit(@Root() { id }: DatasetRow, @Ctx() context: Context) {
    return headlineFit(context.sql, id);
  }

  @optional(() => MessageType, 'Why `headlineFit` is null.', 5)
  whyNoHeadline(@Root() { id }: DatasetRow, @Ctx() context: Context) {
    return reasonIfNone(context, id);
  }
}

@fieldsOf(() => Design)
export class DesignHeadline {
  @optional(() => Fit, `Of its reference dataset's fits, ${HEADLINE}`, 5)
  headlineFit(@Root() { referenceDatasetId }: DesignRow, @Ctx() context: Context) {
    return headlineFit(context.sql, referenceDatasetId);
  }

  @optional(() => MessageType, 'Why `headlineFit` is null.', 5)
  whyNoHeadline(@Root() { referenceDatasetId }: DesignRow, @Ctx() context: Context) {
    return reasonIfNone(context, referenceDatasetId);
  }
}

@objectType('NewerDraft', 'A draft that was made after a fit of the same dataset.')
class NewerDraft {
  @field(() => Fit, 'The draft.') fit!: object;
  @field(
    () => Boolean,
    "Whether its verdict on a requirement differs, or its B10 lies outside the earlier fit's bounds.",
  )
  disagrees!: boolean;
}

@fieldsOf(() => Fit)
export class FitHeadline {
  @field(() => Boolean, "Whether it is its dataset's `headlineFit`.", 5)
  isHeadline(@Root() { id }: FitRow, @Ctx() context: Context) {
    return context.computed(fits, IS_HEADLINE, id);
  }

  @optional(
    () => NewerDraft,
    'Of the latest whole-motor draft of each kind since, the newest that disagrees with it, else the newest. An approval keeps such drafts from the headline.',
    COST.computed,
  )
  newerDraft(@Root() fit: FitRow, @Ctx() context: Context) {
    return newerDraft(context, fit);
  }
}
