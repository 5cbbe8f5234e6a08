import { sql, type SQL } from 'drizzle-orm';
import { Counter, Gauge, type Registry } from 'prom-client';
import type { Sql } from '../../platform/database/database.ts';
import { jobs } from '../../schema/jobs.ts';

const seconds = (span: SQL) => sql<number>`coalesce(extract(epoch from ${span}), 0)::float8`;

const totalsOf = (database: Sql) =>
  database
    .select({
      kind: jobs.kind,
      status: jobs.status,
      count: sql<number>`count(*)`,
      age: seconds(sql`now() - min(${jobs.createdAt})`),
      duration: seconds(sql`sum(greatest(${jobs.finishedAt} - ${jobs.startedAt}, interval '0'))`),
      crashes: sql<number>`sum(${jobs.crashes})`,
      faults: sql<number>`count(*) filter (where ${jobs.failure} ->> 'code' in ('server_fault', 'job_kept_crashing',
        'disk_full', 'server_out_of_memory', 'stored_file_damaged', 'database_unavailable', 'bucket_unavailable'))`,
    })
    .from(jobs)
    .groupBy(jobs.kind, jobs.status);

/** Read from the jobs' rows, so that any server reports the work of all workers, and no restart resets a count. */
export async function addJobMetrics(database: Sql, registry: Registry): Promise<void> {
  const rows = await totalsOf(database);
  const described = (name: string, help: string, ...labels: string[]) => ({
    name: `motorlife_${name}`,
    help,
    labelNames: ['kind', ...labels],
    registers: [registry],
  });
  const unfinished = new Gauge(described('jobs', 'Jobs that are queued or running.', 'status'));
  const age = new Gauge(described('oldest_job_age_seconds', 'The time since the oldest of them was queued.', 'status'));
  const finished = new Counter(described('jobs_finished_total', 'Jobs that have ended.', 'status'));
  const duration = new Counter(described('job_duration_seconds_total', 'The time of their last attempts.', 'status'));
  const faults = new Counter(described('job_faults_total', 'Jobs that failed through no fault of their data.'));
  const takeovers = new Counter(described('job_takeovers_total', 'Jobs that were taken from a vanished worker.'));
  for (const kind of jobs.kind.enumValues) {
    for (const status of jobs.status.enumValues) {
      const totals = rows.find((row) => row.kind === kind && row.status === status);
      if (status === 'queued' || status === 'running') {
        unfinished.set({ kind, status }, totals?.count ?? 0);
        age.set({ kind, status }, totals?.age ?? 0);
      } else {
        finished.inc({ kind, status }, totals?.count ?? 0);
        duration.inc({ kind, status }, totals?.duration ?? 0);
      }
      faults.inc({ kind }, totals?.faults ?? 0);
      takeovers.inc({ kind }, totals?.crashes ?? 0);
    }
  }
}
