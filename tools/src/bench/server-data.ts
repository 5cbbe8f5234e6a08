import { rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Cluster, TestServer } from '@motorlife/testbed';
import { timed } from './measure.ts';

const rowsOf = (count: number, row: (time: number, status: string, index: number) => string): string =>
  Array.from({ length: count }, (_, index) =>
    row(1 + ((index * 7919) % 100_003) / 10, index % 5 ? 'suspended' : 'failed', index),
  ).join('');

const lifeTable = (count: number): string => `hours,status\n${rowsOf(count, (time, status) => `${time},${status}\n`)}`;

/** Imports a life table into a new dataset, and gives the seconds from the mutation to the job's end. */
export async function importRecords(server: TestServer, design: string, count: number): Promise<number> {
  const id = await server.dataset(design);
  const file = await server.upload('field.csv', lifeTable(count));
  const seconds = await timed(() => server.import(id, [file]));
  const { failureRecords } = await server.ask<{ failureRecords: { totalCount: number } }>(
    `{ dataset(id: "${id}") { failureRecords { totalCount } } }`,
  );
  if (failureRecords.totalCount !== count)
    throw new Error(`${failureRecords.totalCount} of ${count} records were imported`);
  return seconds;
}

/** The seconds that PostgreSQL takes to read the same rows from a file into the same table. */
export async function copyRecords(server: TestServer, cluster: Cluster, count: number): Promise<number> {
  const id = await server.dataset('Copied');
  const path = join(tmpdir(), `motorlife-copy-${id}`);
  writeFileSync(
    path,
    rowsOf(count, (time, status, index) => `${id}\t1\t1\t${index}\t${time}\t${status}\t1\t${index + 2}\n`),
  );
  const copy = `copy failure_records (dataset_id, added_in, valid_from, position, time, status, count, line) from '${path}'`;
  return cluster.connected((client) => timed(() => client.query(copy))).finally(() => rmSync(path));
}

/** Makes one real fit, then copies it in SQL: to the history of its design, and once to each of many more designs. */
export async function seedFits(server: TestServer, cluster: Cluster, designs: number, fits: number): Promise<string> {
  const datasetId = await server.dataset('History');
  const file = await server.upload('lives.csv', lifeTable(30));
  await server.import(datasetId, [file]);
  const { id } = await server.fit<{ id: string }>(datasetId, 'id');
  const columns =
    'dataset_version, series, author, settings, engine_version, records_digest, snapshot, result, result_digest';
  const copies = (key: string, dataset: string, ordinal: string, from: number, to: number) =>
    `insert into fits (id, dataset_id, ordinal, ${columns}) select ${key}, ${dataset}, ${ordinal}, ${columns} from fits, generate_series(${from}, ${to}) n where id = '${id}';`;
  await cluster.rows(`
    insert into designs (id, name) select 'd' || n, 'Design ' || n from generate_series(1, ${designs}) n;
    insert into datasets (id, design_id, name) select 'd' || n, 'd' || n, 'Endurance' from generate_series(1, ${designs}) n;
    update designs set reference_dataset_id = id where reference_dataset_id is null;
    ${copies("'h' || n", 'dataset_id', 'n', 2, fits)} ${copies("'f' || n", "'d' || n", '1', 1, designs)} analyze;`);
  return id;
}
