import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TestServer } from '@motorlife/testbed';
import { fleetFiles, testFile } from './computing-data.ts';
import { BENCH, median, motorlife, race, seconds, timed, times, type Figure } from './measure.ts';

const ARRHENIUS = ['--analysis', 'arrhenius', '--use-temperature', '150'];
const HEAVY_CHARTS = 200;
const SMALL_CHARTS = 20;

const figure = (work: string, value: number, base: number, most: number): Figure => ({
  work,
  measured: `${seconds(value)} against ${seconds(base)}`,
  ratio: times(value / base),
  target: `at most ${most}×`,
  met: value <= most * base,
});

function exportFigures(units: number): Figure[] {
  const exporting = (file: string, ...flags: string[]) =>
    motorlife(/B10 Life/, '--input', file, '--export', join(BENCH, 'export'), ...flags);
  const { plain, ...others } = race(
    {
      plain: exporting(testFile(units, {})),
      'an interval fit': exporting(testFile(units, { isInspected: true })),
      'an Arrhenius fit': exporting(testFile(units, { isHeated: true }), ...ARRHENIUS),
      'an Arrhenius fit of intervals': exporting(testFile(units, { isInspected: true, isHeated: true }), ...ARRHENIUS),
    },
    3,
  );
  return Object.entries(others).map(([fit, time]) =>
    figure(`Exporting ${fit}, ${units.toLocaleString('en')} records, against a plain fit`, time, plain, 2),
  );
}

function eventsFigure(): Figure {
  function judging(motors: number) {
    const { log, events } = fleetFiles(motors);
    return motorlife(/B10 Life/, '--input', log, '--events', events);
  }
  const time = race({ many: judging(20_000), few: judging(2000) }, 3);
  return figure('20,000 motors with an event each, against 2,000', time.many, time.few, 12);
}

/** Makes a fit of simulated lives, and gives its id. */
async function fitOf(server: TestServer, units: number): Promise<string> {
  const datasetId = await server.dataset(`${units} units`);
  await server.import(datasetId, [await server.upload('lives.csv', readFileSync(testFile(units, {})))]);
  const { id } = await server.fit<{ id: string }>(datasetId, 'id');
  return id;
}

async function tokenOfNewUser(server: TestServer): Promise<string> {
  const create = 'userCreate(input: { name: "viewer", password: "a password for the benchmark", role: VIEWER })';
  const { user } = await server.mutate<{ user: { id: string } }>(create, 'user { id }');
  const issue = `apiTokenCreate(input: { name: "bench", userId: "${user.id}" })`;
  const { secret } = await server.mutate<{ secret: string }>(issue, 'secret');
  return secret;
}

async function chartFigures(server: TestServer): Promise<Figure[]> {
  const small = await fitOf(server, 30);
  const large = await fitOf(server, 200_000);
  const token = await tokenOfNewUser(server);
  let width = 400;
  const chart = (id: string, options: Parameters<TestServer['ask']>[2] = {}) =>
    server.ask(`{ fit(id: "${id}") { chart(kind: PROBABILITY, width: ${width}) } }`, {}, options);
  // Each has another width, so that none comes from the cache.
  function newChart(...asked: Parameters<typeof chart>) {
    width++;
    return chart(...asked);
  }
  async function smallChartTime(): Promise<number> {
    const samples: number[] = [];
    while (samples.length < 2 * SMALL_CHARTS) samples.push(await timed(() => newChart(small, { token })));
    // The first half warms up the thread, which is a new one when the others are taken.
    return median(samples.slice(SMALL_CHARTS));
  }

  const first = await timed(() => newChart(large));
  const repeated = await timed(() => chart(large));
  const idle = await smallChartTime();
  const client = new AbortController();
  const heavy = Array.from({ length: HEAVY_CHARTS }, () => newChart(large, { signal: client.signal }));
  let answered = 0;
  const settled = Promise.allSettled(heavy.map((answer) => answer.then(() => answered++)));
  await Promise.race(heavy);
  const busy = await smallChartTime();
  const wasBusy = answered < HEAVY_CHARTS;
  client.abort();
  await settled;
  const beside = figure(`A small chart while another user asks for ${HEAVY_CHARTS} large ones`, busy, idle, 5);
  return [
    // Had it waited behind them, they would all have been answered.
    { ...beside, met: beside.met && wasBusy },
    figure('A chart of 200,000 records again, against the first time', repeated, first, 0.1),
  ];
}

export async function* computingFigures(): AsyncGenerator<Figure> {
  yield* exportFigures(30);
  yield* exportFigures(5000);
  yield eventsFigure();
  const server = new TestServer();
  try {
    yield* await chartFigures(await server.start());
  } finally {
    await server.remove();
  }
}
