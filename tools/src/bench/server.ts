import { setTimeout as sleep } from 'node:timers/promises';
import { TestServer, traceStatements } from '@motorlife/testbed';
import { clientRequests, type ClientRequest } from './client-requests.ts';
import { logFile, ROWS_IN_A_GIGABYTE } from './files.ts';
import { inTurns, median, quantile, seconds, sized, timed, times, type Figure } from './measure.ts';
import { copyRecords, importRecords, inNewLab, seedFits, type Lab } from './server-data.ts';

const MILLION = sized(1_000_000);
const ROUNDS = 3;
const QUERY_ROUNDS = 41;
const FIT = `query($id: ID!) { fit(id: $id) { id status isStale shape { estimate lower upper }
  bLife(percent: 10) { estimate lower upper } target { verdict } } }`;
/** Each answer must match its pattern: a fast empty page is no result. */
const QUERIES = [
  { name: 'fit', work: 'A fit by id', holds: /"verdict":"/ },
  { name: 'history', work: "The client's page of 100 fits in a history", holds: /"estimate":\d/ },
  { name: 'overview', work: "The client's overview of 50 designs", holds: /"verdict":"/ },
] as const;

type Query = (typeof QUERIES)[number];
interface FilledLab extends Lab {
  readonly requests: Record<Query['name'], ClientRequest>;
}

const milliseconds = (value: number) => `${(1000 * value).toFixed(1)} ms`;
const figure = (work: string, [value, base]: [number, number], most: number, show = milliseconds): Figure => ({
  work,
  measured: `${show(value)} against ${show(base)}`,
  ratio: times(value / base),
  target: `at most ${most}×`,
  met: value <= most * base,
});

async function fill(lab: Lab, designs: number, fits: number, records: number): Promise<FilledLab> {
  const { designId, fitId } = await seedFits(lab, designs, fits);
  if (records > 0) await importRecords(lab, 'Field', records);
  // PostgreSQL would otherwise do this in the background, during the measurement.
  await lab.cluster.rows('vacuum analyze');
  const fit = { query: FIT, variables: { id: fitId } };
  return { ...lab, requests: { fit, ...(await clientRequests(lab.server, designId)) } };
}

async function secondsFor({ server, requests }: FilledLab, { name, holds }: Query): Promise<number> {
  let answer: unknown;
  const elapsed = await timed(async () => {
    answer = await server.ask(requests[name].query, requests[name].variables);
  });
  if (!holds.test(JSON.stringify(answer))) throw new Error(`The ${name} lacks ${holds}: ${JSON.stringify(answer)}`);
  return elapsed;
}

/** The fewest of a few tries, since the count varies by one from try to try. */
async function statementsFor({ server, cluster, requests }: FilledLab, name: Query['name']): Promise<number> {
  const { query, variables } = requests[name];
  const traced = await traceStatements(server, cluster, Array<string>(5).fill(query), variables);
  return Math.min(...traced.map(({ statements }) => statements.length));
}

async function queryFigures(full: FilledLab): Promise<Figure[]> {
  const figures: Figure[] = [];
  await inNewLab(async (lab) => {
    const tenth = await fill(lab, sized(100), sized(2000), sized(100_000));
    for (const query of QUERIES) {
      const medians = await inTurns(
        QUERY_ROUNDS,
        () => secondsFor(full, query),
        () => secondsFor(tenth, query),
      );
      figures.push(figure(`${query.work}, at ten times the data`, medians, 2));
    }
  });
  await inNewLab(async (lab) => {
    const few = await fill(lab, 5, 10, 0);
    const pages = { history: 'a history of 100 fits, against 10', overview: 'an overview of 50 designs, against 5' };
    for (const name of ['history', 'overview'] as const) {
      const counts: [number, number] = [await statementsFor(full, name), await statementsFor(few, name)];
      figures.push(figure(`SQL statements for ${pages[name]}`, counts, 1, String));
    }
  });
  return figures;
}

/** Each run has a new PostgreSQL, so none pays for the indexes, the checkpoint or the vacuum that another has left. */
async function importFigure(): Promise<Figure> {
  const afterWarmUp = (store: typeof importRecords) =>
    inNewLab(async (lab) => {
      await store(lab, 'Warm-up', sized(10_000));
      return store(lab, 'Field', MILLION);
    });
  const imports: number[] = [];
  const copies: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    imports.push(await afterWarmUp(importRecords));
    copies.push(await afterWarmUp(copyRecords));
  }
  return figure('Importing a million records, against a bare COPY', [median(imports), median(copies)], 3, seconds);
}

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
  let threshold = 179;
  async function busy(): Promise<number> {
    // Each analysis has a new threshold, so that the log does not come from the cache.
    threshold++;
    let isJudging = true;
    const fitted = server
      .fit(id, 'id', { shape: 2, failureCriteria: { type: 'TEMPERATURE', threshold } })
      .finally(() => {
        isJudging = false;
      });
    const [percentile] = await Promise.all([sampleWhile(() => isJudging), fitted]);
    return percentile;
  }
  const percentiles = await inTurns(ROUNDS, busy, () => sampleWhile((count) => count < 300));
  return figure(`A small query while 1 GB is judged (95th percentile), ${database}`, percentiles, 3);
}

export async function* serverFigures(): AsyncGenerator<Figure> {
  yield* await inNewLab(async (lab) => queryFigures(await fill(lab, sized(1000), sized(20_000), MILLION)));
  yield await importFigure();
  yield await inNewLab(({ server }) => whileJudging(server, 'PostgreSQL'));
  const embedded = new TestServer();
  try {
    yield await whileJudging(await embedded.start(), 'PGlite');
  } finally {
    await embedded.remove();
  }
}
