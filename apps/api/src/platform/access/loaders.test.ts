import { beforeAll, expect, test } from '@jest/globals';
import { until } from '@motorlife/testbed';
import { failingLog, importTexts, mutate, onDatabases, recordsOf } from '../../testing/databases.ts';

const FIT = `id status isStale whyStale { code } isHeadline series ownTargets requirementsDigest design { name }
  changes { previousFitId recordsAdded recordsCorrected } newerDraft { fit { id } } trend { totalCount nodes { id } }
  targets { verdict } requirements { result { verdict } } trace { checkpoint imports { nodes { name } } }
  reviews { checkpoint attachments { name } }`;
const RECORD = `id import { name } revisions { revision } carriedFrom { id } auditEntry { action fit { id } design { id } }
  attachments { note isWithdrawn revision size }`;
const designsNamed = (part) => `{ designs(search: "${part}") { nodes {
  name predecessor { id } referenceDataset { id } targetResult { verdict } whyNoHeadline { code }
  headlineFit { ${FIT} } currentFit { id } parameterHistory { totalCount nodes { ${FIT} } }
  motor(serial: "L1") { id } motors { totalCount nodes { testRuns { nodes { motor { id } logs { nodes { name } } } } } }
  dataset(name: "Endurance") { id }
  datasets { nodes { imports { totalCount } motorEvents { totalCount } failureRecords { nodes { ${RECORD} } } } }
} } }`;

/** A design with a table, a log, a correction, an attachment and two fits. Its lives grow with `size`. */
async function makeDesign(server, name, size) {
  const id = await server.dataset(name);
  const rows = Array.from({ length: 2 + size }, (_, index) => `T${index},${100 * size + 37 * index},failed\n`);
  await importTexts(server, id, { 'lives.csv': `motor,hours,status\n${rows.join('')}` });
  await importTexts(server, id, { 'L1.csv': failingLog(20 + size) });
  const { design } = await server.ask(`{ dataset(id: "${id}") { design { id } } }`);
  await mutate(server, `requirementCreate(designId: "${design.id}", input: { reliability: 0.9, life: 1, unit: "h" })`);
  await server.fit(id, 'id');
  const [record] = await recordsOf(server, id);
  await mutate(server, `failureRecordCorrect(id: "${record.id}", reason: "Misread.", change: { time: 90 })`);
  const fileId = await server.upload('photo.txt', `The teardown of ${name}`);
  await mutate(server, `attachmentAdd(input: { fileId: "${fileId}", failureRecordId: "${record.id}" })`);
  const fit = await server.fit(id, 'id warningsToAcknowledge');
  const codes = JSON.stringify(fit.warningsToAcknowledge);
  await mutate(server, `fitApprove(id: "${fit.id}", reason: "Reviewed.", acknowledge: ${codes})`);
}

onDatabases(
  (stage) => {
    beforeAll(() =>
      stage.cluster.connected(async (client) => {
        await client.query("alter system set log_statement = 'all'");
        await client.query('select pg_reload_conf()');
      }),
    );

    /** PostgreSQL's own log tells what was sent. The queue's statements are no part of a request. */
    async function countedAnswer(query) {
      const { server, cluster } = stage;
      const before = cluster.log().length;
      const { nodes } = await server.ask(query);
      await cluster.connected((client) => client.query("select 'counted'"));
      await until('the log', () => cluster.log().includes("'counted'", before));
      const statements = cluster
        .log()
        .slice(before)
        .match(/LOG: +execute [^:]*: \(*(select|with) (?!.*pgboss)/g);
      return { nodes, statements: statements.length };
    }

    test('a page of designs takes no more statements than one design, and gives each what it has alone', async () => {
      const names = ['Batch A', 'Batch B', 'Batch C', 'Batch D'];
      for (const [index, name] of names.entries()) await makeDesign(stage.server, name, index + 1);

      const alone = [];
      for (const name of names) alone.push(await countedAnswer(designsNamed(name)));
      const together = await countedAnswer(designsNamed('Batch'));

      expect(together.nodes).toEqual(alone.flatMap(({ nodes }) => nodes));
      expect(together.nodes[3].headlineFit.changes).toMatchObject({ recordsAdded: 0, recordsCorrected: 1 });
      expect(together.statements).toBeLessThanOrEqual(Math.max(...alone.map(({ statements }) => statements)));
    });

    test('what all the items of a page ask alike is asked once', async () => {
      const id = await stage.server.dataset('Alike');
      await importTexts(stage.server, id, { 'lives.csv': 'hours,status\n10,failed\n20,failed\n30,failed\n' });
      const before = stage.cluster.log().length;
      const query = `{ designs(search: "Alike") { nodes { datasets { nodes {
        failureRecords { nodes { import { name } } } } } } } }`;
      const { nodes } = await countedAnswer(query);
      expect(nodes[0].datasets.nodes[0].failureRecords.nodes).toEqual(Array(3).fill({ import: { name: 'lives.csv' } }));
      expect(
        stage.cluster
          .log()
          .slice(before)
          .match(/"imports"\."added_in" = /g),
      ).toHaveLength(1);
    });

    test('more items than one union takes each get their own rows', async () => {
      const id = await stage.server.dataset('Long');
      const rows = Array.from({ length: 600 }, (_, index) => `${index + 1},failed\n`);
      await importTexts(stage.server, id, { 'lives.csv': `hours,status\n${rows.join('')}` });
      const query = `{ dataset(id: "${id}") { failureRecords(first: 600) { nodes { revisions { time } } } } }`;
      const { failureRecords } = await stage.server.ask(query);
      expect(failureRecords.nodes).toEqual(rows.map((_, index) => ({ revisions: [{ time: index + 1 }] })));
    });
  },
  { MOTORLIFE_MAX_QUERY_COST: '1000000000000' },
  ['PostgreSQL'],
);
