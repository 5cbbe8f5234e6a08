import { expect, test } from '@jest/globals';
import { onDatabases } from '../../testing/databases.ts';
import { APPEND, askDataset, datasetWithFiles, errorCode, importTexts, markCall } from '../../testing/requests.ts';
import { csv, failingLog, windingLog } from '../../testing/samples.ts';
onDatabases(({ server }) => {
  test('logged motors come in pages, and one that cannot be judged hides no other', async () => {
    const id = await server.dataset('Logged');
    const vibrationOnly = 'hours,vibration_g\n0,1\n1,1\n2,1\n3,1\n';
    const logs = { 'M10.csv': failingLog(30), 'M2.csv': failingLog(20), 'M3.csv': vibrationOnly };
    await importTexts(server, id, logs, APPEND);
    const fields =
      'nodes { serial record { time evidence { line } } failure { code } } totalCount pageInfo { endCursor hasNextPage }';
    const { first } = await askDataset(server, id, `first: loggedMotors(first: 2) { ${fields} }`);
    expect(first).toMatchObject({ totalCount: 3, pageInfo: { hasNextPage: true } });
    expect(first.nodes).toEqual([
      { serial: 'M2', record: { time: 20, evidence: { line: 22 } }, failure: null },
      { serial: 'M3', record: null, failure: { code: 'missing_channel' } },
    ]);
    const { endCursor } = first.pageInfo;
    const { second } = await askDataset(server, id, `second: loggedMotors(after: "${endCursor}") { ${fields} }`);
    expect(second).toMatchObject({ nodes: [{ serial: 'M10' }], pageInfo: { hasNextPage: false } });
  });

  test('a motor’s headers are those that can be marked as a bad sensor', async () => {
    const log = csv('motor,hours,winding_temp_c,vibration_g', 'A,0,90,1', 'A,1,91,1', 'A,2,92,1', 'A,3,93,1');
    const id = await datasetWithFiles(server, 'Wired', { 'bench.csv': log });
    const { page } = await askDataset(server, id, 'page: loggedMotors { nodes { headers } }');
    expect(page.nodes).toEqual([{ headers: ['winding_temp_c', 'vibration_g'] }]);
  });

  test('a motor whose log ends early is suspect, on whichever page it is, until it is marked', async () => {
    const logs = { 'A.csv': failingLog(500), 'B.csv': windingLog(100, 101, 102), 'C.csv': windingLog(90, 91, 92, 93) };
    const id = await datasetWithFiles(server, 'Seized', logs);
    expect(await askDataset(server, id, 'suspectMotors')).toEqual({ suspectMotors: ['B', 'C'] });
    await server.mutate(markCall(id, 'motorSerial: "B", event: REMOVED'));
    expect(await askDataset(server, id, 'suspectMotors')).toEqual({ suspectMotors: ['C'] });
  });

  test('a motor that is marked as failed counts although its log lacks a channel, and the others still judge it', async () => {
    const shaken = (...readings) => csv('hours,vibration_g', ...readings.map((g, hour) => `${hour},${g}`));
    const logs = { 'A.csv': shaken(1, 1, 1, 1, 1), 'B.csv': shaken(1, 2, 9, 9, 9), 'C.csv': shaken(2, 1, 2, 1, 2) };
    const id = await datasetWithFiles(server, 'Unwired', logs);
    for (const mark of ['"A", event: FAILED', '"B", event: FAILED', '"C", event: REMOVED'])
      await server.mutate(markCall(id, `motorSerial: ${mark}`));
    async function outcomes(mode) {
      const conditions = '[{ type: TEMPERATURE, threshold: 180 }, { type: VIBRATION, threshold: 5 }]';
      const settings = `settings: { failureCriteria: { mode: ${mode}, conditions: ${conditions} } }`;
      const fields = 'record { status time } failure { code } warnings { code }';
      const { page } = await askDataset(server, id, `page: loggedMotors(${settings}) { nodes { ${fields} } }`);
      return page.nodes;
    }
    const failedAt = (time) => ({
      record: { status: 'FAILED', time },
      failure: null,
      warnings: [{ code: 'unjudged_time' }],
    });
    const unjudged = { record: null, failure: { code: 'missing_channel' }, warnings: [] };
    expect(await outcomes('OR')).toEqual([failedAt(4), failedAt(2), unjudged]);
    expect(await outcomes('AND')).toEqual([failedAt(4), failedAt(4), unjudged]);

    const marked = await datasetWithFiles(server, 'Unwired fit', { 'A.csv': logs['A.csv'], 'D.csv': failingLog(7) });
    await server.mutate(markCall(marked, 'motorSerial: "A", event: FAILED'));
    expect(await server.fit(marked, 'sample { failures } reproduction { matches }')).toEqual({
      sample: { failures: 2 },
      reproduction: { matches: true },
    });
  });

  test('a zoom has every sample of its range, where the whole log is thinned', async () => {
    const id = await datasetWithFiles(server, 'Zoomed', { 'Z.csv': failingLog(5000) });
    const query = (range) =>
      `{ design(name: "Zoomed") { motor(serial: "Z") { channelSeries(datasetId: "${id}" ${range}) { points { age max } } } } }`;
    const whole = await server.ask(query(''));
    expect(whole.motor.channelSeries[0].points.length).toBeLessThanOrEqual(400);
    const zoomed = await server.ask(query('from: 4998, until: 5000'));
    expect(zoomed.motor.channelSeries[0].points).toEqual([
      { age: 4998, max: 100 },
      { age: 4999, max: 100 },
      { age: 5000, max: 190 },
    ]);
    expect(await errorCode(server.post(query('from: 5, until: 5')))).toBe('invalid_value');
  });

  test("each design lists its own motors, and a motor's series keeps its spike", async () => {
    const id = await datasetWithFiles(server, 'Nested 1', { 'A.csv': windingLog(100, 187, 100) });
    await datasetWithFiles(server, 'Nested 2', { 'B.csv': windingLog(101, 102, 103) });
    const { nodes } = await server.ask(
      '{ designs(first: 5, search: "nested") { nodes { currentFit { id } motors(first: 5) { totalCount nodes { id serial } } } } }',
    );
    expect(nodes.map(({ motors }) => motors.nodes)).toMatchObject([[{ serial: 'A' }], [{ serial: 'B' }]]);
    const [motor] = nodes[0].motors.nodes;
    const series = `channelSeries(datasetId: "${id}") { points { max } chart }`;
    const { channelSeries } = await server.ask(`{ motor(id: "${motor.id}") { ${series} } }`);
    expect(channelSeries[0].points).toContainEqual({ max: 187 });
  });
});
