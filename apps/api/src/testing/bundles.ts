import { expect } from '@jest/globals';
import { motorlife } from '@motorlife/testbed';
import { strFromU8, unzipSync } from 'fflate';
import { saveFile } from './files.ts';

export const REPRODUCED = 'id reproduction { matches differences { path } }';
export const MATCHES = { reproduction: { matches: true, differences: [] } };

/** Has the command verify a fit's bundle, and gives the last cells of each of its records. */
export async function verifiedCells(server, { id }, count, sources = 'all') {
  const bundle = await server.bytes(`/fits/${id}/evidence.zip?sources=${sources}`);
  const { stdout } = await motorlife(['verify', saveFile(server, 'evidence.zip', bundle), '--json']).ended;
  expect(JSON.parse(stdout)).toMatchObject({ intact: true, problems: [] });
  const [, ...lines] = strFromU8(unzipSync(bundle)['records.csv']).trim().split(/\r?\n/);
  return lines.map((line) => line.split(',').slice(-count).join());
}
