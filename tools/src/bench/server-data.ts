import { rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Cluster, TestServer } from '@motorlife/testbed';
import { timed } from './measure.ts';

export interface Lab {
  readonly server: TestServer;
  readonly cluster: Cluster;
}

/** As many designs as the overview shows at once. */
const FIRST_PAGE = 50;

/** Runs `use` on a new server, with a new PostgreSQL. */
export async function inNewLab<T>(use: (lab: Lab) => Promise<T>): Promise<T> {
  const cluster = await new Cluster().start();
  const server = new TestServer({ DATABASE_URL: cluster.url });
  try {
    return await use({ server: await server.start(), cluster });
  } finally {
    await server.remove();
    cluster.stop();
  }
}

const rowsOf = (count: number, row: (time: number, status: string, index: number) => string): string =>
  Array.from({ length: count }, (_, index) =>
    row(1 + ((index * 7919) % 100_003) / 10, index % 5 ? 'suspended' : 'failed', index),
  ).join('');

const lifeTable = (count: number): string => `hours,status\n${rowsOf(count, (time, status) => `${time},${status}\n`)}`;

/** Imports a life table into a new dataset, and gives the seconds from the mutation to the job's end. */
export async function importRecords({ server }: Lab, design: string, count: number): Promise<number> {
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
export async function copyRecords({ server, cluster }: Lab, design: string, count: number): Promise<number> {
  const id = await server.dataset(design);
  const path = join(tmpdir(), `motorlife-copy-${id}`);
  writeFileSync(
    path,
    rowsOf(count, (time, status, index) => `${id}\t1\t1\t${index}\t${time}\t${status}\t1\t${index + 2}\n`),
  );
  const copy = `copy failure_records (dataset_id, added_in, valid_from, position, time, status, count, line) from '${path}'`;
  return cluster.connected((client) => timed(() => client.query(copy))).finally(() => rmSync(path));
}

/** A design with records of its own, two fits and two requirements, of which the second came after the fits. */
async function makeDesign(server: TestServer, number: number) {
  const datasetId = await server.dataset(`Design ${number}`);
  const { design } = await server.ask<{ design: { id: string } }>(`{ dataset(id: "${datasetId}") { design { id } } }`);
  const addRequirement = (fields: string) =>
    server.mutate(`requirementCreate(designId: "${design.id}", input: { ${fields}, unit: "h" })`);
  await addRequirement('reliability: 0.9, life: 2000');
  await server.import(datasetId, [await server.upload('lives.csv', lifeTable(30 + number))]);
  await server.fit(datasetId, 'id');
  await server.mutate(`failureRecordsAdd(datasetId: "${datasetId}", records: [{ time: 5000, status: FAILED }])`);
  const fit = await server.fit<{ id: string }>(datasetId, 'id');
  await addRequirement('reliability: 0.97, life: 1000, confidence: 0.5');
  return { designId: design.id, fitId: fit.id };
}

/**
 * Makes the designs of the overview's first page through the API. The other designs, and the long history of the first,
 * are copies in SQL of the first and its fit, whose ids are returned.
 */
export async function seedFits({ server, cluster }: Lab, designs: number, fits: number) {
  const first = await makeDesign(server, 1);
  for (let number = 2; number <= Math.min(designs, FIRST_PAGE); number++) await makeDesign(server, number);
  const columns =
    'dataset_version, series, author, settings, engine_version, records_digest, snapshot, result, result_digest, covariance';
  const copies = (key: string, dataset: string, ordinal: string, numbers: string) =>
    `insert into fits (id, dataset_id, ordinal, ${columns})
      select ${key}, ${dataset}, ${ordinal}, ${columns} from fits, ${numbers} where id = '${first.fitId}';`;
  const others = `generate_series(${FIRST_PAGE + 1}, ${designs}) n`;
  await cluster.rows(`
    insert into designs (id, name, requirements)
      select 'd' || n, 'Design ' || n, requirements from designs, ${others} where id = '${first.designId}';
    insert into datasets (id, design_id, name) select 'd' || n, 'd' || n, 'Endurance' from ${others};
    update designs set reference_dataset_id = id where reference_dataset_id is null;
    ${copies("'h' || n", 'dataset_id', 'n', `generate_series(3, ${fits}) n`)}
    ${copies("'f' || n", "'d' || n", '1', others)}`);
  return first;
}
