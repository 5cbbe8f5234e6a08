import { message } from '@motorlife/messages';
import { runAnalysisJob } from '../../features/analyses/analysis-job.ts';
import { runImportJob } from '../../features/imports/import-job.ts';
import type { Attempt } from '../../features/jobs/attempt.ts';
import { keepsCrashing } from '../../features/jobs/crashes.ts';
import { explain } from '../../platform/errors/faults.ts';
import { outageOf } from '../../platform/errors/outage.ts';
import { log } from '../../platform/process/log.ts';

const RUNNERS = { import: runImportJob, analysis: runAnalysisJob };
/** A worker takes no job during an outage, so a job that meets this many is itself their cause. */
const MOST_ATTEMPTS = 20;

/** After an outage the job is still to be handed back. */
type Outcome = 'over' | 'outage';

async function failWith(attempt: Attempt, error: unknown): Promise<Outcome> {
  const failure = explain(error);
  if (outageOf(error) && attempt.job.attempt < MOST_ATTEMPTS) return 'outage';
  try {
    await attempt.fail(failure);
    return 'over';
  } catch (writeError) {
    if (attempt.signal.aborted) return 'over';
    explain(writeError);
    // If even the failure cannot be written, as on a full disk, the claim lapses and the job is tried again.
    return outageOf(writeError) ? 'outage' : 'over';
  }
}

/** Runs a job, and fails it with whatever it throws. */
export async function runJob(attempt: Attempt): Promise<Outcome> {
  const { job } = attempt;
  log[job.crashes > 0 ? 'warn' : 'info']({ kind: job.kind, attempt: job.attempt, crashes: job.crashes }, 'job_started');
  try {
    if (keepsCrashing(job)) await attempt.fail(message('job_kept_crashing', { times: job.crashes }));
    else await attempt.showingProgress(() => RUNNERS[job.kind](attempt));
    return 'over';
  } catch (error) {
    if (!attempt.signal.aborted) return failWith(attempt, error);
    log.info({ kind: job.kind }, 'job_dropped');
    return 'over';
  }
}
