import { isDeepStrictEqual } from 'node:util';
import { sha256 } from '@motorlife/evidence';
import type { TestBench, TestServer } from '@motorlife/testbed';
import type { Campaign } from './campaign.ts';
import type { Client } from './client.ts';
import type { Part } from './faults.ts';
import type { Load } from './load.ts';
import type { Growth } from './memory.ts';

export interface Finding {
  readonly check: string;
  readonly measured: string;
  readonly problems: readonly string[];
}

interface Listed {
  failureRecords: { nodes: { id: string; time: number; revision: number }[] };
  imports: { totalCount: number };
  parameterHistory: { nodes: { id: string }[] };
}

const sorted = (items: readonly object[]): string[] =>
  items.map((item) => JSON.stringify(item, ['id', 'time', 'revision'])).sort();

async function differencesOf(client: Client, { name, datasetId, records, logs, jobIds, fitIds }: Campaign) {
  const { failureRecords, imports, parameterHistory } = await client.ask<Listed>(`{ dataset(id: "${datasetId}") {
    failureRecords(first: 200) { nodes { id time revision } } imports { totalCount }
    parameterHistory(first: 200) { nodes { id } } } }`);
  const jobs = await client.ask<{ nodes: object[] }>(
    `{ jobs(datasetId: "${datasetId}", first: 200) { nodes { id } } }`,
  );
  const hashes: string[] = [];
  for (const { fileId } of logs) hashes.push(sha256(await client.fetch(`/files/${fileId}`)));
  const withIds = (ids: readonly string[]) => sorted(ids.map((id) => ({ id })));
  const pairs = {
    records: [sorted(failureRecords.nodes), sorted(records)],
    imports: [imports.totalCount, logs.length],
    files: [hashes, logs.map(({ fileId }) => fileId)],
    jobs: [sorted(jobs.nodes), withIds(jobIds)],
    fits: [sorted(parameterHistory.nodes), withIds(fitIds)],
  };
  return Object.entries(pairs)
    .filter(([, [found, expected]]) => !isDeepStrictEqual(found, expected))
    .map(([what, [found, expected]]) => `The ${what} of ${name} are ${found}, and not ${expected}`);
}

export async function checkWrites(client: Client, { campaigns, counts }: Load): Promise<Finding> {
  const problems: string[] = [];
  for (const campaign of campaigns) problems.push(...(await differencesOf(client, campaign)));
  const measured = Object.entries(counts).map(([what, count]) => `${count} ${what}`);
  return { check: 'Every acknowledged write is there once', measured: measured.join(', '), problems };
}

/** The bench has checked the outcome of each push already. */
export async function checkPushes(server: TestServer, bench: TestBench): Promise<Finding> {
  const { pushed, cutShort } = bench.counts;
  const imports = await bench.importsOn(server);
  return {
    check: 'Each log that `push` sends again and again counts once',
    measured: `${pushed} pushes, ${cutShort} more cut short`,
    problems: imports === pushed ? [] : [`The bench has ${pushed} logs, and the server ${imports}`],
  };
}

export async function checkTrail(client: Client): Promise<Finding> {
  const { intact, entries, problems } = await client.ask<{ intact: boolean; entries: number; problems: string[] }>(
    '{ auditVerification { intact entries problems } }',
  );
  const found = intact ? [] : ['It is not intact', ...problems];
  return { check: 'The trail verifies', measured: `${entries} entries`, problems: found };
}

/** @param most by how many MB each kind of memory may rise */
export function checkMemory(name: string, growth: Growth, most: Readonly<Record<keyof Growth, number>>): Finding {
  const kinds = ['heap', 'buffers', 'resident'] as const;
  return {
    check: `The memory of a ${name} is flat`,
    measured: kinds.map((kind) => `${kind} ${growth[kind].map(Math.round).join(' → ')} MB`).join(', '),
    problems: kinds
      .filter((kind) => growth[kind][1] > growth[kind][0] + most[kind])
      .map((kind) => `A ${name} grew by more than ${most[kind]} MB: ${kind}`),
  };
}

export function checkLogs(processes: readonly NonNullable<Part['process']>[], secrets: readonly string[]): Finding {
  const lines = processes.flatMap(({ output }) => output.stderr.split('\n').slice(0, -1));
  const isWrong = (line: string) =>
    !line.startsWith('{') || line.includes('"event":"fault"') || secrets.some((secret) => line.includes(secret));
  return {
    check: 'The logs are JSON, with no fault and no secret',
    measured: `${lines.length} lines of ${processes.length} processes`,
    problems: lines.filter(isWrong),
  };
}
