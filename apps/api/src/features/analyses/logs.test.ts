import { expect, test } from '@jest/globals';
import { MATCHES, REPRODUCED, verifiedCells } from '../../testing/bundles.ts';
import { onDatabases } from '../../testing/databases.ts';
import {
  askDataset,
  askFit,
  datasetWithFiles,
  listOf,
  markCall,
  refusalOf,
  verification,
} from '../../testing/requests.ts';
import { ENDLESS, failingLog, windingLog } from '../../testing/samples.ts';

onDatabases(({ server }) => {
  async function withLogs(design, logsBySerial) {
    const files = Object.entries(logsBySerial).map(([serial, text]) => [`${serial}.csv`, text]);
    const id = await datasetWithFiles(server, design, Object.fromEntries(files));
    const imports = await listOf(server, id, 'imports');
    const runs = await listOf(server, id, 'testRuns', 'id motor { id } logs { totalCount }');
    return { id, imports, runs };
  }
  const remove = ({ id }) => server.mutate(`importRemove(id: "${id}", reason: "Another design")`);

  test('events and the conditions of runs reach the fit, and a removed log leaves it', async () => {
    const { id, imports, runs } = await withLogs('Conditions', {
      A: windingLog(100, 120, 190),
      B: windingLog(101, 120, 130),
    });
    const markFailed = (serial) => markCall(id, `motorSerial: "${serial}", event: FAILED, time: 150`);
    expect(await refusalOf(server, markFailed('C'))).toMatch(/^motor_has_no_log /);
    await server.mutate(markFailed('B'));
    await server.mutate(`testRunUpdate(id: "${runs[0].id}", change: { temperature: 170 })`);
    async function fittedRecords() {
      const { records } = await server.fit(id, 'records { nodes { time status temperature } }', { shape: 2 });
      return records.nodes;
    }
    const marked = { time: 150, status: 'FAILED', temperature: null };
    expect(await fittedRecords()).toEqual([{ time: 200, status: 'FAILED', temperature: 170 }, marked]);
    await remove(imports[0]);
    expect(await fittedRecords()).toEqual([marked]);
  });

  test('an event whose log was removed is warned of, and does not stop the fit', async () => {
    const { id, imports } = await withLogs('Events', { A: failingLog(5), B: failingLog(9), C: failingLog(13) });
    await server.mutate(markCall(id, 'motorSerial: "C", event: FAILED, time: 7'));
    await remove(imports[2]);
    const fit = await server.fit(id, 'sample { units } warnings { code params }');
    expect(fit.sample.units).toBe(2);
    expect(fit.warnings).toContainEqual({ code: 'events_without_log', params: { motor: 'C' } });
  });

  test('a run is not listed once its logs are gone, unless something was entered for it', async () => {
    const { id, imports, runs } = await withLogs('Runs', { A: failingLog(6), B: failingLog(10), C: failingLog(14) });
    await server.mutate(`testRunUpdate(id: "${runs[1].id}", change: { bench: "3" })`);
    await remove(imports[0]);
    await remove(imports[1]);
    await server.mutate(`testRunCreate(input: { datasetId: "${id}", motorId: "${runs[2].motor.id}" })`);
    const lists =
      'testRuns { totalCount nodes { motor { serial } } } all: testRuns(includeRetired: true) { totalCount }';
    expect(await askDataset(server, id, lists)).toEqual({
      testRuns: { totalCount: 3, nodes: ['B', 'C', 'C'].map((serial) => ({ motor: { serial } })) },
      all: { totalCount: 4 },
    });
    expect(await server.ask(`{ motor(id: "${runs[0].motor.id}") { ${lists} } }`)).toEqual({
      testRuns: { totalCount: 0, nodes: [] },
      all: { totalCount: 1 },
    });
  });

  test('an Arrhenius fit names the motor whose run has no temperature', async () => {
    const { id, runs } = await withLogs('Heat', {
      A: failingLog(50),
      B: failingLog(90),
      C: failingLog(20),
      D: failingLog(30),
    });
    for (const [index, run] of runs.entries())
      await server.mutate(`testRunUpdate(id: "${run.id}", change: { temperature: ${index < 2 ? 150 : 180} })`);
    await server.mutate(`testRunCreate(input: { datasetId: "${id}", motorId: "${runs[1].motor.id}" })`);
    const job = await server.analyse(id, { analysis: 'ARRHENIUS', useTemperature: 120 });
    expect(job.failure.code).toBe('motor_needs_temperature');
    expect(job.error).toMatch(/"B".*testRunUpdate/);
  });

  test('motors that are judged side by side keep their order, in records and in refusals', async () => {
    const { id } = await withLogs('Order', {
      A: failingLog(300_000),
      B: failingLog(7),
      C: failingLog(200_000),
      D: failingLog(8),
      E: failingLog(11),
    });
    const cancelled = await server.startAnalysis(id, ENDLESS);
    await server.finish(cancelled, (status) => status !== 'QUEUED');
    await server.mutate(`jobCancel(id: "${cancelled.job.id}")`);
    expect(await server.finish(cancelled)).toMatchObject({ status: 'CANCELLED', fit: null });
    const { records } = await server.fit(id, 'records { nodes { time } }');
    expect(records.nodes.map(({ time }) => time)).toEqual([300_000, 7, 200_000, 8, 11]);
    const job = await server.analyse(id, { failureCriteria: { type: 'VIBRATION' } });
    expect(job.error).toContain('A.csv');
  });

  test('the stresses of a fit reach its logs, whatever was judged before, and reproduce', async () => {
    // 100 h at 100 °C and 100 h at 120 °C, after which it fails at once.
    const { id } = await withLogs('Exposure', { A: windingLog(100, 120, 190) });
    async function scaleUnder(settings) {
      const fit = await server.fit(id, `scale { estimate } ${REPRODUCED}`, { shape: 2, ...settings });
      expect(fit).toMatchObject(MATCHES);
      return fit.scale.estimate;
    }
    const halving = (interval) => ({ stress: [`temperature=halving:${interval}`], use: ['temperature=100'] });
    expect(await scaleUnder({})).toBeCloseTo(200);
    expect(await scaleUnder(halving(10))).toBeCloseTo(500);
    expect(await scaleUnder({ stress: ['temperature=cycling:2'], use: ['temperature=100..145/1h'] })).toBeCloseTo(2);
  });

  test('a logged motor has its levels from its runs and its attributes, whose edits make a fit stale', async () => {
    const logs = { 'A.csv': failingLog(6), 'B.csv': failingLog(10), 'C.csv': failingLog(14) };
    const id = await datasetWithFiles(server, 'Logged levels', logs);
    const runs = await listOf(server, id, 'testRuns', 'id motor { id }');
    const describe = ({ motor }, load, lot) =>
      server.mutate(
        `motorUpdate(id: "${motor.id}", attributes: [{ name: "Load (kN)", value: "${load}" }, { name: "lot", value: "${lot}" }])`,
      );
    const stress = ['winding_temp_c=halving:10', 'speed_rpm=power:1', 'load_kn=power:3'];
    const asked = { shape: 2, stress, use: ['winding_temp_c=100', 'speed_rpm=3000', 'load_kn=2'] };
    expect((await server.analyse(id, asked)).error).toContain('no value of the stress');
    for (const [index, run] of runs.entries()) {
      await server.mutate(`testRunUpdate(id: "${run.id}", change: { speed: ${6000 + index}, load: 120 })`);
      await describe(run, 4 + index, 'L1');
    }
    const { stressColumns } = await askDataset(server, id, 'stressColumns { name unit source }');
    expect(stressColumns.slice(0, 3)).toEqual([
      { name: 'winding_temp_c', unit: '°C', source: 'LOG' },
      { name: 'speed', unit: 'rpm', source: 'TEST_RUN' },
      { name: 'load', unit: 'Nm', source: 'TEST_RUN' },
    ]);
    expect(stressColumns).toContainEqual({ name: 'Load (kN)', unit: 'kN', source: 'MOTOR' });

    const before = await server.fit(id, 'id', asked);
    await describe(runs[0], 4, 'L2');
    expect(await askFit(server, before.id, 'isStale')).toEqual({ isStale: false });
    await describe(runs[0], '4500 N', 'L2');
    expect(await askFit(server, before.id, `isStale ${REPRODUCED}`)).toMatchObject({ isStale: true, ...MATCHES });
    const after = await server.fit(id, REPRODUCED, asked);
    expect(after).toMatchObject(MATCHES);
    expect(await verifiedCells(server, before, 2)).toEqual(['6000,4', '6001,5', '6002,6']);
    expect((await verifiedCells(server, after, 2))[0]).toBe('6000,4.5');
    expect(await server.text(`/fits/${after.id}/report.html`)).toContain('Load (kN) = 4500 N');

    await server.mutate(`testRunCreate(input: { datasetId: "${id}", motorId: "${runs[0].motor.id}", speed: 9000 })`);
    expect((await server.analyse(id, asked)).error).toContain('The test runs of A differ');
    expect(await verification(server)).toMatchObject({ intact: true });
  });
});
