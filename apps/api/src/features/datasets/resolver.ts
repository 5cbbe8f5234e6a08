import {
  Arg,
  Args,
  Authorized,
  Ctx,
  Field,
  FieldResolver,
  ID,
  InputType,
  Mutation,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import { IncludeArchivedArg, PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { ExpectedArg } from '../../platform/graphql/expected-arg.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import type { DesignRow } from '../../schema/designs.ts';
import { findDesign } from '../designs/service.ts';
import { Design } from '../designs/types.ts';
import {
  archiveDataset,
  createDataset,
  findDataset,
  findDatasetNamed,
  listDatasets,
  renameDataset,
} from './service.ts';
import { Dataset, DatasetConnection } from './types.ts';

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

@Resolver(() => Dataset)
export class DatasetResolver {
  @Authorized('viewer')
  @Query(() => Dataset, { nullable: true, description: 'A dataset. `Design.dataset` finds one by its name.' })
  dataset(@Arg('id', () => ID, { description: 'The dataset.' }) id: string, @Ctx() { scope }: Context) {
    return findDataset(scope, id);
  }

  @Authorized('engineer')
  @Mutation(() => DatasetPayload, { description: "Makes a dataset. A design's first becomes its reference." })
  async datasetCreate(
    @Arg('input', () => DatasetInput, { description: 'The dataset.' }) input: DatasetInput,
    @Ctx() { scope }: Context,
  ) {
    return { dataset: await createDataset(scope, input) };
  }

  @Authorized('engineer')
  @Mutation(() => DatasetPayload, { description: 'Renames a dataset.' })
  async datasetRename(
    @Arg('id', () => ID, { description: 'The dataset.' }) id: string,
    @Arg('name', () => String, { description: 'Its new name.' }) name: string,
    @ExpectedArg('name') expected: unknown,
    @Ctx() { scope }: Context,
  ) {
    return { dataset: await renameDataset(scope, id, name, expected) };
  }

  @Authorized('engineer')
  @Mutation(() => DatasetPayload, { description: 'Closes a dataset to writes. It stays readable.' })
  async datasetArchive(@Arg('id', () => ID, { description: 'The dataset.' }) id: string, @Ctx() { scope }: Context) {
    return { dataset: await archiveDataset(scope, id, true) };
  }

  @Authorized('engineer')
  @Mutation(() => DatasetPayload, { description: 'Opens an archived dataset again.' })
  async datasetUnarchive(@Arg('id', () => ID, { description: 'The dataset.' }) id: string, @Ctx() { scope }: Context) {
    return { dataset: await archiveDataset(scope, id, false) };
  }

  @FieldResolver(() => Design, { description: 'Its design.' })
  design(@Root() { designId }: DatasetRow, @Ctx() { scope }: Context) {
    return findDesign(scope, designId);
  }
}

@Resolver(() => Design)
export class DesignDatasetsResolver {
  @FieldResolver(() => Dataset, {
    nullable: true,
    description: 'Where its headline fit and history come from: its first dataset, until that is changed.',
  })
  referenceDataset(@Root() { referenceDatasetId }: DesignRow, @Ctx() { scope }: Context) {
    return findDataset(scope, referenceDatasetId);
  }

  @FieldResolver(() => Dataset, { nullable: true, description: 'One of its datasets.' })
  dataset(
    @Root() { id }: DesignRow,
    @Arg('name', () => String, { description: 'Its name.' }) name: string,
    @Ctx() { scope }: Context,
  ) {
    return findDatasetNamed(scope, id, name);
  }

  @FieldResolver(() => DatasetConnection, { complexity: pageCost, description: 'Its datasets, oldest first.' })
  datasets(
    @Root() { id }: DesignRow,
    @Args(() => PageArgs) page: PageArgs,
    @IncludeArchivedArg includeArchived: boolean,
    @Ctx() { scope }: Context,
  ) {
    return listDatasets(scope, page, id, includeArchived);
  }
}
