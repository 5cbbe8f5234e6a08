import { setTimeout as sleep } from 'node:timers/promises';
import type { AnalysisResult } from '@motorlife/domain';
import { InputError, refusal, type WordedMessage } from '@motorlife/messages';
import type { Progress } from '@motorlife/runner';
import pRetry from 'p-retry';
import type { Terminal } from '../output/terminal.ts';
import { asMessage, USER_ERRORS, type Client } from './client.ts';

const LONGEST_OUTAGE_MS = 5 * 60_000;
const POLL_MS = 500;
const OUTAGE_CODES = ['server_unreachable', 'database_unavailable', 'bucket_unavailable'];
const STAGES: Readonly<Record<string, Progress['stage']>> = { SIMULATING: 'simulating', FITTING: 'fitting' };

const IMPORT = `mutation($datasetId: ID!, $fileIds: [ID!]!, $names: [String!], $reading: ReadingSettingsInput,
  $overlap: Overlap, $readAnew: Boolean, $dropCorrections: Boolean) {
  datasetImport(datasetId: $datasetId, fileIds: $fileIds, names: $names, reading: $reading, overlap: $overlap,
    readAnew: $readAnew, dropCorrections: $dropCorrections) { job { id } ${USER_ERRORS} } }`;
const ANALYZE = `mutation($datasetId: ID!, $settings: AnalysisSettingsInput, $isTrial: Boolean!) {
  analysisStart(datasetId: $datasetId, settings: $settings, isTrial: $isTrial) { job { id } ${USER_ERRORS} } }`;
const JOB = `query($id: ID!) { job(id: $id) { status stage progress files { outcome } fit { id result }
  failure { code params message } warnings { code params message } } }`;

export interface Job {
  readonly status: string;
  readonly stage: string | null;
  readonly progress: number;
  readonly files: readonly { outcome: string }[];
  readonly fit: { id: string; result: AnalysisResult } | null;
  readonly failure: WordedMessage | null;
  readonly warnings: readonly WordedMessage[];
}

/** Starts a job with the variables of its mutation, and gives its id. */
async function start(client: Client, mutation: string, variables: object): Promise<string> {
  const { job } = await client.ask<{ job: { id: string } }>(mutation, variables);
  return job.id;
}

export const startImport = (client: Client, variables: object) => start(client, IMPORT, variables);
export const startAnalysis = (client: Client, variables: object) => start(client, ANALYZE, variables);

const isOutage = (error: unknown): boolean => error instanceof InputError && OUTAGE_CODES.includes(error.detail.code);

/** A job outlives a restart of the server or its database, so the wait for it must too. */
async function fetchJob(client: Client, id: string): Promise<Job> {
  try {
    return await pRetry(() => client.ask<Job>(JOB, { id }), {
      retries: Infinity,
      maxRetryTime: LONGEST_OUTAGE_MS,
      minTimeout: POLL_MS,
      factor: 1,
      shouldRetry: ({ error }) => isOutage(error),
    });
  } catch (error) {
    throw isOutage(error) ? refusal('push_lost_job', { id }) : error;
  }
}

/** Shows a job's progress until it has succeeded. */
export async function awaitJob(client: Client, id: string, terminal: Terminal): Promise<Job> {
  for (let pause = 20; ; pause = Math.min(POLL_MS, 1.5 * pause)) {
    const job = await fetchJob(client, id);
    for (const warning of job.warnings) terminal.report('warning', asMessage(warning));
    if (job.status === 'SUCCEEDED') return job;
    if (job.failure) throw new InputError(asMessage(job.failure));
    if (job.status === 'CANCELLED') throw refusal('push_cancelled', {});
    terminal.progress({ stage: STAGES[job.stage ?? ''] ?? 'reading', done: job.progress, total: 1 });
    await sleep(pause);
  }
}
