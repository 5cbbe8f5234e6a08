import { expect, test } from '@jest/globals';
import { onDatabases } from '../../testing/databases.ts';
import { APPEND, fedDataset, REPLACE } from '../../testing/fed-dataset.ts';

const lives = (...hours) => `hours,status\n${hours.map((time) => `${time},failed\n`).join('')}`;
const named = (...hours) =>
  `motor,hours,status\n${hours.map((time, index) => `${index + 1},${time},failed\n`).join('')}`;
const log = (...degrees) =>
  `hours,winding_temp_c\n${degrees.map((value, hour) => `${100 * hour},${value}\n`).join('')}`;

onDatabases((stage) => {
  const dataset = (name) => fedDataset(stage.server, name);

  test('a corrected file is known under another spelling of its path', async () => {
    const { send, times } = await dataset('Paths');
    await send({ 't/Life.csv': lives(10, 20), 't/A.csv': log(100, 190) });
    const corrected = { 'home/t/life.csv': lives(11, 20), 'home/t/A.csv': log(101, 100, 190) };
    expect(await send(corrected)).toBe('import_name_taken');
    await send(corrected, REPLACE);
    expect(await times()).toEqual([11, 20, 200]);
  });

  test('logs that rotate lose no motor', async () => {
    const { send, times } = await dataset('Rotation');
    await send({ 'now.csv': log(100, 190) });
    await send({ 'C.csv': log(100, 190), 'now.csv': log(110, 120, 130) }, REPLACE);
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
    await send({ 'old/log.csv': log(100, 100) });
    expect(await send({ 'new/log.csv': log(100, 100, 190) })).toBe('import_shares_start');
    const other = log(120, 120, 120, 190);
    expect(await send({ 'old/log.csv': log(100, 100), 'log.csv': other }, APPEND)).toBe('import_motor_taken');
    await send({ 'old/log.csv': log(100, 100), 'new/log.csv': other }, APPEND);
    expect(await times()).toEqual([100, 300]);
  });

  test('a second word on how a motor ended is an overlap', async () => {
    const { send, times } = await dataset('Events');
    const events = (time) => `motor,event,time\nC,failed,${time}\n`;
    const asEvents = 'reading: { kind: EVENTS }';
    await send({ 'C.csv': log(100, 100, 100) });
    await send({ 'first.csv': events(60) }, asEvents);
    expect(await send({ 'second.csv': events(120) }, asEvents)).toBe('import_events_clash');
    await send({ 'second.csv': events(120) }, `${asEvents} ${REPLACE}`);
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
    const table = (...rows) => `hours,status,lot\n${rows.map((row) => `${row}\n`).join('')}`;
    const where = 'reading: { where: ["lot=A"] }';
    expect(await send({ 'b.csv': table('9,F,B') }, where)).toBe('no_rows_match');
    expect(await send({ 'a.csv': table('5,F,A'), 'b.csv': table('9,F,B') }, where)).toBe('ADDED no_rows_match');
    expect(await times()).toEqual([5]);
    await send({ 'a.csv': table('5,F,A', '6,F,A') }, where);
    const { changes } = await stage.server.fit(id, 'changes { recordsAdded recordsRemoved }', { shape: 2 });
    expect(changes).toEqual({ recordsAdded: 1, recordsRemoved: 0 });
  });
});
