import { GraphQLJSON } from 'graphql-scalars';
import { FieldResolver, Resolver, Root } from 'type-graphql';
import type { JobRow } from '../../schema/jobs.ts';
import { Job } from '../jobs/types.ts';
import type { AnalysisRequest } from '../settings/conversion.ts';

@Resolver(() => Job)
export class AnalysisJobResolver {
  @FieldResolver(() => GraphQLJSON, {
    nullable: true,
    description: "The settings that an analysis was given, with a config file's keys. Times are in the dataset's unit.",
  })
  settings(@Root() { kind, request }: JobRow) {
    return kind === 'analysis' ? { ...request, is_trial: undefined } : null;
  }

  @FieldResolver(() => Boolean, { description: 'Whether it is the analysis of a what-if.' })
  isTrial(@Root() { request }: JobRow) {
    return (request as AnalysisRequest).is_trial ?? false;
  }
}
