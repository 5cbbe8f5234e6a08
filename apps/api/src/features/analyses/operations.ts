import { Arg, Authorized, Ctx, ID, Mutation, Resolver } from 'type-graphql';
import { refusalOf } from '../../platform/errors/faults.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { datasets } from '../../schema/datasets.ts';
import { designs } from '../../schema/designs.ts';
import { jobs } from '../../schema/jobs.ts';
import { IdempotencyKeyArg } from '../datasets/idempotency-key.ts';
import { withDefaults } from '../designs/defaults.ts';
import { startJob } from '../jobs/jobs.ts';
import { JobPayload } from '../jobs/types.ts';
import { checkedSettings, settingsGiven } from '../settings/conversion.ts';
import type { AnalysisRequest } from '../settings/conversion.ts';
import { AnalysisSettingsInput } from '../settings/inputs.ts';

@Resolver()
export class AnalysisOperationResolver {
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
    @Ctx() context: Context,
  ) {
    const dataset = await context.byId(datasets, datasetId);
    if (!dataset) throw refusalOf('datasetId', 'not_found', { type: 'Dataset', id: datasetId });
    const asked = settingsGiven(settings);
    checkedSettings(
      withDefaults(asked, (await context.byId(designs, dataset.designId))!, dataset.timeUnit ?? 'h'),
      'settings',
    );
    const request: AnalysisRequest = isTrial ? { ...asked, is_trial: true } : asked;
    const id = await startJob(context.platform, context.actor, { kind: 'analysis', datasetId, request }, key);
    return { job: await context.byId(jobs, id) };
  }
}
