import { setTimeout as sleep } from 'node:timers/promises';
import { Cluster, TestServer, traceStatements } from '@motorlife/testbed';
import { logFile, ROWS_IN_A_GIGABYTE } from './files.ts';
import { median, quantile, seconds, timed, times, type Figure } from './measure.ts';
import { copyRecords, importRecords, seedFits } from './server-data.ts';

const FIT =
  'id status isStale shape { estimate lower upper } bLife(percent: 10) { estimate lower upper } target { verdict }';
const history = (first: number) =>
  `{ design(name: "History") { parameterHistory(first: ${first}) { totalCount nodes { ${FIT} } } } }`;
const dashboard = (first: number) => `{ designs(first: ${first}) { totalCount nodes { name currentFit { ${FIT} } } } }`;
const TIMED_QUERIES = {
  'A fit by id': (fitId: string) => `{ fit(id: "${fitId}") { ${FIT} } }`,
  'A page of 100 in a history': () => history(100),
  'A dashboard of 50 designs': () => dashboard(50),
};

const milliseconds = (value: number) => `${(1000 * value).toFixed(1)} ms`;
const figure = (work: string, value: number, base: number, most: number, show = milliseconds): Figure => ({
  work,
  measured: `${show(value)} against ${show(base)}`,
  ratio: times(value / base),
  target: `at most ${most}×`,
  met: value <= most * base,
});

/** The 95th percentile of a small query while a 1 GB log is judged, against that of an idle server. */
async function whileJudging(server: TestServer, database: string): Promise<Figure> {
  const id = await server.dataset('Gigabyte');
  const { exit, stderr } = await server.push('Gigabyte', '--input', logFile(ROWS_IN_A_GIGABYTE, false));
  if (exit !== 0) throw new Error(stderr);
  async function sampleWhile(goesOn: (count: number) => boolean): Promise<number> {
    const samples: number[] = [];
    while (goesOn(samples.length)) {
      samples.push(await timed(() => server.ask('{ design(name: "Gigabyte") { id name } }')));
      await sleep(5);
    }
    return quantile(samples, 0.95);
  }
  // The first hundred warm the server up.
  await sampleWhile((count) => count < 100);
  const idle = await sampleWhile((count) => count < 300);
  let isJudging = true;
  const fitted = server.fit(id, 'id', { shape: 2 }).finally(() => {
    isJudging = false;
  });
  const [busy] = await Promise.all([sampleWhile(() => isJudging), fitted]);
  return figure(`A small query while 1 GB is judged (95th percentile), ${database}`, busy, idle, 3);
}

export async function* serverFigures(): AsyncGenerator<Figure> {
  const fullCluster = new Cluster();
  const tenthCluster = new Cluster();
  const servers: TestServer[] = [];
  async function startServer(cluster?: Cluster): Promise<TestServer> {
    await cluster?.start();
    const server = new TestServer(cluster && { DATABASE_URL: cluster.url });
    servers.push(server);
    return server.start();
  }
  try {
    const full = await startServer(fullCluster);
    const tenth = await startServer(tenthCluster);
    const fitInFull = await seedFits(full, fullCluster, 1000, 20_000);
    const fitInTenth = await seedFits(tenth, tenthCluster, 100, 2000);
    const importSeconds = await importRecords(full, 'Field', 1_000_000);
    await importRecords(tenth, 'Field', 100_000);
    for (const [work, query] of Object.entries(TIMED_QUERIES)) {
      const onFull: number[] = [];
      const onTenth: number[] = [];
      for (let round = 0; round < 40; round++) {
        onFull.push(await timed(() => full.ask(query(fitInFull))));
        onTenth.push(await timed(() => tenth.ask(query(fitInTenth))));
      }
      yield figure(`${work}, at ten times the data`, median(onFull), median(onTenth), 2);
    }
    const copySeconds = await copyRecords(tenth, tenthCluster, 1_000_000);
    yield figure('Importing a million records, against a bare COPY', importSeconds, copySeconds, 3, seconds);
    yield await whileJudging(tenth, 'PostgreSQL');

    for (const [page, query] of Object.entries({ history, dashboard })) {
      const [onFull] = await traceStatements(full, fullCluster, [query(100)]);
      const [onTenth] = await traceStatements(tenth, tenthCluster, [query(10)]);
      const work = `SQL statements for a ${page}: 100 of the full data, 10 of a tenth`;
      yield figure(work, onFull!.statements.length, onTenth!.statements.length, 1, String);
    }
    yield await whileJudging(await startServer(), 'PGlite');
  } finally {
    for (const server of servers) await server.remove();
    fullCluster.stop();
    tenthCluster.stop();
  }
}
