import { Arg, Args, Authorized, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import type { ImportRow } from '../../schema/imports.ts';
import type { TestRunRow } from '../../schema/motors.ts';
import type { EventRow, RecordRow } from '../../schema/records.ts';
import { Dataset, IdempotencyKeyArg } from '../datasets/types.ts';
import { JobPayload } from '../jobs/types.ts';
import { TestRun } from '../motors/types.ts';
import { FailureRecord, MotorEvent } from '../records/types.ts';
import { ReadingSettingsInput } from '../settings/inputs.ts';
import { FilesArgs, ImportArgs, READING_HELP } from './inputs.ts';
import { findImportOf, listImports, listLogsOfRun, previewFiles, previewUpload, startImport } from './service.ts';
import { removeImport } from './store-import.ts';
import { FilePreview, Import, ImportConnection, ImportPreview } from './types.ts';

const ImportPayload = payloadOf('ImportPayload', { import: [() => Import, 'The import.'] });

@Resolver(() => Import)
export class ImportResolver {
  @Authorized('engineer')
  @Query(() => FilePreview, {
    complexity: COST.chart,
    description: 'How an uploaded life table or log would be read. Nothing is stored.',
  })
  filePreview(
    @Arg('fileId', () => ID, { description: 'From `POST /files`.' }) id: string,
    @Arg('reading', () => ReadingSettingsInput, { nullable: true, description: READING_HELP })
    input: ReadingSettingsInput | null,
    @Ctx() { scope }: Context,
  ) {
    return previewUpload(scope, id, input);
  }

  @Authorized('engineer')
  @Query(() => [ImportPreview], {
    complexity: COST.wholeFile,
    description:
      'How `datasetImport` would read each file, as far as their starts tell. Overlaps are not looked for. Nothing is stored.',
  })
  importPreview(
    @Arg('datasetId', () => ID, {
      nullable: true,
      description: 'The dataset, if it exists yet. Its files bear on how these are read and named.',
    })
    datasetId: string | null,
    @Args(() => FilesArgs) args: FilesArgs,
    @Ctx() { scope }: Context,
  ) {
    return previewFiles(scope, datasetId, args);
  }

  @Authorized('engineer')
  @Mutation(() => JobPayload, {
    description: 'Queues an import of all the files or none. What the dataset has already is not counted again.',
  })
  async datasetImport(
    @Arg('datasetId', () => ID, { description: 'The dataset.' }) datasetId: string,
    @Args(() => ImportArgs) args: ImportArgs,
    @IdempotencyKeyArg key: string | null,
    @Ctx() { scope }: Context,
  ) {
    return { job: await startImport(scope, datasetId, args, key) };
  }

  @Authorized('engineer')
  @Mutation(() => ImportPayload, {
    description: "Takes a file out of its dataset's next version. Earlier fits keep it.",
  })
  async importRemove(
    @Arg('id', () => ID, { description: 'The import.' }) id: string,
    @Arg('reason', () => String, { description: 'Why.' }) reason: string,
    @Ctx() { scope }: Context,
  ) {
    return { import: await removeImport(scope, id, reason) };
  }

  @FieldResolver(() => [String], { description: 'The serial numbers of the motors in a log.' })
  motorSerials(@Root() { log }: ImportRow) {
    return log?.motors ?? [];
  }
}

@Resolver(() => Dataset)
export class DatasetImportsResolver {
  @FieldResolver(() => ImportConnection, { complexity: pageCost, description: 'Its files, oldest first.' })
  imports(
    @Root() { id }: DatasetRow,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('includeRetired', () => Boolean, {
      defaultValue: false,
      description: 'Whether to list those that no longer count too.',
    })
    includeRetired: boolean,
    @Ctx() { scope }: Context,
  ) {
    return listImports(scope, page, id, includeRetired);
  }
}

@Resolver(() => TestRun)
export class TestRunLogsResolver {
  @FieldResolver(() => ImportConnection, {
    complexity: pageCost,
    description: 'Its logs, in the order of their import. An analysis joins them in time order.',
  })
  logs(@Root() { id }: TestRunRow, @Args(() => PageArgs) page: PageArgs, @Ctx() { scope }: Context) {
    return listLogsOfRun(scope, page, id);
  }
}

@Resolver(() => FailureRecord)
export class FailureRecordImportResolver {
  @FieldResolver(() => Import, { nullable: true, description: 'The file that it came from. Null if it was entered.' })
  import(@Root() record: RecordRow, @Ctx() { scope }: Context) {
    return findImportOf(scope, record);
  }
}

@Resolver(() => MotorEvent)
export class MotorEventImportResolver {
  @FieldResolver(() => Import, { nullable: true, description: 'The file that it came from. Null if it was entered.' })
  import(@Root() event: EventRow, @Ctx() { scope }: Context) {
    return findImportOf(scope, event);
  }
}
