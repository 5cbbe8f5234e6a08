import { GraphQLJSON } from 'graphql-scalars';
import { Arg, Authorized, Ctx, FieldResolver, ID, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { Dataset, IdempotencyKeyArg } from '../datasets/types.ts';
import { JobPayload } from '../jobs/types.ts';
import { AnalysisSettingsInput } from '../settings/inputs.ts';
import { configFileOf, startAnalysis } from './service.ts';

@Resolver(() => Dataset)
export class AnalysisResolver {
  @Authorized('engineer')
  @Mutation(() => JobPayload, {
    description:
      "Queues an analysis. It runs after the dataset's earlier jobs. Data that give no estimate fail the job.",
  })
  async analysisStart(
    @Arg('datasetId', () => ID, { description: 'What to analyse.' }) datasetId: string,
    @Arg('settings', () => AnalysisSettingsInput, { nullable: true, description: 'How.' })
    settings: AnalysisSettingsInput | null,
    @Arg('isTrial', () => Boolean, {
      defaultValue: false,
      description: 'A what-if: kept and audited, but never current, the headline or a point of the history.',
    })
    isTrial: boolean,
    @IdempotencyKeyArg key: string | null,
    @Ctx() { scope }: Context,
  ) {
    return { job: await startAnalysis(scope, datasetId, settings, isTrial, key) };
  }

  @FieldResolver(() => GraphQLJSON, {
    complexity: COST.computed,
    description:
      'The `Fit.settings` that an analysis with these settings would have now: a config file for the command line.',
  })
  configFile(
    @Root() dataset: DatasetRow,
    @Arg('settings', () => AnalysisSettingsInput, { nullable: true, description: 'As for `analysisStart`.' })
    input: AnalysisSettingsInput | null,
    @Ctx() { scope }: Context,
  ) {
    return configFileOf(scope, dataset, input);
  }
}
