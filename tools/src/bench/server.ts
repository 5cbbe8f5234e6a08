import { setTimeout as sleep } from 'node:timers/promises';
import { Cluster, motorlife, TestServer } from '@motorlife/testbed';
import { logFile, ROWS_IN_A_GIGABYTE } from './files.ts';
import { seconds, times } from './measure.ts';
import type { Figure } from './measure.ts';
import { copyRecords, importRecords, seedFits, timed } from './server-data.ts';

const FIT =
  'id status isStale shape { estimate lower upper } bLife(percent: 10) { estimate lower upper } target { verdict }';
const history = (first: number) =>
  `{ design(name: "History") { parameterHistory(first: ${first}) { totalCount nodes { ${FIT} } } } }`;
const dashboard = (first: number) => `{ designs(first: ${first}) { totalCount nodes { name currentFit { ${FIT} } } } }`;

const quantile = (values: readonly number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * values.length)]!;
const milliseconds = (value: number) => `${(1000 * value).toFixed(1)} ms`;
const figure = (work: string, [own, base]: number[], most: number, show = milliseconds): Figure => ({
  work,
  measured: `${show(own!)} against ${show(base!)}`,
  ratio: times(own! / base!),
  target: `at most ${most}×`,
  met: own! <= most * base!,
});

/** The 95th percentile of a small query while a 1 GB log is judged, and when idle. */
async function whileJudging(server: TestServer): Promise<number[]> {
  const id = await server.dataset('Gigabyte');
  const flags = ['--server', server.url, '--token', server.token, '--design', 'Gigabyte', '--dataset', 'Endurance'];
  const { exit, stderr } = await motorlife(['push', '--input', logFile(ROWS_IN_A_GIGABYTE, false), ...flags]).ended;
  if (exit !== 0) throw new Error(stderr);
  async function sample(goesOn: (count: number) => boolean): Promise<number> {
    const all: number[] = [];
    for (; goesOn(all.length); await sleep(5))
      all.push(await timed(() => server.ask('{ design(name: "Gigabyte") { id name } }')));
    return quantile(all, 0.95);
  }
  await sample((count) => count < 100);
  const idle = await sample((count) => count < 300);
  let isJudging = true;
  const fitted = server.fit(id, 'id', { shape: 2 }).finally(() => (isJudging = false));
  return [(await Promise.all([sample(() => isJudging), fitted]))[0], idle];
}

/** Counted in PostgreSQL's own log, leaving out the worker's look for jobs. */
async function statementsOf(server: TestServer, cluster: Cluster, query: string): Promise<number> {
  const before = cluster.log().length;
  await server.ask(query);
  return cluster
    .log()
    .slice(before)
    .match(/LOG: +execute [^:]*: select (?!.*queue\.job)/g)!.length;
}

export async function* serverFigures(): AsyncGenerator<Figure> {
  const clusters = [new Cluster(), new Cluster()];
  const servers: TestServer[] = [];
  try {
    for (const cluster of clusters) servers.push(new TestServer({ DATABASE_URL: (await cluster.start()).url }));
    const [full, tenth] = [await servers[0]!.start(), await servers[1]!.start()];
    const ids = [await seedFits(full, clusters[0]!, 1000, 20_000), await seedFits(tenth, clusters[1]!, 100, 2000)];
    const imported = await importRecords(full, 'Field', 1_000_000);
    await importRecords(tenth, 'Field', 100_000);
    const queries = {
      'A fit by id': (id: string) => `{ fit(id: "${id}") { ${FIT} } }`,
      'A page of 100 in a history': () => history(100),
      'A dashboard of 50 designs': () => dashboard(50),
    };
    for (const [work, query] of Object.entries(queries)) {
      const spent: number[][] = [[], []];
      for (let round = 0; round < 80; round++)
        spent[round % 2]!.push(await timed(() => servers[round % 2]!.ask(query(ids[round % 2]!))));
      yield figure(
        `${work}, at ten times the data`,
        spent.map((all) => quantile(all, 0.5)),
        2,
      );
    }
    yield figure(
      'Importing a million records, against a bare COPY',
      [imported, await copyRecords(tenth, clusters[1]!, 1_000_000)],
      3,
      seconds,
    );
    yield figure('A small query while 1 GB is judged (95th percentile), PostgreSQL', await whileJudging(tenth), 3);

    for (const cluster of clusters) {
      await cluster.connected(async (client) => [
        await client.query("alter system set log_statement = 'all'"),
        await client.query('select pg_reload_conf()'),
      ]);
    }
    await sleep(200);
    for (const [work, query] of Object.entries({ history, dashboard })) {
      const counts = [
        await statementsOf(full, clusters[0]!, query(100)),
        await statementsOf(tenth, clusters[1]!, query(10)),
      ];
      yield figure(`SQL statements for a ${work}: 100 of the full data, 10 of a tenth`, counts, 1, String);
    }
    servers.push(new TestServer());
    yield figure(
      'A small query while 1 GB is judged (95th percentile), PGlite',
      await whileJudging(await servers[2]!.start()),
      3,
    );
  } finally {
    for (const server of servers) await server.remove();
    for (const cluster of clusters) cluster.stop();
  }
}
