import { Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Scope } from '../../platform/access/scope.ts';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import type { DesignRow } from '../../schema/designs.ts';
import { Dataset } from '../datasets/types.ts';
import { Design } from '../designs/types.ts';
import { headlineFit, whyNoHeadline } from './headline.ts';
import { HistoryArgs, SeriesArgs } from './inputs.ts';
import { currentFit, listHistory } from './service.ts';
import { Fit, FitConnection } from './types.ts';

const HEADLINE =
  'the fit that speaks for the whole motor, of any kind: the latest approved, else the latest draft. Never a withdrawn fit, a trial, or a stale draft that a withdrawal would bring back.';

async function reasonIfNone(scope: Scope, datasetId: string | null) {
  return (await headlineFit(scope, datasetId)) ? null : whyNoHeadline(scope, datasetId);
}

@Resolver(() => Dataset)
export class DatasetFitsResolver {
  @FieldResolver(() => Fit, { nullable: true, complexity: 5, description: `Of its fits, ${HEADLINE}` })
  headlineFit(@Root() { id }: DatasetRow, @Ctx() { scope }: Context) {
    return headlineFit(scope, id);
  }

  @FieldResolver(() => MessageType, { nullable: true, complexity: 5, description: 'Why `headlineFit` is null.' })
  whyNoHeadline(@Root() { id }: DatasetRow, @Ctx() { scope }: Context) {
    return reasonIfNone(scope, id);
  }

  @FieldResolver(() => Fit, {
    nullable: true,
    complexity: 5,
    description: 'Its latest approved fit, else its latest draft. It may be stale.',
  })
  currentFit(@Root() { id }: DatasetRow, @Args(() => SeriesArgs) series: SeriesArgs, @Ctx() { scope }: Context) {
    return currentFit(scope, id, series);
  }

  @FieldResolver(() => FitConnection, {
    complexity: pageCost,
    description: "Its fits of one kind, oldest first. Each one's `changes` says what moved it.",
  })
  parameterHistory(
    @Root() { id }: DatasetRow,
    @Args(() => PageArgs) page: PageArgs,
    @Args(() => HistoryArgs) history: HistoryArgs,
    @Ctx() { scope }: Context,
  ) {
    return listHistory(scope, page, id, history);
  }
}

@Resolver(() => Design)
export class DesignFitsResolver {
  @FieldResolver(() => Fit, {
    nullable: true,
    complexity: 5,
    description: `Of its reference dataset's fits, ${HEADLINE}`,
  })
  headlineFit(@Root() { referenceDatasetId }: DesignRow, @Ctx() { scope }: Context) {
    return headlineFit(scope, referenceDatasetId);
  }

  @FieldResolver(() => MessageType, { nullable: true, complexity: 5, description: 'Why `headlineFit` is null.' })
  whyNoHeadline(@Root() { referenceDatasetId }: DesignRow, @Ctx() { scope }: Context) {
    return reasonIfNone(scope, referenceDatasetId);
  }

  @FieldResolver(() => Fit, {
    nullable: true,
    complexity: 5,
    description: "The reference dataset's latest approved fit, else its latest draft. It may be stale.",
  })
  currentFit(@Root() design: DesignRow, @Args(() => SeriesArgs) series: SeriesArgs, @Ctx() { scope }: Context) {
    return currentFit(scope, design.referenceDatasetId, series);
  }

  @FieldResolver(() => FitConnection, {
    complexity: pageCost,
    description: "The reference dataset's fits, oldest first. Each one's `changes` says what moved it.",
  })
  parameterHistory(
    @Root() design: DesignRow,
    @Args(() => PageArgs) page: PageArgs,
    @Args(() => HistoryArgs) history: HistoryArgs,
    @Ctx() { scope }: Context,
  ) {
    return listHistory(scope, page, design.referenceDatasetId, history);
  }
}
