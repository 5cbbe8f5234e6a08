import { expect, test } from '@jest/globals';
import { onDatabases } from '../../testing/databases.ts';
import { APPEND, askDataset, datasetWithFiles, errorCode, importTexts } from '../../testing/requests.ts';
import { failingLog, windingLog } from '../../testing/samples.ts';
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
