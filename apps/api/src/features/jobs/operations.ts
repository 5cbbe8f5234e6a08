import { setTimeout as sleep } from 'node:timers/promises';
import { and, eq, inArray } from 'drizzle-orm';
import { Arg, Args, Authorized, Ctx, ID, Mutation, Query, Resolver, Root, Subscription } from 'type-graphql';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkTexts } from '../../platform/errors/input-checks.ts';
import { outageOf } from '../../platform/errors/outage.ts';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { publicError } from '../../platform/graphql/errors.ts';
import { pageOf, when } from '../../platform/graphql/keyset.ts';
import { jobs } from '../../schema/jobs.ts';
import type { JobRow } from '../../schema/jobs.ts';
import { cancelJob, isFinished } from './jobs.ts';
import { Job, JobConnection, JobPayload, JobStatus } from './types.ts';

const LOOK_EVERY_MS = 150;

/** Reads the row, so it follows a job that any process runs. It waits out an outage. */
async function follow(context: Context, id: string): Promise<AsyncIterableIterator<JobRow>> {
  if (!(await context.byId(jobs, id))) throw refusalOf('id', 'not_found', { type: 'Job', id });
  let [told, isOver] = ['', false];
  // Not a generator, which would go on looking at a quiet job after its client has left.
  const updates: AsyncIterableIterator<JobRow> = {
    [Symbol.asyncIterator]: () => updates,
    async next() {
      for (; !isOver; await sleep(LOOK_EVERY_MS)) {
        const job = await context.byId(jobs, id).catch((error: unknown) => {
          if (!outageOf(error)) throw publicError(error, context.language);
        });
        if (!job) continue;
        const state = `${job.status} ${job.stage} ${job.progress}`;
        if (state === told) continue;
        [told, isOver] = [state, isOver || isFinished(job)];
        return { value: job, done: false };
      }
      return { value: undefined, done: true };
    },
    async return() {
      isOver = true;
      return { value: undefined, done: true };
    },
  };
  return updates;
}

/** Middleware runs for a subscription's events, but not for its start. */
async function followOrRefuse(context: Context, id: string): Promise<AsyncIterableIterator<JobRow>> {
  try {
    checkTexts(id, 'id');
    return await follow(context, id);
  } catch (error) {
    throw publicError(error, context.language);
  }
}

@Resolver()
export class JobOperationResolver {
  @Authorized('viewer')
  @Query(() => Job, { nullable: true, description: 'A job.' })
  job(@Arg('id', () => ID, { description: 'The job.' }) id: string, @Ctx() context: Context) {
    return context.byId(jobs, id);
  }

  @Authorized('viewer')
  @Query(() => JobConnection, { complexity: pageCost, description: 'Jobs, newest first.' })
  jobs(
    @Args(() => PageArgs) page: PageArgs,
    @Arg('datasetId', () => ID, { nullable: true, description: "Only this dataset's." }) datasetId: string | null,
    @Arg('status', () => [JobStatus], { nullable: true, description: 'Only those with one of these.' })
    statuses: JobRow['status'][] | null,
    @Ctx() context: Context,
  ) {
    const where = and(
      when(datasetId, (id) => eq(jobs.datasetId, id)),
      when(statuses, (all) => inArray(jobs.status, [...new Set(all)])),
    );
    return pageOf(context, page, jobs, { where, by: ['sequence'], isDescending: true });
  }

  @Authorized('engineer')
  @Mutation(() => JobPayload, { description: "Stops one of the caller's jobs. An administrator may stop any." })
  async jobCancel(@Arg('id', () => ID, { description: 'The job.' }) id: string, @Ctx() { platform, actor }: Context) {
    return { job: await cancelJob(platform, actor, id) };
  }

  @Authorized('viewer')
  @Subscription(() => Job, {
    description: 'The job as it is now, then after each change, until it ends.',
    subscribe: ({ args, context }) => followOrRefuse(context, args.id),
  })
  jobProgress(@Arg('id', () => ID, { description: 'The job.' }) _id: string, @Root() job: JobRow) {
    return job;
  }
}
