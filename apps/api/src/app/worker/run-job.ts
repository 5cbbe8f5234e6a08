import { message } from '@motorlife/messages';
import { runAnalysisJob } from '../../features/analyses/analysis-job.ts';
import { explain } from '../../platform/errors/faults.ts';
import { runImportJob } from '../../features/imports/import-job.ts';
import { log } from '../../platform/process/log.ts';
import { outageOf } from '../../platform/errors/outage.ts';
import type { Attempt } from '../../features/jobs/attempt.ts';
import { crashesAgainst, MOST_CRASHES } from '../../features/jobs/crashes.ts';

const RUNNERS = { import: runImportJob, analysis: runAnalysisJob };
/** A worker takes no job during an outage, so a job that meets this many is itself their cause. */
const MOST_ATTEMPTS = 20;

/** Runs a job once `turn` has come. False if an outage cut it short, so that it is still to be handed back. */
export async function runJob(attempt: Attempt, turn: Promise<unknown>): Promise<boolean> {
  const { kind, crashes, attempt: number } = attempt.job;
  log[crashes > 0 ? 'warn' : 'info']({ kind, attempt: number, crashes }, 'job_started');
  try {
    if (crashesAgainst(attempt.job) >= MOST_CRASHES)
      await attempt.fail(message('job_kept_crashing', { times: crashes }));
    else await attempt.during(() => turn.then(() => RUNNERS[kind](attempt)));
    return true;
  } catch (error) {
    if (attempt.signal.aborted) {
      log.info({ kind }, 'job_dropped');
      return true;
    }
    const why = explain(error);
    if (outageOf(error) && number < MOST_ATTEMPTS) return false;
    // If even this cannot be written, and not for an outage, the lease runs out and the job is tried again.
    return attempt.fail(why).then(
      () => true,
      (second: unknown) => attempt.signal.aborted || (explain(second), !outageOf(second)),
    );
  }
}
