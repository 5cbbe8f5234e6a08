import { setTimeout as sleep } from 'node:timers/promises';
import { and, eq, inArray } from 'drizzle-orm';
import { Subscription } from 'type-graphql';
import { refusalOf } from '../../platform/errors/faults.ts';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import {
  arg,
  Args,
  Ctx,
  guarded,
  ID,
  mutation,
  operations,
  optionalArg,
  optionalQuery,
  query,
  Root,
} from '../../platform/graphql/declare.ts';
import { publicError } from '../../platform/graphql/errors.ts';
import { pageOf, when } from '../../platform/graphql/keyset.ts';
import { outageOf } from '../../platform/errors/outage.ts';
import { cancelJob, isFinished } from './jobs.ts';
import { jobs } from '../../schema/jobs.ts';
import type { JobRow } from '../../schema/jobs.ts';
import { Job, JobConnection, JobPayload, JobStatus } from './types.ts';

const LOOK_EVERY_MS = 150;
const jobId = arg('id', () => ID, 'The job.');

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

@operations
export class JobOperations {
  @optionalQuery('viewer', () => Job, 'A job.')
  job(@jobId id: string, @Ctx() context: Context) {
    return context.byId(jobs, id);
  }

  @query('viewer', () => JobConnection, 'Jobs, newest first.', pageCost)
  jobs(
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('datasetId', () => ID, "Only this dataset's.") datasetId: string | null,
    @optionalArg('status', () => [JobStatus], 'Only those with one of these.') statuses: JobRow['status'][] | null,
    @Ctx() context: Context,
  ) {
    const where = and(
      when(datasetId, (id) => eq(jobs.datasetId, id)),
      when(statuses, (all) => inArray(jobs.status, [...new Set(all)])),
    );
    return pageOf(context, page, jobs, { where, by: ['sequence'], isDescending: true });
  }

  @mutation('engineer', () => JobPayload, "Stops one of the caller's jobs. An administrator may stop any.")
  async jobCancel(@jobId id: string, @Ctx() { platform, actor }: Context) {
    return { job: await cancelJob(platform, actor, id) };
  }

  @Subscription(() => Job, {
    description: guarded('viewer', 'The job as it is now, then after each change, until it ends.'),
    subscribe: ({ args, context }) => follow(context, args.id),
  })
  jobProgress(@jobId _id: string, @Root() job: JobRow) {
    return job;
  }
}
