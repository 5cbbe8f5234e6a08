import { expect, test } from '@jest/globals';
import { failingLog as log, onDatabases } from '../../testing/databases.ts';

onDatabases((stage) => {
  const withLogs = async (design, logs) => {
    const { server } = stage;
    const id = await server.dataset(design);
    const files = await Promise.all(Object.entries(logs).map(([name, text]) => server.upload(`${name}.csv`, text)));
    expect((await server.import(id, files)).status).toBe('SUCCEEDED');
    const { imports, testRuns } = await server.ask(
      `{ dataset(id: "${id}") { imports { nodes { id } } testRuns { nodes { id motor { id } } } } }`,
    );
    return { id, imports: imports.nodes, runs: testRuns.nodes };
  };
  const change = async (call) =>
    expect(await stage.server.ask(`mutation { ${call} { userErrors { code } } }`)).toEqual({ userErrors: [] });
  const remove = ({ id }) => change(`importRemove(id: "${id}", reason: "Another design")`);

  test('an event whose log was removed is warned of, and does not stop the fit', async () => {
    const { id, imports } = await withLogs('Events', { A: log(5), B: log(9), C: log(13) });
    await change(
      `motorEventAdd(datasetId: "${id}", input: { motorSerial: "C", event: FAILED, time: 7 }, reason: "Seized")`,
    );
    await remove(imports[2]);
    const fit = await stage.server.fit(id, 'sample { units } warnings { code params }');
    expect(fit.sample.units).toBe(2);
    expect(fit.warnings).toContainEqual({ code: 'events_without_log', params: { motor: 'C' } });
  });

  test('a run is not listed once its logs are gone, unless something was entered for it', async () => {
    const { id, imports, runs } = await withLogs('Runs', { A: log(6), B: log(10), C: log(14) });
    await change(`testRunUpdate(id: "${runs[1].id}", change: { bench: "3" })`);
    await remove(imports[0]);
    await remove(imports[1]);
    await change(`testRunCreate(input: { datasetId: "${id}", motorId: "${runs[2].motor.id}" })`);
    const lists =
      'testRuns { totalCount nodes { motor { serial } } } all: testRuns(includeRetired: true) { totalCount }';
    expect(await stage.server.ask(`{ dataset(id: "${id}") { ${lists} } }`)).toEqual({
      testRuns: { totalCount: 3, nodes: ['B', 'C', 'C'].map((serial) => ({ motor: { serial } })) },
      all: { totalCount: 4 },
    });
    expect(await stage.server.ask(`{ motor(id: "${runs[0].motor.id}") { ${lists} } }`)).toEqual({
      testRuns: { totalCount: 0, nodes: [] },
      all: { totalCount: 1 },
    });
  });

  test('an Arrhenius fit names the motor whose run has no temperature', async () => {
    const { server } = stage;
    const { id, runs } = await withLogs('Heat', { A: log(50), B: log(90), C: log(20), D: log(30) });
    for (const [index, run] of runs.entries())
      await change(`testRunUpdate(id: "${run.id}", change: { temperature: ${index < 2 ? 150 : 180} })`);
    await change(`testRunCreate(input: { datasetId: "${id}", motorId: "${runs[1].motor.id}" })`);
    const job = await server.finish(await server.startAnalysis(id, { analysis: 'ARRHENIUS', useTemperature: 120 }));
    expect(job.failure.code).toBe('motor_needs_temperature');
    expect(job.error).toMatch(/"B".*testRunUpdate/);
  });

  test('motors that are judged side by side keep their order, in records and in refusals', async () => {
    const { server } = stage;
    const { id } = await withLogs('Order', { A: log(300_000), B: log(7), C: log(200_000), D: log(8), E: log(11) });
    const cancelled = await server.startAnalysis(id, { monteCarlo: true, iterations: 10_000_000 });
    await server.finish(cancelled, (status) => status !== 'QUEUED');
    await change(`jobCancel(id: "${cancelled.job.id}")`);
    expect(await server.finish(cancelled)).toMatchObject({ status: 'CANCELLED', fit: null });
    const { records } = await server.fit(id, 'records { nodes { time } }');
    expect(records.nodes.map(({ time }) => time)).toEqual([300_000, 7, 200_000, 8, 11]);
    const job = await server.finish(await server.startAnalysis(id, { failureCriteria: { type: 'VIBRATION' } }));
    expect(job.error).toContain('A.csv');
  });
});
