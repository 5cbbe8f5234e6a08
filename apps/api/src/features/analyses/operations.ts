import { datasets } from '../../schema/datasets.ts';
import { designs } from '../../schema/designs.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { arg, Ctx, ID, mutation, operations, optionalArg } from '../../platform/graphql/declare.ts';
import { startJob } from '../jobs/jobs.ts';
import { jobs } from '../../schema/jobs.ts';
import { idempotencyKey } from '../datasets/idempotency-key.ts';
import { JobPayload } from '../jobs/types.ts';
import { AnalysisSettingsInput } from '../settings/analysis-input.ts';
import { checkedSettings, settingsGiven, withDefaults } from '../settings/conversion.ts';
import type { AnalysisRequest } from '../settings/conversion.ts';

@operations
export class AnalysisOperations {
  @mutation(
    'engineer',
    () => JobPayload,
    "Queues an analysis. It runs after the dataset's earlier jobs. Data that give no estimate fail the job.",
  )
  async analysisStart(
    @arg('datasetId', () => ID, 'What to analyse.') datasetId: string,
    @optionalArg('settings', () => AnalysisSettingsInput, 'How.') settings: AnalysisSettingsInput | null,
    @arg(
      'isTrial',
      () => Boolean,
      'A what-if: kept and audited, but never current, the headline or a point of the history.',
      false,
    )
    isTrial: boolean,
    @idempotencyKey key: string | null,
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
