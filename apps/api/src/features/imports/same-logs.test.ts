import { rmSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { onPglite } from '../../testing/databases.ts';
import { fedDataset } from '../../testing/fed-dataset.ts';
import { storedPath } from '../../testing/files.ts';
import { APPEND, listOf, markCall, REPLACE } from '../../testing/requests.ts';
import { csv, simulatedLog } from '../../testing/samples.ts';

const german = (text) => text.replaceAll(',', ';').replaceAll('.', ',').replaceAll('\n', '\r\n');

onPglite(({ server }) => {
  const dataset = (name) => fedDataset(server, name);

  test('a log counts once in any format, and keeps its motor as it grows under another', async () => {
    const { send, lives } = await dataset('Formats');
    await send({ 'DUT4.csv': simulatedLog(90, 0, 50), 'DUT5.csv': simulatedLog(61) });
    expect(await send({ 'DUT5.csv.gz': gzipSync(simulatedLog(61)) })).toBe('UNCHANGED');
    expect(await send({ 'Sicherung.csv': german(simulatedLog(61)) })).toBe('UNCHANGED import_held_already');
    expect(await send({ 'archiv/dut4.txt': german(simulatedLog(90)) })).toMatch(/^EXTENDED/);
    expect(await lives()).toEqual(['DUT4 90 F', 'DUT5 61 F']);
  });

  test('motors whose logs are equal are not taken for one, unasked', async () => {
    const { send, lives } = await dataset('Steady');
    const steady = csv('hours,winding_temp_c', '0,130', '500,130', '1000,130');
    const logs = { 'M1.csv': steady, 'M2.csv': steady, 'spare.csv': steady };
    expect(await send(logs)).toBe('import_files_clash');
    expect(await send(logs, APPEND)).toBe('ADDED ADDED ADDED');
    expect(await send(logs)).toBe('UNCHANGED UNCHANGED UNCHANGED');
    expect(await send({ 'M4.csv': steady })).toBe('import_shares_start');
    expect(await lives()).toEqual(['M1 1000 S', 'M2 1000 S', 'spare 1000 S']);
  });

  test("logs go on in the next weeks' folders, in whatever order those come", async () => {
    const { send, lives } = await dataset('Weeks');
    const week = (number, from, to) => ({
      [`${number}주차/좌측.csv`]: simulatedLog(100, from, to),
      [`${number}주차/우측.csv`]: simulatedLog(131, from, to),
    });
    await send(week(1, 0, 39));
    expect(await send(week(3, 80, 119))).toBe('ADDED ADDED import_continues import_continues');
    await send(week(2, 40, 79));
    expect(await send({ ...week(1, 0, 39), ...week(2, 40, 79) })).toBe('UNCHANGED UNCHANGED UNCHANGED UNCHANGED');
    expect(await lives()).toEqual(['우측 119 S', '좌측 100 F']);
  });

  test('a log of a known name that starts anew is neither joined nor renamed, unasked', async () => {
    const { send, lives } = await dataset('Anew');
    await send({ 'march/rig.csv': simulatedLog(45) });
    expect(await send({ 'april/rig.csv': simulatedLog(58) })).toBe('import_log_name_shared');
    expect(await send({ 'april/rig.csv': simulatedLog(58) }, APPEND)).toBe('ADDED');
    expect(await lives()).toEqual(['april/rig 58 F', 'rig 45 F']);
  });

  test('two different log.csv in one import are never merged, and neither is dropped', async () => {
    const { id, send } = await dataset('Twice');
    const both = [45, 58].map((life) => ['log.csv', simulatedLog(life)]);
    expect(await send(both)).toBe('import_name_twice');
    expect(await send(both, REPLACE)).toBe('import_name_twice');
    expect(await send(both, APPEND)).toBe('import_motor_taken');
    expect(await listOf(server, id, 'imports')).toEqual([]);
  });

  test('one grown log.csv, chosen alone, stays its motor and does not block its folder', async () => {
    const { send, lives } = await dataset('Alone');
    const folder = (to) => ({
      'rigs/north/log.csv': simulatedLog(70, 0, to),
      'rigs/south/log.csv': simulatedLog(83, 0, to),
    });
    await send(folder(40));
    expect(await send({ 'log.csv': simulatedLog(83, 0, 55) })).toBe('EXTENDED');
    expect(await send(folder(55))).toBe('EXTENDED UNCHANGED');
    expect(await send(folder(83))).toBe('EXTENDED EXTENDED');
    expect(await lives()).toEqual(['north/log 70 F', 'south/log 83 F']);
  });

  test('a log that goes on under another name, or spells its motor otherwise, stops and asks', async () => {
    const { send } = await dataset('Other names');
    await send({ 'left_week1.csv': simulatedLog(90, 0, 40) });
    expect(await send({ 'left_week2.csv': simulatedLog(90, 41) })).toBe('import_logs_continue');
    const shared = (motor, from) =>
      csv('hours,motor,winding_temp_c', ...[0, 1, 2].map((n) => `${from + n},${motor},13${n}`));
    await send({ 'a.csv': shared('M3', 0) });
    expect(await send({ 'b.csv': shared('m3', 3) })).toBe('import_motor_spelt_twice');
  });

  test('wherever a copy cuts the last line, the next night goes on', async () => {
    const { send, lives } = await dataset('Cuts');
    const rowsAt = (hour) => [1, 2].map((n) => `${hour},${(140 + ((hour * n) % 9)).toFixed(1)},SN-20${n}`);
    const whole = csv('hours,winding_temp_c,serial', ...Array.from({ length: 30 }, (_, hour) => rowsAt(hour)).flat());
    for (const lacking of [15, 12, 9, 7, 3, 2, 1, 0])
      expect([lacking, await send({ 'bench.csv': whole.slice(0, whole.length - lacking) })]).toEqual([
        lacking,
        expect.stringMatching(/^(ADDED|EXTENDED|UNCHANGED)/),
      ]);
    expect(await lives()).toEqual(['SN-201 29 S', 'SN-202 29 S']);
  });

  test('REPLACE refuses to rename a motor away from its marks, unless told to', async () => {
    const { id, send, lives } = await dataset('Marked');
    await send({ 'R1_a.csv': simulatedLog(90, 0, 40) });
    await server.mutate(markCall(id, 'motorSerial: "R1_a", event: FAILED, time: 30'));
    const renamed = `${REPLACE} reading: { motorPattern: "(R\\\\d)_" }`;
    expect(await send({ 'R1_a.csv': simulatedLog(90, 0, 40) }, renamed)).toBe('import_drops_events');
    expect(await lives()).toEqual(['R1_a 30 F']);
    expect(await send({ 'R1_a.csv': simulatedLog(90, 0, 40) }, `${renamed} dropCorrections: true`)).toMatch(
      /^REPLACED/,
    );
  });

  test('a lost stored file keeps no other out, and its grown self takes its place', async () => {
    const { id, send, lives, remove } = await dataset('Lost');
    await send({
      'A1.csv': simulatedLog(77, 0, 33),
      'A2.csv': simulatedLog(52),
      'table.csv': csv('motor,hours', 'T1,12'),
    });
    const imports = await listOf(server, id, 'imports', 'fileId');
    expect(imports).toHaveLength(3);
    for (const { fileId } of imports) rmSync(storedPath(server, fileId));
    expect(await send({ 'A3.csv': simulatedLog(64) })).toBe('ADDED');
    await remove('A2.csv');
    expect(await send({ 'A1.csv': simulatedLog(77), 'table.csv': csv('motor,hours', 'T1,12', 'T2,19') })).toBe(
      'EXTENDED EXTENDED all_failed_assumed',
    );
    expect(await lives()).toEqual(['A1 77 F', 'A3 64 F', 'T1 12 F', 'T2 19 F']);
  });
});
