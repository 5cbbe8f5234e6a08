import { expect, test } from '@jest/globals';
import { onDatabases } from '../../testing/databases.ts';
import { fedDataset } from '../../testing/fed-dataset.ts';
import { APPEND, attachFile, recordsOf, REPLACE, verification } from '../../testing/requests.ts';
import { csv } from '../../testing/samples.ts';

// All data here are simulated.
const table = (...rows) => csv('serial,hours,status', ...rows);
const ROWS = ['G1,16,failed', 'G2,340,failed', 'G3,530,failed', 'G4,750,suspended'];

onDatabases(({ server }) => {
  /** G1 is corrected twice, G2 has a photo, and G3 is excluded. */
  async function workedOn(name) {
    const dataset = await fedDataset(server, name);
    await dataset.send({ 'w1/gears.csv': table(...ROWS) });
    const [first, second, third] = await Promise.all(['G1', 'G2', 'G3'].map(dataset.recordOf));
    await server.mutate(`failureRecordCorrect(id: "${first}", change: { time: 106 }, reason: "A digit")`);
    await server.mutate(`failureRecordCorrect(id: "${first}", change: { time: 160 }, reason: "Its place")`);
    await attachFile(server, second, 'teardown.jpg', 'a photo');
    await server.mutate(`failureRecordExclude(id: "${third}", reason: "Rig fault")`);
    return dataset;
  }

  async function expectAllKept({ id }) {
    const fields = 'motorSerial attachments { name } revisions { time reason auditEntry { action } }';
    const records = await recordsOf(server, id, fields);
    const recordOf = (serial) => records.find(({ motorSerial }) => motorSerial === serial);
    expect(recordOf('G1').revisions.slice(1)).toEqual([
      { time: 106, reason: 'A digit', auditEntry: { action: 'failure_record.correct' } },
      { time: 160, reason: 'Its place', auditEntry: { action: 'failure_record.correct' } },
    ]);
    const attached = records.filter(({ attachments }) => attachments.length > 0);
    expect(attached).toMatchObject([{ motorSerial: 'G2', attachments: [{ name: 'teardown.jpg' }] }]);
    expect(recordOf('G3')).toBeUndefined();
    const traced = 'trace { amendments { nodes { reason } } } reproduction { matches }';
    const { trace, reproduction } = await server.fit(id, traced, { shape: 2 });
    expect(trace.amendments.nodes.flatMap(({ reason }) => reason ?? [])).toEqual(
      expect.arrayContaining(['A digit', 'Its place', 'Rig fault']),
    );
    expect(reproduction.matches).toBe(true);
  }

  test('history and attachments follow rows through growth in another format, and through REPLACE in another order', async () => {
    const dataset = await workedOn('Kept');
    const grown = table(...ROWS, 'G5,910,failed').replaceAll(',', ';');
    expect(await dataset.send({ 'w2/gears.csv': grown })).toMatch(/^EXTENDED/);
    await expectAllKept(dataset);
    const resorted = ['G5,910,failed', 'G4,980,failed', 'G3,530,failed', 'G2,345,failed', 'G1,16,failed'];
    expect(await dataset.send({ 'w3/gears.csv': table(...resorted) }, REPLACE)).toBe('REPLACED import_replaced');
    await expectAllKept(dataset);
    await dataset.send({ 'w3/gears.csv': table(...resorted, 'G6,1200,failed') });
    await expectAllKept(dataset);
    expect(await dataset.times()).toEqual([160, 345, 910, 980, 1200]);
  });

  test('a file that has taken the correction over is no conflict, and a removed one comes back with its own', async () => {
    const dataset = await workedOn('Mended');
    const mended = { 'w1/gears.csv': table('G1,160,failed', ...ROWS.slice(1)) };
    expect(await dataset.send(mended, REPLACE)).toBe('REPLACED import_replaced');
    await dataset.remove('w1/gears.csv');
    expect(await dataset.send(mended, APPEND)).toBe('ADDED');
    expect(await dataset.times()).toEqual([160, 340, 750]);
  });

  test('REPLACE names all that it would drop before it drops anything', async () => {
    const dataset = await workedOn('Refused');
    await dataset.send({ 'other.csv': table('H1,21,failed') });
    await server.mutate(`failureRecordExclude(id: "${await dataset.recordOf('H1')}", reason: "Prototype")`);
    const files = { 'w1/gears.csv': table('G1,17,failed', ...ROWS.slice(2)), 'other.csv': table('H1,22,failed') };
    const { failure, warnings } = await dataset.job(files, REPLACE);
    expect([failure, ...warnings]).toMatchObject([
      { code: 'correction_not_carried', params: { lines: [2, 3], count: 1, attachments: 1 } },
      { code: 'correction_not_carried', params: { file: 'other.csv', lines: [2] } },
    ]);
    await expectAllKept(dataset);
    expect(await dataset.send(files, `${REPLACE} dropCorrections: true`)).toContain('corrections_dropped');
    expect(await dataset.times()).toEqual([17, 22, 750]);
    expect(await verification(server)).toMatchObject({ intact: true, problems: [] });
  });
});
