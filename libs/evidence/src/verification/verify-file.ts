import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import type { Verification } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { readRefusal } from '@motorlife/runner';
import { ZipReader } from '../bundle/zip-reader.ts';
import { Findings } from './findings.ts';
import { verifyBundle, type BundleOptions } from './verify-bundle.ts';
import { verifyTrail } from './verify-trail.ts';

async function isZip(file: string): Promise<boolean> {
  try {
    const start = await buffer(createReadStream(file, { end: 1 }));
    return String(start) === 'PK';
  } catch (error) {
    throw readRefusal(file, error);
  }
}

/** Checks an exported trail or an evidence bundle, with no database. A file that is neither is refused. */
export async function verifyFile(file: string, options: BundleOptions): Promise<Verification> {
  const findings = new Findings();
  if (await isZip(file)) {
    const zip = await ZipReader.open(file);
    const outcome = await verifyBundle(zip, file, options, findings).finally(() => zip.close());
    return { ...outcome, ...findings.summary };
  }
  const trail = await verifyTrail(createReadStream(file), options.checkpoints, findings);
  // With a checkpoint, an empty file is a trail that was cut.
  const isCutToNothing = trail.entries === 0 && options.checkpoints.length > 0;
  if (trail.checkpoint === null && !isCutToNothing) throw refusal('not_evidence', { file });
  return { ...trail, ...findings.summary };
}
