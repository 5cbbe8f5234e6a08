import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { motorlife } from '@motorlife/testbed';
import { onDatabases } from '../../testing/databases.ts';
import { feeding } from '../../testing/fed-dataset.ts';
import { saveFile, storedPath } from '../../testing/files.ts';
import { codesOf, listOf } from '../../testing/requests.ts';
import { csv, simulatedLog, windingLog } from '../../testing/samples.ts';
const numbersOf = (result) => ({ ...result, provenance: null, warnings: codesOf(result.warnings) });

async function analyzeLocally(...flags) {
  const { stdout } = await motorlife(['analyze', '--json', ...flags]).ended;
  return JSON.parse(stdout);
}

onDatabases(({ server }) => {
  async function push(design, path, ...flags) {
    const { exit, stdout, stderr } = await server.push(design, '--create', '--json', '--input', path, ...flags);
    if (exit !== 0) throw new Error(stderr);
    return JSON.parse(stdout);
  }

  test.each([
    ['logs', 'data/test_001.csv --hold 60 --monte-carlo --iterations 200 --target b10=500'],
    ['Arrhenius', 'examples/motor_insulation.csv --analysis arrhenius --use-temperature 130'],
  ])('push gives the numbers of the command line: %s', async (design, input) => {
    const args = input.split(' ');
    const [pushed, local] = await Promise.all([push(design, ...args, '--wait'), analyzeLocally('--input', ...args)]);
    expect(numbersOf(pushed.result)).toEqual(numbersOf(local));
  });

  test('a file that is refused makes no design, and an event with no unit is not put beside logs in days', async () => {
    const log = saveFile(server, 'D1.csv', 'time,winding [°C]\n0,100\n50,101\n100,102\n');
    const events = saveFile(server, 'lab.csv', 'motor,event,time\nD1,failed,50\n');
    await expect(push('In days', log, '--input', events, '--time-unit', 'days')).rejects.toThrow('--events');
    expect(await server.ask('{ design(name: "In days") { id } }')).toBeNull();
    await expect(push('In days', log, '--events', events, '--time-unit', 'days')).rejects.toThrow('time [days]');
  });

  test('a folder that grows every night counts each motor once', async () => {
    const folder = join(server.folder, 'bench');
    mkdirSync(folder);
    saveFile(server, 'bench/모터1.csv', windingLog(101, 120, 190));
    saveFile(server, 'bench/M2.csv', windingLog(102, 120, 130));
    expect(await push('Nightly', folder)).toMatchObject({ files: { added: 2 } });

    saveFile(server, 'bench/M2.csv', windingLog(102, 120, 130, 140, 195));
    saveFile(server, 'bench/M3.csv', windingLog(103, 120, 130, 140, 150, 160));
    saveFile(server, 'bench/M4.csv', windingLog());
    const events = saveFile(server, 'events.csv', 'motor,event,time\nM3,failed,450\n');
    const { files, result } = await push('Nightly', folder, '--events', events, '--wait');
    expect(files).toEqual({ added: 2, extended: 1, replaced: 0, unchanged: 1 });
    expect(result.sample).toEqual({ units: 3, failures: 3, suspensions: 0 });
    const local = await analyzeLocally('--input', folder, '--events', events);
    expect(result.b_lives).toEqual(local.b_lives);
  });

  test('benches that create one dataset at once all get into it', async () => {
    const lives = [41, 52, 63];
    const paths = lives.map((life) => saveFile(server, `M${life}.csv`, simulatedLog(life)));
    const [pushed] = await Promise.all(paths.map((path) => push('Race', path)));
    expect(await feeding(server, pushed.dataset_id).times()).toEqual(lives);
  });

  test('a stored file with a changed byte is mended by the next push', async () => {
    const text = simulatedLog(74);
    const path = saveFile(server, 'M74.csv', text);
    const { dataset_id: id } = await push('Mended', path);
    const [{ fileId }] = await listOf(server, id, 'imports', 'fileId');
    writeFileSync(storedPath(server, fileId), text.replace('191.5', '111.5'), { flag: 'r+' });
    await push('Mended', path);
    expect(await feeding(server, id).lives()).toEqual(['M74 74 F']);
  });

  test('the flags that a refusal or a note names do what it says', async () => {
    const saveTable = (age) =>
      saveFile(server, 'lives.csv', csv('motor,time,status', `A,${age},failed`, 'B,72,failed'));
    const pushed = await push('Flags', saveTable(1), '--unit', 'time=days');
    const dataset = feeding(server, pushed.dataset_id);
    await server.mutate(`failureRecordExclude(id: "${await dataset.recordOf('A')}", reason: "Rig fault")`);
    const corrected = saveTable(48);
    expect(await server.push('Flags', '--json', '--input', corrected, '--replace')).toMatchObject({
      exit: 2,
      stderr: expect.stringMatching(/--read-anew[^]*--drop-corrections/),
    });
    await push('Flags', corrected, '--replace', '--drop-corrections', '--read-anew', '--time-unit', 'h');
    expect(await dataset.times()).toEqual([2, 3]);
  });
});
