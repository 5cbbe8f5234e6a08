import { expect, test } from '@jest/globals';
import { traceStatements } from '@motorlife/testbed';
import { inArray } from 'drizzle-orm';
import { designs } from '../../schema/designs.ts';
import { onPostgres } from '../../testing/databases.ts';
import {
  addRequirement,
  approveFit,
  attachFile,
  datasetWithFiles,
  importTexts,
  listOf,
  recordsOf,
} from '../../testing/requests.ts';
import { csv, failingLog, longCsv } from '../../testing/samples.ts';
import { Database } from '../database/database.ts';
import { openPostgres } from '../database/postgres.ts';
import { Scope } from './scope.ts';
import { loadRows } from './selections.ts';

const FIT = `id status isStale whyStale { code } isHeadline series ownTargets requirementsDigest design { name }
  changes { previousFitId recordsAdded recordsCorrected } newerDraft { fit { id } } trend { totalCount nodes { id } }
  targets { verdict } requirements { result { verdict } } trace { checkpoint imports { nodes { name } } }
  reviews { checkpoint attachments { name } }`;
const RECORD = `id import { name } revisions { revision } carriedFrom { id } auditEntry { action fit { id } design { id } }
  attachments { note isWithdrawn revision size }`;
const designsNamed = (text) => `{ designs(search: "${text}") { nodes {
  name predecessor { id } referenceDataset { id } targetResult { verdict } whyNoHeadline { code }
  headlineFit { ${FIT} } currentFit { id } parameterHistory { totalCount nodes { ${FIT} } }
  motor(serial: "L1") { id } motors { totalCount nodes { testRuns { nodes { motor { id } logs { nodes { name } } } } } }
  dataset(name: "Endurance") { id }
  datasets { nodes { imports { totalCount } motorEvents { totalCount } failureRecords { nodes { ${RECORD} } } } }
} } }`;

/** A design with a table, a log, a correction, an attachment and two fits. Its lives grow with `size`. */
async function makeDesign(server, name, size) {
  const table = longCsv('motor,hours,status', 2 + size, (row) => `T${row},${100 * size + 37 * row},failed`);
  const id = await datasetWithFiles(server, name, { 'lives.csv': table });
  await importTexts(server, id, { 'L1.csv': failingLog(20 + size) });
  await addRequirement(server, name, 'reliability: 0.9, life: 1, unit: "h"');
  await server.fit(id, 'id');
  const [record] = await recordsOf(server, id);
  await server.mutate(`failureRecordCorrect(id: "${record.id}", reason: "Misread.", change: { time: 90 })`);
  await attachFile(server, record.id, 'photo.txt', `The teardown of ${name}`);
  const fit = await server.fit(id, 'id');
  await approveFit(server, fit.id);
}

const ANY_COST = { MOTORLIFE_MAX_QUERY_COST: '1000000000000' };

onPostgres(({ server, cluster }) => {
  test('a page of designs takes no more statements than one design, and gives each what it has alone', async () => {
    const names = ['Batch A', 'Batch B', 'Batch C', 'Batch D'];
    for (const [index, name] of names.entries()) await makeDesign(server, name, index + 1);
    const [together, ...alone] = await traceStatements(server, cluster, ['Batch', ...names].map(designsNamed));

    expect(together.answer.nodes).toEqual(alone.flatMap(({ answer }) => answer.nodes));
    expect(together.answer.nodes[3].headlineFit.changes).toMatchObject({ recordsAdded: 0, recordsCorrected: 1 });
    const mostAlone = Math.max(...alone.map(({ statements }) => statements.length));
    expect(together.statements.length).toBeLessThanOrEqual(mostAlone);
  });

  test('a page of the trail in words takes no more statements for being longer', async () => {
    const pageOf = (first) => `{ auditEntries(first: ${first}) { nodes { text details { subject changes } } } }`;
    const [short, long] = await traceStatements(server, cluster, [pageOf(2), pageOf(60)]);
    expect(long.answer.nodes).toHaveLength(60);
    expect(long.statements).toHaveLength(short.statements.length);
  });

  test('what all the items of a page ask alike is asked once', async () => {
    await datasetWithFiles(server, 'Alike', { 'lives.csv': 'hours,status\n10,failed\n20,failed\n30,failed\n' });
    const query = `{ designs(search: "Alike") { nodes { datasets { nodes {
      failureRecords { nodes { import { name } } } } } } } }`;
    const [{ answer, statements }] = await traceStatements(server, cluster, [query]);
    const [dataset] = answer.nodes[0].datasets.nodes;
    expect(dataset.failureRecords.nodes).toEqual(Array(3).fill({ import: { name: 'lives.csv' } }));
    expect(statements.join().match(/"imports"\."added_in" = /g)).toHaveLength(1);
  });

  test('items that together have more parameters than a statement takes each get their own rows', async () => {
    await server.dataset('Wanted');
    const database = new Database(await openPostgres(cluster.url));
    const scope = new Scope({ database }, null);
    const absent = Array(300).fill('Absent');
    const names = ['Wanted', ...Array.from({ length: 249 }, (_, index) => `Absent ${index}`)];
    const loads = names.map((name) => loadRows(scope, designs, { where: inArray(designs.name, [name, ...absent]) }));
    const lists = await Promise.all(loads).finally(() => database.close());
    expect(lists.map((rows) => rows.length)).toEqual([1, ...Array(249).fill(0)]);
  });

  test('more items than one union takes each get their own rows', async () => {
    const times = Array.from({ length: 600 }, (_, index) => index + 1);
    const table = csv('hours,status', ...times.map((time) => `${time},failed`));
    const id = await datasetWithFiles(server, 'Long', { 'lives.csv': table });
    const records = await listOf(server, id, 'failureRecords(first: 600)', 'revisions { time }');
    expect(records).toEqual(times.map((time) => ({ revisions: [{ time }] })));
  });
}, ANY_COST);
