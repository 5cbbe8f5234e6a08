import { logOf, until, type Fleet, type TestWorker } from '@motorlife/testbed';
import type { Finding } from './checks.ts';
import type { Orphan } from './faults.ts';
import { CANCELLER, type Load } from './load.ts';

/** The analysis would take several times as long to end by itself. */
const STOPPING_SECONDS = 10;

interface JobRow {
  readonly id: string;
  readonly status: string;
  readonly attempt: number;
  readonly crashes: number;
}

const allJobs = (fleet: Fleet) => fleet.rows<JobRow>('select id, status, attempt, crashes from jobs');
const cancelledIdsOf = ({ campaigns }: Load) => campaigns.flatMap(({ cancelledIds }) => cancelledIds);

/** A push that was cut short may have left a job, which has long since had its turn. */
export async function checkJobs(fleet: Fleet, load: Load): Promise<Finding> {
  const cancelledIds = cancelledIdsOf(load);
  const jobs = (await allJobs(fleet)).filter(({ id }) => !cancelledIds.includes(id));
  const handedBack = jobs.filter(({ attempt, crashes }) => attempt > crashes + 1).length;
  return {
    check: 'Every job that was not cancelled has succeeded',
    measured: `${jobs.length} jobs, ${handedBack} handed back`,
    problems: jobs.filter(({ status }) => status !== 'succeeded').map(({ id, status }) => `Job ${id} is ${status}`),
  };
}

export async function checkTakeovers(fleet: Fleet, orphans: readonly Orphan[]): Promise<Finding> {
  const jobs = new Map((await allJobs(fleet)).map((job) => [job.id, job]));
  function wasTakenOver(orphan: Orphan): boolean {
    const { status, attempt, crashes } = jobs.get(orphan.id)!;
    return status === 'succeeded' && attempt > orphan.attempt && crashes > 0;
  }
  const problems = orphans
    .filter((orphan) => orphan.cause === 'killed' && !wasTakenOver(orphan))
    .map(({ id }) => `Job ${id} of a killed worker was not taken over`);
  // A suspended worker keeps a second job for which the other has no room.
  const counts = ['killed', 'suspended'].map((cause) => {
    const count = orphans.filter((orphan) => orphan.cause === cause && wasTakenOver(orphan)).length;
    if (count === 0) problems.push(`No job of a ${cause} worker was taken over`);
    return `${count} from ${cause} workers`;
  });
  return { check: 'Jobs are taken over', measured: counts.join(', '), problems };
}

/** Cancels one more running job, since only without faults must its worker be there to say that it has stopped. */
export async function checkCancelling(fleet: Fleet, load: Load, workers: readonly TestWorker[]): Promise<Finding> {
  const campaign = load.campaigns.findLast(({ client }) => client.name === CANCELLER)!;
  await campaign.cancel('running');
  const isDropped = () =>
    workers.flatMap(logOf).some(({ event, job_id }) => event === 'job_dropped' && job_id === campaign.jobIds.at(-1));
  const hasStopped = await until('the stop', isDropped, STOPPING_SECONDS).catch(() => false);

  const cancelledIds = cancelledIdsOf(load);
  const jobs = (await allJobs(fleet)).filter(({ id }) => cancelledIds.includes(id));
  const entries = await fleet.rows("select from queue.job where data ->> 'jobId' = any($1)", [cancelledIds]);
  const problems = jobs
    .filter(({ status }) => status !== 'cancelled')
    .map(({ id, status }) => `Job ${id} was cancelled, and is ${status}`);
  if (!hasStopped) problems.push('A worker went on with a cancelled job');
  if (entries.length > 0) problems.push(`${entries.length} cancelled jobs are still in the queue`);
  return {
    check: 'A cancelled job stops, and stays cancelled',
    measured: `${jobs.length} jobs, ${jobs.filter(({ attempt }) => attempt > 0).length} of them begun`,
    problems,
  };
}
