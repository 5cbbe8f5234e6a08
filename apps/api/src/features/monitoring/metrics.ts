import { Counter, Gauge, Registry } from 'prom-client';
import { faultCounts } from '../../platform/errors/faults.ts';
import { requestSeconds } from '../../platform/http/requests.ts';
import { VERSION } from '../../platform/process/version.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import { addJobMetrics } from './job-metrics.ts';

/** The figures as they are now. Those of jobs are left out while the database cannot give them. */
export async function metricsNow({ database, health }: Platform): Promise<Registry> {
  const registry = new Registry();
  const registers = [registry];
  const gauge = (name: string, help: string, value: number, labels: Record<string, string> = {}) =>
    new Gauge({ name, help, labelNames: Object.keys(labels), registers }).set(labels, value);
  const state = await health();
  gauge('motorlife_build_info', 'The release.', 1, { version: VERSION });
  gauge('motorlife_database_up', 'Whether this server can use the database.', Number(state.database === 'ok'));
  gauge('motorlife_files_up', 'Whether this server can read the stored files.', Number(state.files === 'ok'));
  gauge('process_resident_memory_bytes', 'The memory of this process, with its threads.', process.memoryUsage.rss());
  gauge('process_start_time_seconds', 'When this process started, in Unix time.', performance.timeOrigin / 1000);

  const help = 'Errors that this process met, other than refusals of bad input.';
  const faults = new Counter({ name: 'motorlife_faults_total', help, labelNames: ['code'], registers });
  for (const [code, count] of Object.entries(faultCounts)) faults.inc({ code }, count);
  registry.registerMetric(requestSeconds);
  if (state.database === 'ok') await addJobMetrics(database.sql, registry);
  return registry;
}

export async function readinessOf({ health }: Platform) {
  const state = await health();
  // Without its files a server still answers most queries, and a balancer would have no better one to turn to.
  const ready = state.database === 'ok';
  return { ready, ...state };
}
