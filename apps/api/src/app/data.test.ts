import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { motorlife } from '@motorlife/testbed';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { addRecords, errorCode, failed, onDatabases } from '../testing/databases.ts';

const printed = async (...args) => JSON.parse((await motorlife([...args, '--json']).ended).stdout);
const numbers = (result) => ({ ...result, provenance: null, warnings: result.warnings.map(({ code }) => code) });
const log = (...degrees) =>
  `hours,winding_temp_c\n${degrees.map((value, hour) => `${100 * hour},${value}\n`).join('')}`;
const SLOW = { monteCarlo: true, iterations: 10_000_000 };

onDatabases((stage) => {
  const push = (design, ...args) =>
    printed(
      'push',
      '--server',
      stage.server.url,
      '--token',
      stage.server.token,
      '--design',
      design,
      '--dataset',
      'Endurance',
      '--create',
      ...args,
    );
  const send = async (id, name, text, more) => {
    const job = await stage.server.import(id, [await stage.server.upload(name, text)], more);
    return job.failure?.code ?? job.files[0].outcome;
  };

  test.each([
    [
      'logs',
      ['--input', 'data/test_001.csv', '--hold', '60', '--monte-carlo', '--iterations', '200', '--target', 'b10=500'],
    ],
    ['Arrhenius', ['--input', 'examples/motor_insulation.csv', '--analysis', 'arrhenius', '--use-temperature', '130']],
  ])('push gives the numbers of the command line: %s', async (name, args) => {
    const [pushed, local] = await Promise.all([push(name, '--wait', ...args), printed('analyze', ...args)]);
    expect(numbers(pushed.result)).toEqual(numbers(local));
  });

  test('a folder that grows every night counts each motor once', async () => {
    const folder = join(stage.server.folder, 'bench');
    mkdirSync(folder);
    const put = (name, text) => writeFileSync(join(folder, name), text);
    put('모터1.csv', log(101, 120, 190));
    put('M2.csv', log(102, 120, 130));
    expect((await push('Nightly', '--input', folder)).files).toMatchObject({ added: 2 });
    put('M2.csv', log(102, 120, 130, 140, 195));
    put('M3.csv', log(103, 120, 130, 140, 150, 160));
    put('M4.csv', log());
    const events = join(stage.server.folder, 'events.csv');
    writeFileSync(events, 'motor,event,time\nM3,failed,450\n');
    const args = ['--input', folder, '--events', events];
    const { files, result } = await push('Nightly', '--wait', ...args);
    expect(files).toEqual({ added: 2, extended: 1, replaced: 0, unchanged: 1 });
    expect(result.sample).toEqual({ units: 3, failures: 3, suspensions: 0 });
    expect(result.b_lives).toEqual((await printed('analyze', ...args)).b_lives);
  });

  test('an overlap is refused unless the import says what it means', async () => {
    const id = await stage.server.dataset('Overlap');
    const table = 'motor,hours,status\nA,10,failed\nB,20,failed\n';
    expect(await send(id, 'a.csv', table)).toBe('ADDED');
    expect(await send(id, 'a.csv', `${table}C,30,failed\n`)).toBe('EXTENDED');
    expect(await send(id, 'old.csv', table)).toBe('UNCHANGED');
    expect(await send(id, 'old.csv', table, 'reading: { decimal: "comma" }')).toBe('UNCHANGED');
    const inDays = 'reading: { unit: ["hours=days"] }';
    expect(await send(id, 'old.csv', table, inDays)).toBe('import_read_otherwise');
    expect(await send(id, 'a.csv', 'hours,status\n5,failed\n')).toBe('import_name_taken');
    expect(await send(id, 'b.csv', 'motor,hours,status\nB,25,failed\n')).toBe('import_shares_motor');
    expect(await send(id, 'km.csv', 'km,status\n5,failed\n')).toBe('dataset_unit_differs');
    expect(await send(id, 'a.csv', 'days,status\n1,failed\n2,failed\n', 'overlap: REPLACE')).toBe('REPLACED');
    expect(await send(id, 'a.csv', 'hours,status\n5,failed\n', 'overlap: APPEND')).toBe('ADDED');
    const { dataset } = await stage.server.fit(
      id,
      'dataset { failureRecords(orderBy: LONGEST) { totalCount nodes { time } } }',
    );
    expect(dataset.failureRecords).toEqual({ totalCount: 3, nodes: [{ time: 48 }, { time: 24 }, { time: 5 }] });
  });

  test("a motor whose log begins like another's is not lost", async () => {
    const id = await stage.server.dataset('Alike');
    expect(await send(id, 'M1.csv', log(100, 100, 100))).toBe('ADDED');
    expect(await send(id, 'M2.csv', log(100, 100, 100, 190))).toBe('import_shares_start');
  });

  test('a last file too short to look like a log still gives its failure', async () => {
    const id = await stage.server.dataset('Short');
    const named = 'reading: { motor: "M1" }';
    await send(id, 'week1.csv', log(100, 110, 120, 130).replace('winding_temp_c', 'temperature_c'), named);
    await send(id, 'week2.csv', 'hours,temperature_c\n400,190\n', named);
    const { sample } = await stage.server.fit(id, 'sample { units failures }', { shape: 2 });
    expect(sample).toEqual({ units: 1, failures: 1 });
  });

  test('a large table keeps every record and its text, across pages', async () => {
    const { server } = stage;
    const id = await server.dataset('Large');
    const rows = Array.from({ length: 12_000 }, (_, index) => `${index + 0.1},failed,a\\N${index}\n`);
    expect(await send(id, 'large.csv', `hours,status,note\n${rows.join('')}`)).toBe('ADDED');
    const page = (after) =>
      server.ask(
        'query($id: ID!, $after: String) { dataset(id: $id) { failureRecords(first: 2, after: $after) { nodes { time attributes { value } } pageInfo { endCursor } } } }',
        { id, after },
      );
    const second = await page((await page(null)).failureRecords.pageInfo.endCursor);
    expect(second.failureRecords.nodes[0]).toEqual({ time: 2.1, attributes: [{ value: 'a\\N2' }] });
    expect((await server.fit(id, 'sample { units }')).sample.units).toBe(12_000);
  });

  test('entered records go in whole, once, and never for a motor that has one', async () => {
    const { server } = stage;
    const id = await server.dataset('Entered');
    const refusal = async (...args) => (await addRecords(server, id, ...args)).userErrors[0];
    const records = [{ time: 5, status: 'FAILED', motorSerial: 'A' }];
    expect(await refusal(failed(1, 0))).toEqual({ code: 'invalid_value', field: 'records.1.time' });
    expect(await Promise.all([refusal(records, 'k'), refusal(records, 'k')])).toEqual([undefined, undefined]);
    expect(await refusal(failed(6), 'k')).toMatchObject({ code: 'key_reused' });
    expect(await refusal(records)).toMatchObject({ code: 'motor_counted_already' });
    expect(await server.ask('query($id: ID!) { dataset(id: $id) { version } }', { id })).toEqual({ version: 1 });
  });

  test('a fit answers questions, exports its files, and says what changed', async () => {
    const { server } = stage;
    const id = await server.dataset('=팬', 'target: { percent: 10, life: 50, unit: "days" }');
    await send(id, 'fans.csv', readFileSync('examples/generator_fans.csv'));
    const fit = await server.fit(
      id,
      `id shape { estimate } bLife(percent: 5) { estimate lower upper } hazardRate(time: 9) { estimate } remainingLife(age: 0) { mean }
      mttf { estimate } target { life verdict } other: target(target: "b10=90000") { verdict } covariance { shapeVariance }
      chart(kind: PROBABILITY) records(first: 1) { totalCount nodes { evidence { line } } } exportFiles { name url }`,
    );
    const local = await printed('--input', 'examples/generator_fans.csv', '--b-life', '5');
    expect({ ...fit.bLife, percent: 5 }).toEqual(local.b_lives[1]);
    expect(fit.remainingLife.mean).toBeCloseTo(fit.mttf.estimate, 5);
    expect(fit).toMatchObject({
      target: { life: 1200, verdict: 'MET' },
      other: { verdict: 'MISSED' },
      records: { totalCount: 70, nodes: [{ evidence: { line: 2 } }] },
    });
    expect(fit.chart.$schema).toContain('vega-lite');
    for (const { url } of fit.exportFiles)
      expect((await (await server.request(url)).arrayBuffer()).byteLength).toBeGreaterThan(500);

    await addRecords(server, id, failed(700));
    const next = await server.fit(id, 'id changes { previousFitId recordsAdded settings { name } }', {
      confidenceLevel: 0.95,
    });
    expect(next.changes).toEqual({ previousFitId: fit.id, recordsAdded: 1, settings: [{ name: 'confidence_level' }] });
    const current = await (await server.request(`/fits.csv?current=true&design=${encodeURIComponent('=팬')}`)).text();
    expect(current.trim().split('\n').slice(1)).toEqual([expect.stringMatching(`^${next.id},[^,]+,'=팬,`)]);
    expect(await errorCode(server.request('/fits.csv?desing=x'))).toBe('invalid_value');
    const { warnings } = await server.ask(
      'query($ids: [ID!]!) { compareFits(ids: $ids) { warnings { code } chart(kind: LIVES) } }',
      { ids: [fit.id, next.id] },
    );
    expect(warnings).toEqual([{ code: 'baseline_settings_used' }, { code: 'fits_share_data' }]);
  });

  test("lists within lists keep their own items, and a motor's series its spike", async () => {
    const { server } = stage;
    const ids = [await server.dataset('Nested 1'), await server.dataset('Nested 2')];
    await send(ids[0], 'A.csv', log(100, 187, 100));
    await send(ids[1], 'B.csv', log(101, 102, 103));
    const { nodes } = await server.ask(
      '{ designs(first: 5, search: "nested") { nodes { currentFit { id } motors(first: 5) { totalCount nodes { id serial } } } } }',
    );
    expect(nodes.map(({ motors }) => motors.nodes.map(({ serial }) => serial))).toEqual([['A'], ['B']]);
    const series =
      'query($id: ID!, $in: ID!) { motor(id: $id) { channelSeries(datasetId: $in) { points { max } chart } } }';
    const { channelSeries } = await server.ask(series, { id: nodes[0].motors.nodes[0].id, in: ids[0] });
    expect(channelSeries[0].points).toContainEqual({ max: 187 });
  });

  test('a job reports progress by subscription, and stores nothing once cancelled', async () => {
    const { server } = stage;
    const id = await server.dataset('Cancelled');
    await addRecords(server, id, failed(16, 34, 53, 75, 93, 120));
    const { job } = await server.startAnalysis(id, SLOW);
    const connectionParams = { authorization: `Bearer ${server.token}` };
    const client = createClient({
      url: `${server.url.replace('http', 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams,
    });
    const seen = [];
    for await (const { data } of client.iterate({
      query: `subscription { jobProgress(id: "${job.id}") { status stage } }`,
    })) {
      seen.push(data.jobProgress.status);
      if (data.jobProgress.stage === 'SIMULATING')
        await server.ask('mutation($id: ID!) { jobCancel(id: $id) { job { id } } }', job);
    }
    expect(seen.slice(-2)).toEqual(['RUNNING', 'CANCELLED']);
    const costly = client.iterate({
      query: '{ designs(first: 1000) { nodes { motors(first: 1000) { nodes { id } } } } }',
    });
    await expect(costly.next()).rejects.toMatchObject([{ extensions: { code: 'query_too_costly' } }]);
    await client.dispose();
    expect((await server.fit(id, 'changes { previousFitId }')).changes).toBeNull();
  });

  test('a job that a kill cut short is run again, and gives one fit', async () => {
    const { server } = stage;
    const id = await server.dataset('Killed');
    await addRecords(server, id, failed(16, 34, 53, 75, 93, 120));
    const started = await server.startAnalysis(id, { ...SLOW, iterations: 300_000 });
    await server.finish(started, (status) => status !== 'QUEUED');
    await server.kill();
    await server.start();
    expect(await server.finish(started)).toMatchObject({ status: 'SUCCEEDED', progress: 1 });
    expect(await server.ask('query($id: ID!) { fits(filter: { datasetId: $id }) { totalCount } }', { id })).toEqual({
      totalCount: 1,
    });
  });
});
