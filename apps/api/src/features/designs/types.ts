import { and, eq } from 'drizzle-orm';
import { datasetNamed } from '../datasets/datasets.ts';
import { datasets } from '../../schema/datasets.ts';
import { Dataset, DatasetConnection } from '../datasets/types.ts';
import { SeriesArgs } from '../fits/series-args.ts';
import { Fit, FitConnection } from '../fits/types.ts';
import { currentFit, history } from '../fits/view.ts';
import { Attribute, attributeList } from '../../platform/graphql/attributes.ts';
import { connectionOf, PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import {
  arg,
  Args,
  Ctx,
  DateTime,
  field,
  Float,
  ID,
  Json,
  objectType,
  optional,
  optionalArg,
  Root,
} from '../../platform/graphql/declare.ts';
import { normalName } from '../../platform/errors/input-checks.ts';
import { contains, pageOf, when } from '../../platform/graphql/keyset.ts';
import { motors } from '../../schema/motors.ts';
import { Motor, MotorConnection } from '../motors/types.ts';
import { LifeTargetType } from './inputs.ts';
import { designs } from '../../schema/designs.ts';
import type { DesignRow } from '../../schema/designs.ts';

@objectType('Design', 'A variant of a motor.')
export class Design {
  @field(() => ID, 'Opaque.') id!: string;
  @field(() => String, 'Unique among designs.') name!: string;
  @optional(() => Float, 'As a fraction.') ratedEfficiency?: number;
  @optional(() => Json, 'The `failure_criteria` of analyses that name none, as a config file has them.')
  defaultCriteria?: object;
  @field(() => Boolean, 'Whether it and its datasets are closed to writes.') isArchived!: boolean;
  @field(() => DateTime, 'When it was made.') createdAt!: Date;

  @optional(() => LifeTargetType, 'The first of its `requirements`.')
  target(@Root() { requirements }: DesignRow) {
    return requirements[0];
  }

  @field(() => [Attribute], 'Free attributes.')
  attributes(@Root() design: DesignRow) {
    return attributeList(design.attributes);
  }

  @optional(() => Design, 'The design that it follows.')
  predecessor(@Root() { predecessorId }: DesignRow, @Ctx() context: Context) {
    return context.byId(designs, predecessorId);
  }

  @optional(() => Dataset, 'Where its headline fit and history come from: its first dataset, until that is changed.')
  referenceDataset(@Root() { referenceDatasetId }: DesignRow, @Ctx() context: Context) {
    return context.byId(datasets, referenceDatasetId);
  }

  @optional(() => Dataset, 'One of its datasets.')
  async dataset(
    @Root() { id }: DesignRow,
    @arg('name', () => String, 'Its name.') name: string,
    @Ctx() { sql }: Context,
  ) {
    return (
      await sql
        .select()
        .from(datasets)
        .where(datasetNamed(id, normalName(name)))
    )[0];
  }

  @field(() => DatasetConnection, 'Its datasets, oldest first.', pageCost)
  datasets(
    @Root() { id }: DesignRow,
    @Args(() => PageArgs) page: PageArgs,
    @arg('includeArchived', () => Boolean, 'Whether to list archived ones too.', false) includeArchived: boolean,
    @Ctx() context: Context,
  ) {
    const where = and(eq(datasets.designId, id), includeArchived ? undefined : eq(datasets.isArchived, false));
    return pageOf(context, page, datasets, { where, by: ['sequence'] });
  }

  @optional(() => Motor, 'One of its motors.')
  async motor(
    @Root() { id }: DesignRow,
    @arg('serial', () => String, 'Its serial number.') serial: string,
    @Ctx() { sql }: Context,
  ) {
    return (
      await sql
        .select()
        .from(motors)
        .where(and(eq(motors.designId, id), eq(motors.serial, normalName(serial))))
    )[0];
  }

  @field(() => MotorConnection, 'Its motors, by serial number.', pageCost)
  motors(
    @Root() { id }: DesignRow,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('search', () => String, 'A part of the serial number.') search: string | null,
    @Ctx() context: Context,
  ) {
    const where = and(
      eq(motors.designId, id),
      when(search, (part) => contains(motors.serial, part)),
    );
    return pageOf(context, page, motors, { where, by: ['serial'] });
  }

  @optional(() => Fit, "The reference dataset's latest approved fit, else its latest draft. It may be stale.", 5)
  currentFit(@Root() design: DesignRow, @Args(() => SeriesArgs) series: SeriesArgs, @Ctx() context: Context) {
    return currentFit(context, design.referenceDatasetId ?? '', series);
  }

  @field(
    () => FitConnection,
    "The reference dataset's fits, oldest first. Each one's `changes` says what moved it.",
    pageCost,
  )
  parameterHistory(
    @Root() design: DesignRow,
    @Args(() => PageArgs) page: PageArgs,
    @Args(() => SeriesArgs) series: SeriesArgs,
    @arg('newestFirst', () => Boolean, 'Whether to turn the order round.', false) newestFirst: boolean,
    @Ctx() context: Context,
  ) {
    return history(context, design.referenceDatasetId ?? '', series, page, newestFirst);
  }
}
export const DesignConnection = connectionOf('Design', () => Design);
