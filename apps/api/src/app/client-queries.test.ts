import { expect, test } from '@jest/globals';
import { addRecords, errorCode, failed, failingLog, importTexts, mutate, onDatabases } from '../testing/databases.ts';

onDatabases((stage) => {
  const ofDataset = (id, fields) => stage.server.ask(`{ dataset(id: "${id}") { ${fields} } }`);

  test('logged motors come in pages, and one that cannot be judged hides no other', async () => {
    const id = await stage.server.dataset('Logged');
    const shaken = 'hours,vibration_g\n0,1\n1,1\n2,1\n3,1\n';
    await importTexts(
      stage.server,
      id,
      { 'M10.csv': failingLog(30), 'M2.csv': failingLog(20), 'M3.csv': shaken },
      'overlap: APPEND',
    );
    const fields =
      'nodes { serial record { time evidence { line } } failure { code } } totalCount pageInfo { endCursor hasNextPage }';
    const { loggedMotors: first } = await ofDataset(id, `loggedMotors(first: 2) { ${fields} }`);
    expect(first).toMatchObject({ totalCount: 3, pageInfo: { hasNextPage: true } });
    expect(first.nodes).toEqual([
      { serial: 'M2', record: { time: 20, evidence: { line: 22 } }, failure: null },
      { serial: 'M3', record: null, failure: { code: 'missing_channel' } },
    ]);
    const { loggedMotors: rest } = await ofDataset(
      id,
      `loggedMotors(after: "${first.pageInfo.endCursor}") { ${fields} }`,
    );
    expect(rest).toMatchObject({ nodes: [{ serial: 'M10' }], pageInfo: { hasNextPage: false } });
  });

  test('a zoom has every sample of its range, where the whole log is thinned', async () => {
    const id = await stage.server.dataset('Zoomed');
    await importTexts(stage.server, id, { 'Z.csv': failingLog(5000) });
    const query = (range) =>
      `{ design(name: "Zoomed") { motor(serial: "Z") { channelSeries(datasetId: "${id}" ${range}) { points { age max } } } } }`;
    const points = async (range) => (await stage.server.ask(query(range))).motor.channelSeries[0].points;
    expect((await points('')).length).toBeLessThanOrEqual(400);
    expect(await points('from: 4998, until: 5000')).toEqual([
      { age: 4998, max: 100 },
      { age: 4999, max: 100 },
      { age: 5000, max: 190 },
    ]);
    expect(await errorCode(stage.server.post(query('from: 5, until: 5')))).toBe('invalid_value');
  });

  test('age bins count each unit once, and follow the dataset', async () => {
    const id = await stage.server.dataset('Binned');
    const filled = async () =>
      (await ofDataset(id, 'ageBins { from until failures suspensions }')).ageBins.filter(
        (bin) => bin.failures + bin.suspensions > 0,
      );
    expect(await filled()).toEqual([]);
    await addRecords(stage.server, id, [...failed(0.01, 0.3, 0.31), { time: 6, status: 'SUSPENDED', count: 7 }]);
    expect(await filled()).toEqual([
      { from: 0, until: 0.1, failures: 1, suspensions: 0 },
      { from: 0.2, until: 0.3, failures: 1, suspensions: 0 },
      { from: 0.3, until: 0.4, failures: 1, suspensions: 0 },
      { from: 5.9, until: 6, failures: 0, suspensions: 7 },
    ]);
  });

  test('a preview names the motors as the import then does', async () => {
    const { server } = stage;
    const id = await server.dataset('Previewed');
    const names = ['bench1/log.csv', 'bench2/log.csv', 'empty.csv'];
    const ids = await Promise.all(
      [failingLog(11), failingLog(12), ''].map((text, index) => server.upload(names[index], text)),
    );
    const preview = (more = '') =>
      server.ask(
        `{ importPreview(datasetId: "${id}", fileIds: ${JSON.stringify(ids)} ${more}) { motorSerials failure { code } } }`,
      );
    const [first, second, third] = await preview();
    expect(third.failure).not.toBeNull();
    expect((await preview('reading: { motorPattern: "(bench1)" }')).slice(0, 2)).toEqual([
      { motorSerials: ['bench1'], failure: null },
      { motorSerials: [], failure: { code: 'pattern_misses' } },
    ]);
    const events = await server.upload('events.csv', 'motor,event,time\nM1,failed,\n');
    expect(
      await server.ask(
        `{ importPreview(fileIds: ["${events}"], reading: { kind: EVENTS }) { motorSerials preview { kind } } }`,
      ),
    ).toEqual([{ motorSerials: ['M1'], preview: { kind: 'EVENTS' } }]);
    await server.import(id, ids.slice(0, 2));
    expect(
      (await ofDataset(id, 'imports { nodes { motorSerials } }')).imports.nodes.map((one) => one.motorSerials),
    ).toEqual([first.motorSerials, second.motorSerials]);
  });

  test("a design's verdict follows its target, in the fit's unit, and a config file is the fit's settings", async () => {
    const { server } = stage;
    const id = await server.dataset('Judged', 'target: { percent: 10, life: 100, unit: "h" }');
    await addRecords(server, id, failed(900, 1000, 1100, 1200));
    const fit = await server.fit(id, 'settings design { id }', { confidenceLevel: 0.95 });
    expect((await ofDataset(id, 'configFile(settings: { confidenceLevel: 0.95 })')).configFile).toEqual(fit.settings);
    async function judged(life, unit) {
      const change = `change: { target: { percent: 10, life: ${life}, unit: "${unit}" } }`;
      const { design } = await mutate(
        server,
        `designUpdate(id: "${fit.design.id}", ${change})`,
        'design { targetResult { life verdict } currentFit { designTargetResult { life verdict } } }',
      );
      expect(design.currentFit.designTargetResult).toEqual(design.targetResult);
      return design.targetResult;
    }
    expect(await judged(100, 'h')).toEqual({ life: 100, verdict: 'MET' });
    expect(await judged(100, 'days')).toEqual({ life: 2400, verdict: 'MISSED' });
    expect(await judged(100, 'km')).toBeNull();
  });
});
