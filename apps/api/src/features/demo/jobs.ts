import { setTimeout as sleep } from 'node:timers/promises';
import type { StoredFile } from '@motorlife/evidence';
import type { Scope } from '../../platform/access/scope.ts';
import type { JobRow } from '../../schema/jobs.ts';
import { storeFile } from '../files/service.ts';
import { completed } from '../imports/reading-settings.ts';
import type { ImportRequest } from '../imports/request.ts';
import { startJob } from '../jobs/jobs.ts';
import { findJob, isFinished } from '../jobs/reading.ts';

const LOOK_EVERY_MS = 20;

async function runJob(scope: Scope, asked: Pick<JobRow, 'kind' | 'datasetId' | 'request'>): Promise<JobRow> {
  let job = await startJob(scope, asked);
  while (!isFinished(job)) {
    await sleep(LOOK_EVERY_MS);
    job = (await findJob(scope, job.id))!;
  }
  if (job.status !== 'succeeded') throw new Error(`A job of the demo failed: ${JSON.stringify(job.failure)}`);
  return job;
}

/** Imports files, given as their texts by name. */
export async function importTexts(scope: Scope, datasetId: string, texts: Record<string, string>): Promise<void> {
  const files: StoredFile[] = [];
  for (const [name, text] of Object.entries(texts)) files.push(await storeFile(scope, name, [Buffer.from(text)]));
  const request: ImportRequest = { files, reading: completed({}), isEvents: false, overlap: null };
  await runJob(scope, { kind: 'import', datasetId, request });
}

/** Gives the fit's id. */
export async function analyse(scope: Scope, datasetId: string, settings: object = {}): Promise<string> {
  const job = await runJob(scope, { kind: 'analysis', datasetId, request: settings });
  return job.fitId!;
}
