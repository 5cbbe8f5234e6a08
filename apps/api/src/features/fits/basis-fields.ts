// What goes with a fit's figures wherever they are shown.
import { readEquivalent, summaryOf, targetsOf } from '@motorlife/domain';
import { and, eq } from 'drizzle-orm';
import { GraphQLJSON } from 'graphql-scalars';
import { Ctx, Field, FieldResolver, Float, ObjectType, Resolver, Root } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import type { FitRow } from '../../schema/fits.ts';
import { jobs } from '../../schema/jobs.ts';
import { DoubtRange } from './result-types.ts';
import { Fit } from './types.ts';

@ObjectType('Equivalent', { description: 'What one unit of test time stands for.' })
class Equivalent {
  @Field(() => Float, { description: 'How many of `unit`.' }) factor!: number;
  @Field(() => String, { description: 'Such as km.' }) unit!: string;
}

@Resolver(() => Fit)
export class FitBasis {
  @FieldResolver(() => Float, { nullable: true, description: 'The β that it was given. Null if β was estimated.' })
  assumedShape(@Root() { settings }: FitRow) {
    return settings.shape;
  }

  @FieldResolver(() => Equivalent, { nullable: true, description: 'What it was told that its time unit stands for.' })
  equivalent(@Root() { settings }: FitRow) {
    return settings.equivalent === undefined ? null : readEquivalent(settings.equivalent);
  }

  @FieldResolver(() => GraphQLJSON, {
    nullable: true,
    description: 'When a logged motor had failed, as a config file has it. Null if it read no logs.',
  })
  failureCriteria(@Root() { settings, result }: FitRow) {
    return result.provenance.inputs.some(({ kind }) => kind === 'log') ? settings.failure_criteria : null;
  }

  @FieldResolver(() => DoubtRange, { nullable: true, description: 'Where open doubts move its B10 by over a tenth.' })
  b10Range(@Root() { result }: FitRow) {
    return summaryOf(result).b10Range;
  }

  @FieldResolver(() => [String], { description: 'The columns of its files that played no part.' })
  unusedColumns(@Root() { result }: FitRow) {
    return [...new Set(result.provenance.inputs.flatMap(({ unused_columns }) => unused_columns ?? []))];
  }

  @FieldResolver(() => [MessageType], {
    description: 'Its warnings, and those of its modes, whose `consequence` is more than NOTE.',
  })
  cautions(@Root() fit: FitRow) {
    return summaryOf(fit.result).cautions;
  }

  @FieldResolver(() => [String], {
    complexity: 5,
    description:
      "The targets that its analysis was started with. Empty if it had none, or took its design's requirements.",
  })
  async ownTargets(@Root() fit: FitRow, @Ctx() { sql }: Context) {
    const [job] = await sql
      .select({ request: jobs.request })
      .from(jobs)
      .where(and(eq(jobs.datasetId, fit.datasetId), eq(jobs.fitId, fit.id)));
    return targetsOf(job?.request ?? {});
  }
}
