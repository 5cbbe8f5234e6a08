import { setTimeout as sleep } from 'node:timers/promises';
import type { Analysis } from '@motorlife/analysis';
import { InputError, refusal } from '@motorlife/messages';
import type { WordedMessage } from '@motorlife/messages';
import type { Terminal } from '../terminal.ts';
import { known } from './client.ts';
import type { Client } from './client.ts';

const PATIENCE_MS = 5 * 60_000;
const PASSING = ['server_unreachable', 'database_unavailable', 'bucket_unavailable'];

const REFUSALS = 'userErrors { code params message }';
export const IMPORT = `mutation($datasetId: ID!, $fileIds: [ID!]!, $names: [String!], $reading: ReadingSettingsInput, $overlap: Overlap,
  $readAnew: Boolean, $dropCorrections: Boolean) {
  datasetImport(datasetId: $datasetId, fileIds: $fileIds, names: $names, reading: $reading, overlap: $overlap,
    readAnew: $readAnew, dropCorrections: $dropCorrections) { job { id } ${REFUSALS} } }`;
export const ANALYZE = `mutation($datasetId: ID!, $settings: AnalysisSettingsInput, $isTrial: Boolean!) {
  analysisStart(datasetId: $datasetId, settings: $settings, isTrial: $isTrial) { job { id } ${REFUSALS} } }`;
const JOB = `query($id: ID!) { job(id: $id) { status stage progress files { name outcome } fit { id result }
  failure { code params message } warnings { code params message } } }`;

export type Started = { job: { id: string } };
interface Job {
  readonly status: string;
  readonly stage: string | null;
  readonly progress: number;
  readonly files: readonly { name: string; outcome: string }[];
  readonly fit: { id: string; result: Analysis['result'] } | null;
  readonly failure: WordedMessage | null;
  readonly warnings: readonly WordedMessage[];
}

/** A slip in a name must not start a second dataset, so one is made only when that is asked for. */
export async function datasetIdOf(
  client: Client,
  designName: string,
  name: string,
  mayCreate: boolean,
): Promise<string> {
  // Another bench may be first to make the design, and then again to make the dataset.
  for (let racesLeft = 2; ; racesLeft--) {
    try {
      return await findOrCreate(client, designName, name, mayCreate);
    } catch (error) {
      const isTaken = error instanceof InputError && error.detail.code === 'name_taken';
      if (!isTaken || racesLeft === 0) throw error;
    }
  }
}

async function findOrCreate(client: Client, designName: string, name: string, mayCreate: boolean): Promise<string> {
  type Found = { id: string; dataset?: { id: string } | null };
  const find =
    'query($designName: String!, $name: String!) { design(name: $designName) { id dataset(name: $name) { id } } }';
  let design = await client.ask<Found | null>(find, { designName, name });
  if (design?.dataset) return design.dataset.id;
  if (!mayCreate) throw refusal('push_target_missing', { name: design ? `${designName} / ${name}` : designName });
  const makeDesign = `mutation($name: String!) { designCreate(input: { name: $name }) { design { id } ${REFUSALS} } }`;
  design ??= (await client.ask<{ design: Found }>(makeDesign, { name: designName })).design;
  const makeDataset = `mutation($input: DatasetInput!) { datasetCreate(input: $input) { dataset { id } ${REFUSALS} } }`;
  return (await client.ask<{ dataset: Found }>(makeDataset, { input: { designId: design.id, name } })).dataset.id;
}

/** A job outlives a restart of the server or its database, so the wait for it must too. */
async function lookAt(client: Client, id: string): Promise<Job> {
  for (const deadline = performance.now() + PATIENCE_MS; performance.now() < deadline; await sleep(500)) {
    try {
      return await client.ask<Job>(JOB, { id });
    } catch (error) {
      if (!(error instanceof InputError && PASSING.includes(error.detail.code))) throw error;
    }
  }
  throw refusal('push_lost_job', { id });
}

/** Shows a job's progress until it has succeeded. */
export async function awaitJob(client: Client, { job: { id } }: Started, terminal: Terminal): Promise<Job> {
  for (let pause = 20; ; pause = Math.min(500, 1.5 * pause)) {
    const job = await lookAt(client, id);
    for (const warning of job.warnings) terminal.report('warning', known(warning));
    if (job.status === 'SUCCEEDED') return job;
    if (job.failure) throw new InputError(known(job.failure));
    if (job.status === 'CANCELLED') throw refusal('push_cancelled', {});
    const stage = job.stage === 'SIMULATING' ? 'simulating' : job.stage === 'FITTING' ? 'fitting' : 'reading';
    terminal.progress({ stage, done: job.progress, total: 1 });
    await sleep(pause);
  }
}
