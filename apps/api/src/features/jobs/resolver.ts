import { voiceOf } from '@motorlife/domain';
import { say, type Language } from '@motorlife/messages';
import {
  Arg,
  Args,
  Authorized,
  Ctx,
  FieldResolver,
  ID,
  Mutation,
  Query,
  Resolver,
  Root,
  Subscription,
} from 'type-graphql';
import type { Scope } from '../../platform/access/scope.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkStorable } from '../../platform/errors/input-checks.ts';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { publicError } from '../../platform/graphql/errors.ts';
import type { JobRow } from '../../schema/jobs.ts';
import { findDataset } from '../datasets/service.ts';
import { Dataset } from '../datasets/types.ts';
import { cancelJob } from './jobs.ts';
import { changesOfJob, findJob, listJobs } from './reading.ts';
import { Job, JobConnection, JobPayload, JobStatus } from './types.ts';

/** Middleware runs for a subscription's events but not for their source, so this hides its own errors. */
async function follow({ scope, voice }: Context, id: string): Promise<AsyncIterableIterator<JobRow>> {
  const hide = (error: unknown) => Promise.reject(publicError(error, voice));
  await checkJobExists(scope, id).catch(hide);
  const left = new AbortController();
  const changes = changesOfJob(scope, id, left.signal);
  // A generator takes `return` only at its next value, which a quiet job may not give for hours.
  const events: AsyncIterableIterator<JobRow> = {
    [Symbol.asyncIterator]: () => events,
    next: () => changes.next().catch(hide),
    return() {
      left.abort();
      return changes.return(undefined);
    },
  };
  return events;
}

async function checkJobExists(scope: Scope, id: string): Promise<void> {
  checkStorable(id, 'id');
  if (!(await findJob(scope, id))) throw refusalOf('id', 'not_found', { type: 'Job', id });
}

@Resolver(() => Job)
export class JobResolver {
  @Authorized('viewer')
  @Query(() => Job, { nullable: true, description: 'A job.' })
  job(@Arg('id', () => ID, { description: 'The job.' }) id: string, @Ctx() { scope }: Context) {
    return findJob(scope, id);
  }

  @Authorized('viewer')
  @Query(() => JobConnection, { complexity: pageCost, description: 'Jobs, newest first.' })
  jobs(
    @Args(() => PageArgs) page: PageArgs,
    @Arg('datasetId', () => ID, { nullable: true, description: "Only this dataset's." }) datasetId: string | null,
    @Arg('status', () => [JobStatus], { nullable: true, description: 'Only those with one of these.' })
    statuses: JobRow['status'][] | null,
    @Ctx() { scope }: Context,
  ) {
    return listJobs(scope, page, datasetId, statuses);
  }

  @Authorized('engineer')
  @Mutation(() => JobPayload, { description: "Stops one of the caller's jobs. An administrator may stop any." })
  async jobCancel(@Arg('id', () => ID, { description: 'The job.' }) id: string, @Ctx() { scope }: Context) {
    return { job: await cancelJob(scope, id) };
  }

  @Authorized('viewer')
  @Subscription(() => Job, {
    description: 'The job as it is now, then after each change, until it ends.',
    subscribe: ({ args, context }) => follow(context, args.id),
  })
  jobProgress(@Arg('id', () => ID, { description: 'The job.' }) _id: string, @Root() job: JobRow) {
    return job;
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'Why it failed, as a sentence. `failure` also has its code and its settings.',
  })
  error(@Root() { failure, request }: JobRow, @Ctx() { askedLanguage, voice }: Context) {
    const language = askedLanguage ?? (request as { language?: Language }).language ?? 'en';
    return failure && say(failure, voiceOf(voice.audience, language));
  }

  @FieldResolver(() => String, { description: 'The name of the account that queued it.' })
  startedBy(@Root() { actor }: JobRow) {
    return actor.name;
  }

  @FieldResolver(() => Dataset, { description: 'What it works on.' })
  dataset(@Root() { datasetId }: JobRow, @Ctx() { scope }: Context) {
    return findDataset(scope, datasetId);
  }
}
