import type { Context } from '../../platform/graphql/context.ts';
import { arg, Ctx, field, ID, inputType, mutation, operations, optional, optionalQuery } from '../../platform/graphql/declare.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import { archiveDataset, createDataset, renameDataset } from './datasets.ts';
import { datasets } from '../../schema/datasets.ts';
import { Dataset } from './types.ts';

@inputType('DatasetInput', 'A new dataset.')
class DatasetInput {
  @field(() => ID, 'Its design.') designId!: string;
  @field(() => String, 'Unique within the design.') name!: string;
  @optional(() => String, 'Such as h, cycles or km. By default that of its first import, or h for entered records.')
  timeUnit?: string | null;
}

const DatasetPayload = payloadOf('DatasetPayload', { dataset: [() => Dataset, 'The dataset.'] });
const datasetId = arg('id', () => ID, 'The dataset.');

@operations
export class DatasetOperations {
  @optionalQuery('viewer', () => Dataset, 'A dataset. `Design.dataset` finds one by its name.')
  dataset(@datasetId id: string, @Ctx() context: Context) {
    return context.byId(datasets, id);
  }

  @mutation('engineer', () => DatasetPayload, "Makes a dataset. A design's first becomes its reference.")
  async datasetCreate(@arg('input', () => DatasetInput, 'The dataset.') input: DatasetInput, @Ctx() context: Context) {
    return { dataset: await context.write((writing) => createDataset(writing, input)) };
  }

  @mutation('engineer', () => DatasetPayload, 'Renames a dataset.')
  async datasetRename(
    @datasetId id: string,
    @arg('name', () => String, 'Its new name.') name: string,
    @Ctx() context: Context,
  ) {
    return { dataset: await context.write((writing) => renameDataset(writing, id, name)) };
  }

  @mutation('engineer', () => DatasetPayload, 'Closes a dataset to writes. It stays readable.')
  async datasetArchive(@datasetId id: string, @Ctx() context: Context) {
    return { dataset: await context.write((writing) => archiveDataset(writing, id, true)) };
  }

  @mutation('engineer', () => DatasetPayload, 'Opens an archived dataset again.')
  async datasetUnarchive(@datasetId id: string, @Ctx() context: Context) {
    return { dataset: await context.write((writing) => archiveDataset(writing, id, false)) };
  }
}
