import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import type { Verification } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { readRefusal } from '@motorlife/runner';
import { ZipReader } from '../bundle/zip-reader.ts';
import type { Head } from '../chain/chain.ts';
import { Findings } from './findings.ts';
import { verifyBundle } from './verify-bundle.ts';
import { verifyTrail } from './verify-trail.ts';

async function check(
  file: string,
  checkpoints: readonly Head[],
  inputs: readonly string[],
  findings: Findings,
  version: string,
) {
  const start = await buffer(createReadStream(file, { end: 1 })).catch((error: unknown) => {
    throw readRefusal(file, error);
  });
  if (String(start) === 'PK') {
    const zip = await ZipReader.open(file);
    return verifyBundle(zip, file, checkpoints, inputs, findings, version).finally(() => zip.close());
  }
  const trail = await verifyTrail(createReadStream(file), checkpoints, findings);
  // With a checkpoint, an empty file is a trail that was cut.
  if (trail.checkpoint === null && (trail.entries > 0 || checkpoints.length === 0))
    throw refusal('not_evidence', { file });
  return trail;
}

/** Checks an exported trail or an evidence bundle, with no database. */
export async function verifyFile(
  file: string,
  checkpoints: readonly Head[],
  inputs: readonly string[],
  version: string,
): Promise<Verification> {
  const findings = new Findings();
  const outcome = await check(file, checkpoints, inputs, findings, version);
  return { ...outcome, ...findings.summary };
}
