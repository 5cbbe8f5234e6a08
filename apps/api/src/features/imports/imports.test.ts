import { expect, test } from '@jest/globals';
import { createToken, createUser } from '../../testing/accounts.ts';
import { onDatabases } from '../../testing/databases.ts';
import { fedDataset } from '../../testing/fed-dataset.ts';
import { APPEND, AS_EVENTS, listOf, REPLACE } from '../../testing/requests.ts';
import { csv, failingLog, windingLog } from '../../testing/samples.ts';

const lives = (...hours) => csv('hours,status', ...hours.map((time) => `${time},failed`));
const named = (...hours) => csv('motor,hours,status', ...hours.map((time, index) => `${index + 1},${time},failed`));

onDatabases(({ server }) => {
  const dataset = (name) => fedDataset(server, name);

  test('an overlap is refused unless the import says what it means', async () => {
    const { id, job } = await dataset('Overlap');
    async function outcomeOf(name, text, extraArguments) {
      const { failure, files } = await job({ [name]: text }, extraArguments);
      return failure?.code ?? files[0].outcome;
    }
    const table = 'motor,hours,status\nA,10,failed\nB,20,failed\n';
    expect(await outcomeOf('a.csv', table)).toBe('ADDED');
    expect(await outcomeOf('a.csv', `${table}C,30,failed\n`)).toBe('EXTENDED');
    expect(await outcomeOf('old.csv', table)).toBe('UNCHANGED');
    expect(await outcomeOf('old.csv', table, 'reading: { decimal: "comma" }')).toBe('UNCHANGED');
    expect(await outcomeOf('old.csv', table, 'reading: { unit: ["hours=days"] }')).toBe('import_read_otherwise');
    expect(await outcomeOf('a.csv', lives(5))).toBe('import_name_taken');
    expect(await outcomeOf('b.csv', 'motor,hours,status\nB,25,failed\n')).toBe('import_shares_motor');
    expect(await outcomeOf('km.csv', 'km,status\n5,failed\n')).toBe('dataset_unit_differs');
    expect(await outcomeOf('a.csv', 'days,status\n1,failed\n2,failed\n', REPLACE)).toBe('REPLACED');
    expect(await outcomeOf('a.csv', lives(5), APPEND)).toBe('ADDED');
    const fit = await server.fit(id, 'dataset { failureRecords(orderBy: LONGEST) { totalCount nodes { time } } }');
    expect(fit.dataset.failureRecords).toEqual({ totalCount: 3, nodes: [{ time: 48 }, { time: 24 }, { time: 5 }] });
  });

  test("a motor whose log begins like another's is not lost", async () => {
    const { send } = await dataset('Alike');
    expect(await send({ 'M1.csv': windingLog(100, 100, 100) })).toMatch(/^ADDED/);
    expect(await send({ 'M2.csv': windingLog(100, 100, 100, 190) })).toBe('import_shares_start');
  });

  test('a last file too short to look like a log still gives its failure', async () => {
    const { id, send } = await dataset('Short');
    const ofOneMotor = 'reading: { motor: "M1" }';
    await send({ 'week1.csv': windingLog(100, 110, 120, 130).replace('winding_temp_c', 'temperature_c') }, ofOneMotor);
    await send({ 'week2.csv': 'hours,temperature_c\n400,190\n' }, ofOneMotor);
    const { sample } = await server.fit(id, 'sample { units failures }', { shape: 2 });
    expect(sample).toEqual({ units: 1, failures: 1 });
  });

  test('a corrected file is known under another spelling of its path', async () => {
    const { send, times } = await dataset('Paths');
    await send({ 't/Life.csv': lives(10, 20), 't/A.csv': windingLog(100, 190) });
    const corrected = { 'home/t/life.csv': lives(11, 20), 'home/t/A.csv': windingLog(101, 100, 190) };
    expect(await send(corrected)).toBe('import_name_taken');
    await send(corrected, REPLACE);
    expect(await times()).toEqual([11, 20, 200]);
  });

  test('logs that rotate lose no motor', async () => {
    const { send, times } = await dataset('Rotation');
    await send({ 'now.csv': windingLog(100, 190) });
    await send({ 'C.csv': windingLog(100, 190), 'now.csv': windingLog(110, 120, 130) }, REPLACE);
    expect(await times()).toEqual([100, 200]);
  });

  test('the files of one import never replace each other', async () => {
    const { send, times } = await dataset('Lots');
    const lots = { 'a.csv': named(10, 20), 'b.csv': named(30, 40) };
    expect(await send(lots, REPLACE)).toBe('import_files_clash');
    await send(lots, APPEND);
    for (const first of [10, 11]) {
      await send({ 'a.csv': named(first, 20), 'b.csv': named(30, 40) }, REPLACE);
      expect(await times()).toEqual([first, 20, 30, 40]);
    }
  });

  test('APPEND keeps a lot that begins like another, but not a correction, and REPLACE does not guess', async () => {
    const { send, times } = await dataset('Appended');
    await send({ 'a.csv': lives(10), 'b.csv': lives(10, 20), 'c.csv': named(30) }, APPEND);
    expect(await send({ 'c.csv': named(31) }, APPEND)).toBe('import_corrects');
    await send({ 'a.csv': lives(40) }, APPEND);
    expect(await send({ 'a.csv': lives(41) }, REPLACE)).toBe('import_name_repeated');
    expect(await times()).toEqual([10, 10, 20, 30, 40]);
  });

  test('logs of one name in several folders are several motors', async () => {
    const { send, times } = await dataset('Folders');
    await send({ 'old/log.csv': windingLog(100, 100) });
    expect(await send({ 'new/log.csv': windingLog(100, 100, 190) })).toBe('import_shares_start');
    const other = windingLog(120, 120, 120, 190);
    expect(await send({ 'old/log.csv': windingLog(100, 100), 'log.csv': other }, APPEND)).toBe('import_motor_taken');
    await send({ 'old/log.csv': windingLog(100, 100), 'new/log.csv': other }, APPEND);
    expect(await times()).toEqual([100, 300]);
  });

  test('a second word on how a motor ended is an overlap', async () => {
    const { send, times } = await dataset('Events');
    const events = (time) => `motor,event,time\nC,failed,${time}\n`;

    await send({ 'C.csv': windingLog(100, 100, 100) });
    await send({ 'first.csv': events(60) }, AS_EVENTS);
    expect(await send({ 'second.csv': events(120) }, AS_EVENTS)).toBe('import_events_clash');
    await send({ 'second.csv': events(120) }, `${AS_EVENTS} ${REPLACE}`);
    expect(await times()).toEqual([120]);
  });

  test('a removed file stays out, even when it has grown, and a shortened one is told of', async () => {
    const { send, times, remove } = await dataset('Removed');
    await send({ 'a.csv': lives(10), 'b.csv': lives(20, 30) });
    await remove('a.csv');
    expect(await send({ 'a.csv': lives(10, 15), 'b.csv': lives(20) })).toBe(
      'UNCHANGED UNCHANGED import_was_removed import_shorter',
    );
    expect(await times()).toEqual([20, 30]);
  });

  test("a table that names no unit is in the dataset's, and says so", async () => {
    const { send, times } = await dataset('Days');
    await send({ 'a.csv': 'days,status\n5,failed\n' });
    expect(await send({ 'b.csv': 'time,status\n7,failed\n', 'c.csv': lives(48) })).toBe(
      'ADDED ADDED import_unit_assumed',
    );
    expect(await times()).toEqual([2, 5, 7]);
  });

  test('where needs to match in some file, and a grown table adds only its new rows', async () => {
    const { id, send, times } = await dataset('Where');
    const table = (...rows) => csv('hours,status,lot', ...rows);
    const where = 'reading: { where: ["lot=A"] }';
    expect(await send({ 'b.csv': table('9,F,B') }, where)).toBe('no_rows_match');
    expect(await send({ 'a.csv': table('5,F,A'), 'b.csv': table('9,F,B') }, where)).toBe('ADDED no_rows_match');
    expect(await times()).toEqual([5]);
    await send({ 'a.csv': table('5,F,A', '6,F,A') }, where);
    const { changes } = await server.fit(id, 'changes { recordsAdded recordsRemoved }', { shape: 2 });
    expect(changes).toEqual({ recordsAdded: 1, recordsRemoved: 0 });
  });

  test('a preview names the motors as the import then does', async () => {
    const id = await server.dataset('Previewed');
    const logs = [
      await server.upload('bench1/log.csv', failingLog(11)),
      await server.upload('bench2/log.csv', failingLog(12)),
    ];
    const fileIds = JSON.stringify([...logs, await server.upload('empty.csv', '')]);
    const preview = (reading = '') =>
      server.ask(
        `{ importPreview(datasetId: "${id}", fileIds: ${fileIds} ${reading}) { motorSerials failure { code } } }`,
      );
    const [first, second, empty] = await preview();
    expect(empty.failure).not.toBeNull();
    const byPattern = await preview('reading: { motorPattern: "(bench1)" }');
    expect(byPattern.slice(0, 2)).toEqual([
      { motorSerials: ['bench1'], failure: null },
      { motorSerials: [], failure: { code: 'pattern_misses' } },
    ]);
    await server.import(id, logs);
    expect(await listOf(server, id, 'imports', 'motorSerials')).toEqual([
      { motorSerials: first.motorSerials },
      { motorSerials: second.motorSerials },
    ]);
  });

  async function previewIn(datasetId, text, reading = '') {
    const fileId = await server.upload('next.csv', text);
    const fields = 'failure { code } preview { columns { unit } doubts { code } }';
    const query = `{ importPreview(datasetId: "${datasetId}", fileIds: ["${fileId}"] ${reading}) { ${fields} } }`;
    return (await server.ask(query))[0];
  }

  test('a preview says what the import would assume, and reads in the dataset’s unit', async () => {
    const id = await server.dataset('Driven');
    await server.import(id, [await server.upload('km.csv', 'km,status\n500,failed\n')]);
    expect((await previewIn(id, 'life\n410\n620\n730\n')).preview).toEqual({
      columns: [{ unit: 'km' }],
      doubts: [{ code: 'all_failed_assumed' }, { code: 'import_unit_assumed' }],
    });
    expect((await previewIn(id, 'hours,status\n5,failed\n')).failure).toEqual({ code: 'dataset_unit_differs' });
    expect((await previewIn(id, failingLog(11))).failure).toEqual({ code: 'dataset_unit_differs' });

    const files = [await server.upload('h.csv', lives(5)), await server.upload('km.csv', 'km,status\n5,failed\n')];
    const ofNewDataset = await server.ask(`{ importPreview(fileIds: ${JSON.stringify(files)}) { failure { code } } }`);
    expect(ofNewDataset).toEqual([{ failure: null }, { failure: { code: 'dataset_unit_differs' } }]);
  });

  test('neither a preview nor an import takes the events of logged motors for a life table, unless told to', async () => {
    const { id, send } = await dataset('Watched');
    const events = (motor) => `motor,event,hours\n${motor},failed,8\n`;
    expect(await send({ 'M1.csv': failingLog(11), 'lab.csv': events('M1') }, APPEND)).toBe('import_like_events');
    await send({ 'M1.csv': failingLog(11) });
    expect(await send({ 'lab.csv': events('M1') }, REPLACE)).toBe('import_like_events');
    expect((await previewIn(id, events('m1'))).failure).toEqual({ code: 'import_like_events' });
    expect((await previewIn(id, events('m1'), 'reading: { kind: LIFE }')).failure).toBeNull();
    expect((await previewIn(id, events('M2'))).failure).toBeNull();
  });

  test('a preview reads a file in the way that it is told', async () => {
    const table = await server.upload('t.csv', 'a,status\n5,failed\n9,failed\n');
    const reading = 'reading: { column: ["time=a"], unit: ["a=km"] }';
    const fields = 'columns { role unit } rows { cells } doubts { message }';
    const { columns } = await server.ask(`{ filePreview(fileId: "${table}", ${reading}) { ${fields} } }`);
    expect(columns[0]).toEqual({ role: 'time', unit: 'km' });

    const events = await server.upload('events.csv', 'motor,event,time\nM1,failed,\n');
    const query = `{ importPreview(fileIds: ["${events}"], ${AS_EVENTS}) { motorSerials preview { kind } } }`;
    expect(await server.ask(query)).toEqual([{ motorSerials: ['M1'], preview: { kind: 'EVENTS' } }]);
  });

  test("one user's endless previews keep no other waiting, and stop when their client leaves", async () => {
    const fileId = await server.upload(`${'a'.repeat(60)}.csv`, 'time [h],winding [C]\n0,120\n1,121\n2,122\n3,121\n');
    const preview = (pattern, options) => {
      const reading = `reading: { kind: LOG, motorPattern: "${pattern}" }`;
      return server.ask(`{ importPreview(fileIds: ["${fileId}"], ${reading}) { motorSerials } }`, {}, options);
    };
    const { secret } = await createToken(server, await createUser(server, 'colleague', 'ENGINEER'));
    const client = new AbortController();
    // This pattern tries every way of splitting the name.
    const endless = Promise.allSettled([1, 2, 3].map(() => preview('^(a+)+$', { signal: client.signal })));
    expect(await preview('(a)', { token: secret })).toEqual([{ motorSerials: ['a'] }]);

    client.abort();
    expect((await endless).map(({ reason }) => reason.name)).toEqual(Array(3).fill('AbortError'));
    expect(await preview('(a)')).toEqual([{ motorSerials: ['a'] }]);
  }, 60_000);
});
