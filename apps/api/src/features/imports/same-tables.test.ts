import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { onDatabases } from '../../testing/databases.ts';
import { fedDataset } from '../../testing/fed-dataset.ts';
import { addRecords, APPEND, REPLACE } from '../../testing/requests.ts';
import { csv } from '../../testing/samples.ts';

// All data here are simulated.
const ROWS = ['412.5,failed', '873,failed', '1290.25,failed', '1544,failed', '2000,suspended'];
const TIMES = [412.5, 873, 1290.25, 1544, 2000];
const TABLE = csv('hours,status', ...ROWS);
const named = (...rows) => csv('serial,hours,status', ...rows);

onDatabases(({ server }) => {
  const dataset = (name) => fedDataset(server, name);

  test('the same rows count once, however they are saved', async () => {
    const { send, times } = await dataset('Saved again');
    await send({ 'pumps.csv': TABLE });
    const copies = {
      'pumps.csv.gz': gzipSync(TABLE),
      'Kopie von pumps.csv': TABLE.replaceAll(',', ';').replaceAll('.', ',').replaceAll('\n', '\r\n'),
      '수명.txt': Buffer.from(
        `\ufeff${TABLE.replace('hours,status', '운전시간(h),상태').replaceAll(',', '\t')}`,
        'utf16le',
      ),
      'sorted.csv': csv('status,hours', ...ROWS.map((row) => row.split(',').reverse().join()).reverse()),
      'minutes.csv': csv('minutes,status', ...ROWS.map((row) => row.replace(/^[\d.]+/, (hours) => 60 * hours))),
    };
    for (const [name, text] of Object.entries(copies))
      expect([name, await send({ [name]: text })]).toEqual([name, expect.stringMatching(/^UNCHANGED/)]);
    expect(await times()).toEqual(TIMES);
  });

  test('a table that grew in another folder and format supersedes its start, also within one import', async () => {
    const { send, times } = await dataset('Grown');
    await send({ 'kw07/pumps.csv': TABLE });
    const grown = (...more) => csv('hours,status', ...ROWS, ...more).replaceAll(',', ';');
    expect(await send({ 'kw08/pumps.csv': grown('2210,failed') })).toMatch(/^EXTENDED/);
    const archive = {
      'kw07/pumps.csv': TABLE,
      'kw09/pumps.csv': grown('2210,failed', '2300,failed'),
      'kw10/pumps.csv': grown('2210,failed', '2300,failed', '2450,failed'),
    };
    await send(archive);
    expect(await send(archive)).toMatch(/^UNCHANGED UNCHANGED UNCHANGED/);
    expect(await times()).toEqual([...TIMES, 2210, 2300, 2450]);
  });

  test('a table that shares only rows, or only a name, stops and asks', async () => {
    const { send, times } = await dataset('Shared');
    await send({ 'may/lot.csv': TABLE });
    const updated = TABLE.replace('2000,suspended', '2480,failed');
    expect(await send({ 'report.csv': updated })).toBe('import_shares_rows');
    expect(await send({ 'june/lot.csv': csv('hours,status', '77,failed') })).toBe('import_name_shared');
    expect(await send({ 'report.csv': updated }, REPLACE)).toBe('REPLACED import_replaced');
    expect(await times()).toEqual([412.5, 873, 1290.25, 1544, 2480]);
  });

  test('two lots that both ran to the planned end are not taken for one, unasked', async () => {
    const { send, times } = await dataset('Planned');
    const lot = csv('hours,status', '1000,suspended', '1000,suspended');
    await send({ 'first.csv': lot });
    expect(await send({ 'second.csv': lot })).toBe('import_shares_rows');
    expect(await send({ 'second.csv': lot }, APPEND)).toBe('ADDED');
    expect(await send({ 'first.csv': lot, 'second.csv': lot })).toBe('UNCHANGED UNCHANGED');
    expect(await times()).toHaveLength(4);
  });

  test('two pastes of one name never lose one of them', async () => {
    const { send, times } = await dataset('Pastes');
    const pastes = [
      ['pasted.tsv', csv('hours\tstatus', '31\tfailed')],
      ['pasted.tsv', csv('hours\tstatus', '47\tfailed')],
    ];
    expect(await send(pastes)).toBe('import_name_twice');
    expect(await send(pastes, REPLACE)).toBe('import_name_twice');
    expect(await send(pastes, APPEND)).toBe('ADDED ADDED');
    expect(await times()).toEqual([31, 47]);
  });

  test('a serial is one motor in any spelling, within a table and across them', async () => {
    const { id, send, times } = await dataset('Serials');
    expect(await send({ 'a.csv': named('P7,10,failed', 'P8,20,failed', 'p7,30,failed') })).toBe(
      'import_serial_repeated',
    );
    await send({ 'a.csv': named('P7,10,failed', 'Ü-8,20,failed') });
    for (const serial of ['p7', 'Ｐ７', 'ü-8'])
      expect([serial, await send({ 'b.csv': named(`${serial},35,failed`) })]).toEqual([serial, 'import_shares_motor']);
    await addRecords(server, id, [{ motorSerial: 'P9', time: 40, status: 'FAILED' }]);
    expect(await send({ 'b.csv': named('p9,45,failed') })).toBe('import_motor_entered');
    expect(await times()).toEqual([10, 20, 40]);
  });

  test('an excluded row would not count twice, so it stops nothing as its table grows', async () => {
    const { send, lives, recordOf } = await dataset('Excluded');
    const rows = ['K1,110,failed', 'K2,15,suspended'];
    await send({ 'a.csv': named(...rows) });
    await server.mutate(`failureRecordExclude(id: "${await recordOf('K2')}", reason: "It went on in rig 2")`);
    expect(await send({ 'rig2.csv': named('K2,260,failed') })).toBe('ADDED');
    expect(await send({ 'a.csv': named(...rows, 'K3,320,failed') })).toBe('EXTENDED');
    expect(await send({ 'a.csv': named('K1,111,failed', rows[1], 'K3,320,failed') }, REPLACE)).toMatch(/^REPLACED/);
    expect(await lives()).toEqual(['K1 111 F', 'K2 260 F', 'K3 320 F']);
  });

  test('a last line that was cut does not keep the finished table out', async () => {
    const { send, times } = await dataset('Cut');
    const whole = csv('status,hours', 'failed,1410', 'failed,2230', 'failed,3350', 'failed,4470');
    expect(await send({ 'a.csv': whole.slice(0, -3) })).toBe('ADDED cut_line');
    expect(await send({ 'a.csv.gz': gzipSync(whole) })).toMatch(/^EXTENDED/);
    expect(await times()).toEqual([1410, 2230, 3350, 4470]);
  });

  test('rows that failed at age 0 are added, taken back and known again like any others', async () => {
    const { id, send } = await dataset('Dead on arrival');
    const deadUnits = async () => {
      const { result } = await server.fit(id, 'result', { shape: 2 });
      return result.warnings.filter(({ code }) => code === 'dead_on_arrival').length;
    };
    const lives = ['A1,812,failed', 'A2,1420,failed', 'A3,2000,suspended'];
    await send({ 'lot.csv': named(...lives) });
    expect(await send({ 'lot.csv': named(...lives, 'Z1,0,failed', 'Z2,0,failed') })).toMatch(/^EXTENDED/);
    expect(await deadUnits()).toBe(2);
    expect(await send({ 'lot.csv': named('Z2,0,failed', ...lives) }, REPLACE)).toMatch(/^REPLACED/);
    expect(await deadUnits()).toBe(1);
    expect(await send({ 'lot.csv': named(...lives) }, REPLACE)).toMatch(/^REPLACED/);
    expect(await deadUnits()).toBe(0);

    await send({ 'dead.csv': named('Z7,0,failed') });
    expect(await send({ 'dead.csv.gz': gzipSync(named('Z7,0,failed')) })).toMatch(/^UNCHANGED/);
    expect(await deadUnits()).toBe(1);
  });
});
