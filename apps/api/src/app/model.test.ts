import { expect, test } from '@jest/globals';
import { addRecords, failed, onDatabases } from '../testing/databases.ts';

const log = (...degrees) =>
  `hours,winding_temp_c\n${degrees.map((value, hour) => `${100 * hour},${value}\n`).join('')}`;

onDatabases((stage) => {
  const refusalOf = async (call, options) =>
    (await stage.server.ask(`mutation { ${call} { userErrors { code } } }`, {}, options)).userErrors[0]?.code;
  const designId = async (name) => (await stage.server.ask(`{ design(name: "${name}") { id } }`)).id;

  test("a design's defaults apply, but its target never to another unit", async () => {
    const { server } = stage;
    const id = await server.dataset(
      'Defaults',
      'defaultCriteria: { type: TEMPERATURE, threshold: 150 }, target: { percent: 10, life: 9, unit: "km" }',
    );
    await server.import(id, [await server.upload('A.csv', log(100, 120, 160, 190))]);
    const fields = 'target { life } records { nodes { time } }';
    expect(await server.fit(id, fields, { shape: 2 })).toEqual({ target: null, records: { nodes: [{ time: 200 }] } });
    expect(await server.fit(id, fields, { shape: 2, threshold: 180, equivalent: 'km=3' })).toEqual({
      target: { life: 3 },
      records: { nodes: [{ time: 300 }] },
    });
  });

  test('events and the conditions of runs reach the fit, and a removed log leaves it', async () => {
    const { server } = stage;
    const id = await server.dataset('Runs');
    await server.import(id, [
      await server.upload('A.csv', log(100, 120, 190)),
      await server.upload('B.csv', log(101, 120, 130)),
    ]);
    const { testRuns, imports } = await server.ask(
      `{ dataset(id: "${id}") { testRuns { nodes { id logs { totalCount } } } imports { nodes { id } } } }`,
    );
    const event = (motor) =>
      refusalOf(
        `motorEventAdd(datasetId: "${id}", input: { motorSerial: "${motor}", event: FAILED, time: 150 }, reason: "Seized")`,
      );
    expect([await event('C'), await event('B')]).toEqual(['motor_has_no_log', undefined]);
    await refusalOf(`testRunUpdate(id: "${testRuns.nodes[0].id}", change: { temperature: 170 })`);
    const records = async () =>
      (await server.fit(id, 'records { nodes { time status temperature } }', { shape: 2 })).records.nodes;
    const seized = { time: 150, status: 'FAILED', temperature: null };
    expect(await records()).toEqual([{ time: 200, status: 'FAILED', temperature: 170 }, seized]);
    await refusalOf(`importRemove(id: "${imports.nodes[0].id}", reason: "Another design")`);
    expect(await records()).toEqual([seized]);
  });

  test('each kind of fit has its own history, and designs compare by their whole-motor fits', async () => {
    const { server } = stage;
    const [old, next] = [await server.dataset('Old'), await server.dataset('New')];
    await addRecords(
      server,
      old,
      failed(16, 34, 53, 75, 93, 120).map((record, index) => ({ ...record, mode: index % 2 ? '베어링' : 'winding' })),
    );
    await addRecords(server, next, failed(1500, 2250, 2900, 3300));
    const whole = await server.fit(old, 'id');
    await server.fit(next, 'id');
    const modes = await server.fit(
      old,
      'shape { estimate } modes { label shape { estimate } } bLife(percent: 5) { estimate }',
      { analysis: 'MODES' },
    );
    const one = await server.fit(old, 'id shape { estimate }', { mode: '베어링' });
    expect(modes).toMatchObject({ shape: null, modes: [{ label: 'winding' }, { label: '베어링', shape: one.shape }] });
    expect(
      await server.ask('{ design(name: "Old") { currentFit { id } one: currentFit(mode: "베어링") { id } } }'),
    ).toEqual({ currentFit: whole, one: { id: one.id } });
    const ids = [await designId('Old'), await designId('New')];
    const { pairs } = await server.ask(
      'query($ids: [ID!]!) { compareDesigns(ids: $ids) { pairs { second verdict } } }',
      { ids },
    );
    expect(pairs).toEqual([{ second: 'New', verdict: 'LONGER' }]);
  });

  test('predecessors form no loop, and an archived design takes no writes', async () => {
    const id = await stage.server.dataset('First');
    const first = await designId('First');
    await stage.server.dataset('Second', `predecessorId: "${first}"`);
    expect(
      await refusalOf(`designUpdate(id: "${first}", change: { predecessorId: "${await designId('Second')}" })`),
    ).toBe('predecessor_loop');
    await refusalOf(`designArchive(id: "${first}")`);
    expect((await addRecords(stage.server, id, failed(1))).userErrors[0].code).toBe('archived');
    await refusalOf(`designUnarchive(id: "${first}")`);
    expect((await addRecords(stage.server, id, failed(1))).userErrors).toEqual([]);
  });

  test('a preview takes overrides, a test is planned, and refusals speak Korean', async () => {
    const { server } = stage;
    const file = await server.upload('t.csv', 'a,status\n5,failed\n9,failed\n');
    const { columns } = await server.ask(
      `{ filePreview(fileId: "${file}", reading: { column: ["time=a"], unit: ["a=km"] }) { columns { role unit } rows { cells } doubts { message } } }`,
    );
    expect(columns[0]).toEqual({ role: 'time', unit: 'km' });
    const { testTime } = await server.ask(
      '{ testPlan(input: { target: "b10=5000", shape: 2, units: 6 }) { testTime otherShapes { confidenceLevel } } }',
    );
    expect(testTime).toBeCloseTo(5000 * Math.sqrt(Math.log(0.1) / (6 * Math.log(0.9))), 3);
    const { userErrors } = await server.ask(
      'mutation { designCreate(input: { name: " " }) { userErrors { message } } }',
      {},
      { headers: { 'accept-language': 'ko-KR,en;q=0.5' } },
    );
    expect(userErrors[0].message).toMatch(/[가-힣]/);
  });
});
