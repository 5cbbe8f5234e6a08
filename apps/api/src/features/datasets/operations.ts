import { Arg, Authorized, Ctx, Field, ID, InputType, Mutation, Query, Resolver } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import { datasets } from '../../schema/datasets.ts';
import { archiveDataset, createDataset, renameDataset } from './datasets.ts';
import { Dataset } from './types.ts';

@InputType('DatasetInput', { description: 'A new dataset.' })
class DatasetInput {
  @Field(() => ID, { description: 'Its design.' }) designId!: string;
  @Field(() => String, { description: 'Unique within the design.' }) name!: string;
  @Field(() => String, {
    nullable: true,
    description: 'Such as h, cycles or km. By default that of its first import, or h for entered records.',
  })
  timeUnit?: string | null;
}

const DatasetPayload = payloadOf('DatasetPayload', { dataset: [() => Dataset, 'The dataset.'] });

@Resolver()
export class DatasetOperationResolver {
  @Authorized('viewer')
  @Query(() => Dataset, { nullable: true, description: 'A dataset. `Design.dataset` finds one by its name.' })
  dataset(@Arg('id', () => ID, { description: 'The dataset.' }) id: string, @Ctx() context: Context) {
    return context.byId(datasets, id);
  }

  @Authorized('engineer')
  @Mutation(() => DatasetPayload, { description: "Makes a dataset. A design's first becomes its reference." })
  async datasetCreate(
    @Arg('input', () => DatasetInput, { description: 'The dataset.' }) input: DatasetInput,
    @Ctx() context: Context,
  ) {
    return { dataset: await context.write((writing) => createDataset(writing, input)) };
  }

  @Authorized('engineer')
  @Mutation(() => DatasetPayload, { description: 'Renames a dataset.' })
  async datasetRename(
    @Arg('id', () => ID, { description: 'The dataset.' }) id: string,
    @Arg('name', () => String, { description: 'Its new name.' }) name: string,
    @Ctx() context: Context,
  ) {
    return { dataset: await context.write((writing) => renameDataset(writing, id, name)) };
  }

  @Authorized('engineer')
  @Mutation(() => DatasetPayload, { description: 'Closes a dataset to writes. It stays readable.' })
  async datasetArchive(@Arg('id', () => ID, { description: 'The dataset.' }) id: string, @Ctx() context: Context) {
    return { dataset: await context.write((writing) => archiveDataset(writing, id, true)) };
  }

  @Authorized('engineer')
  @Mutation(() => DatasetPayload, { description: 'Opens an archived dataset again.' })
  async datasetUnarchive(@Arg('id', () => ID, { description: 'The dataset.' }) id: string, @Ctx() context: Context) {
    return { dataset: await context.write((writing) => archiveDataset(writing, id, false)) };
  }
}
