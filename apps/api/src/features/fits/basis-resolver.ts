import { cautionsOf, readEquivalent, summaryOf, withBoundsAsMade } from '@motorlife/domain';
import { asConfigFile } from '@motorlife/evidence';
import { GraphQLJSON } from 'graphql-scalars';
import { FieldResolver, Float, Resolver, Root } from 'type-graphql';
import { MessageType } from '../../platform/graphql/messages.ts';
import type { FitRow } from '../../schema/fits.ts';
import { DoubtRange } from './target-types.ts';
import { Equivalent, Fit } from './types.ts';

/** What goes with a fit's figures wherever they are shown. */
@Resolver(() => Fit)
export class FitBasisResolver {
  @FieldResolver(() => GraphQLJSON, {
    description:
      'All its settings, as a config file for the command line. So its times are in the unit of its first life table, or hours for logs, which may not be `timeUnit`. If its files were read in different ways, it has `reading_differs_by_file`, which the command line refuses.',
  })
  settings(@Root() { settings, result }: FitRow) {
    return asConfigFile(withBoundsAsMade(settings, result), result.provenance.inputs, result.time_unit);
  }

  @FieldResolver(() => String, { description: 'The name of the account that ran it.' })
  createdBy(@Root() { author }: FitRow) {
    return author.name;
  }

  @FieldResolver(() => String, { nullable: true, description: 'The one failure mode that it is about.' })
  mode(@Root() { result }: FitRow) {
    return result.provenance.settings.mode;
  }

  @FieldResolver(() => Float, { nullable: true, description: 'The β that it was given. Null if β was estimated.' })
  assumedShape(@Root() { settings }: FitRow) {
    return settings.shape;
  }

  @FieldResolver(() => Float, {
    nullable: true,
    description: 'For a fit across temperatures: the one in service, in °C.',
  })
  useTemperature(@Root() { settings }: FitRow) {
    return settings.use_temperature;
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
    return cautionsOf(fit.result);
  }
}
