import { and, eq } from 'drizzle-orm';
import { GraphQLDateTimeISO, GraphQLJSON } from 'graphql-scalars';
import { Arg, Args, Ctx, Field, FieldResolver, Float, ID, ObjectType, Resolver, Root } from 'type-graphql';
import { normalName } from '../../platform/errors/input-checks.ts';
import { Attribute, attributeList } from '../../platform/graphql/attributes.ts';
import { connectionOf, PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { contains, pageOf, when } from '../../platform/graphql/keyset.ts';
import { datasets } from '../../schema/datasets.ts';
import { designs } from '../../schema/designs.ts';
import type { DesignRow } from '../../schema/designs.ts';
import { motors } from '../../schema/motors.ts';
import { datasetNamed } from '../datasets/datasets.ts';
import { Dataset, DatasetConnection } from '../datasets/types.ts';
import { SeriesArgs } from '../fits/series-args.ts';
import { Fit, FitConnection } from '../fits/types.ts';
import { currentFit, history } from '../fits/view.ts';
import { Motor, MotorConnection } from '../motors/types.ts';
import { LifeTargetType } from './inputs.ts';

@ObjectType('Design', { description: 'A variant of a motor.' })
export class Design {
  @Field(() => ID, { description: 'Opaque.' }) id!: string;
  @Field(() => String, { description: 'Unique among designs.' }) name!: string;
  @Field(() => Float, { nullable: true, description: 'As a fraction.' }) ratedEfficiency?: number;
  @Field(() => GraphQLJSON, {
    nullable: true,
    description: 'The `failure_criteria` of analyses that name none, as a config file has them.',
  })
  defaultCriteria?: object;
  @Field(() => Boolean, { description: 'Whether it and its datasets are closed to writes.' }) isArchived!: boolean;
  @Field(() => GraphQLDateTimeISO, { description: 'When it was made.' }) createdAt!: Date;
}

@Resolver(() => Design)
export class DesignResolver {
  @FieldResolver(() => LifeTargetType, { nullable: true, description: 'The first of its `requirements`.' })
  target(@Root() { requirements }: DesignRow) {
    return requirements[0];
  }

  @FieldResolver(() => [Attribute], { description: 'Free attributes.' })
  attributes(@Root() design: DesignRow) {
    return attributeList(design.attributes);
  }

  @FieldResolver(() => Design, { nullable: true, description: 'The design that it follows.' })
  predecessor(@Root() { predecessorId }: DesignRow, @Ctx() context: Context) {
    return context.byId(designs, predecessorId);
  }

  @FieldResolver(() => Dataset, {
    nullable: true,
    description: 'Where its headline fit and history come from: its first dataset, until that is changed.',
  })
  referenceDataset(@Root() { referenceDatasetId }: DesignRow, @Ctx() context: Context) {
    return context.byId(datasets, referenceDatasetId);
  }

  @FieldResolver(() => Dataset, { nullable: true, description: 'One of its datasets.' })
  async dataset(
    @Root() { id }: DesignRow,
    @Arg('name', () => String, { description: 'Its name.' }) name: string,
    @Ctx() { sql }: Context,
  ) {
    return (
      await sql
        .select()
        .from(datasets)
        .where(datasetNamed(id, normalName(name)))
    )[0];
  }

  @FieldResolver(() => DatasetConnection, { complexity: pageCost, description: 'Its datasets, oldest first.' })
  datasets(
    @Root() { id }: DesignRow,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('includeArchived', () => Boolean, { defaultValue: false, description: 'Whether to list archived ones too.' })
    includeArchived: boolean,
    @Ctx() context: Context,
  ) {
    const where = and(eq(datasets.designId, id), includeArchived ? undefined : eq(datasets.isArchived, false));
    return pageOf(context, page, datasets, { where, by: ['sequence'] });
  }

  @FieldResolver(() => Motor, { nullable: true, description: 'One of its motors.' })
  async motor(
    @Root() { id }: DesignRow,
    @Arg('serial', () => String, { description: 'Its serial number.' }) serial: string,
    @Ctx() { sql }: Context,
  ) {
    return (
      await sql
        .select()
        .from(motors)
        .where(and(eq(motors.designId, id), eq(motors.serial, normalName(serial))))
    )[0];
  }

  @FieldResolver(() => MotorConnection, { complexity: pageCost, description: 'Its motors, by serial number.' })
  motors(
    @Root() { id }: DesignRow,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('search', () => String, { nullable: true, description: 'A part of the serial number.' }) search: string | null,
    @Ctx() context: Context,
  ) {
    const where = and(
      eq(motors.designId, id),
      when(search, (part) => contains(motors.serial, part)),
    );
    return pageOf(context, page, motors, { where, by: ['serial'] });
  }

  @FieldResolver(() => Fit, {
    nullable: true,
    complexity: 5,
    description: "The reference dataset's latest approved fit, else its latest draft. It may be stale.",
  })
  currentFit(@Root() design: DesignRow, @Args(() => SeriesArgs) series: SeriesArgs, @Ctx() context: Context) {
    return currentFit(context, design.referenceDatasetId ?? '', series);
  }

  @FieldResolver(() => FitConnection, {
    complexity: pageCost,
    description: "The reference dataset's fits, oldest first. Each one's `changes` says what moved it.",
  })
  parameterHistory(
    @Root() design: DesignRow,
    @Args(() => PageArgs) page: PageArgs,
    @Args(() => SeriesArgs) series: SeriesArgs,
    @Arg('newestFirst', () => Boolean, { defaultValue: false, description: 'Whether to turn the order round.' })
    newestFirst: boolean,
    @Ctx() context: Context,
  ) {
    return history(context, design.referenceDatasetId ?? '', series, page, newestFirst);
  }
}
export const DesignConnection = connectionOf('Design', () => Design);
