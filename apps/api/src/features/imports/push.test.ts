import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { motorlife } from '@motorlife/testbed';
import { mutate, onDatabases } from '../../testing/databases.ts';
import { csv, feeding, simulatedLog } from '../../testing/fed-dataset.ts';

onDatabases((stage) => {
  function saved(name, text) {
    const path = join(stage.server.folder, name);
    writeFileSync(path, text);
    return path;
  }
  function push(design, path, ...flags) {
    const place = ['--design', design, '--dataset', 'Endurance', '--create', '--json'];
    const environment = { MOTORLIFE_SERVER: stage.server.url, MOTORLIFE_TOKEN: stage.server.token };
    return motorlife(['push', '--input', path, ...place, ...flags], environment).ended;
  }
  const datasetOf = ({ stdout }) => feeding(stage.server, JSON.parse(stdout).dataset_id);

  test('benches that create one dataset at once all get into it', async () => {
    const lives = [41, 52, 63];
    const pushed = await Promise.all(lives.map((life) => push('Race', saved(`M${life}.csv`, simulatedLog(life)))));
    expect(pushed.map(({ exit }) => exit)).toEqual([0, 0, 0]);
    expect(await datasetOf(pushed[0]).times()).toEqual(lives);
  });

  test('a stored file with a changed byte is mended by the next push', async () => {
    const text = simulatedLog(74);
    const path = saved('M74.csv', text);
    const dataset = datasetOf(await push('Mended', path));
    const [{ fileId }] = await dataset.nodesOf('imports', 'fileId');
    const stored = readdirSync(join(stage.server.folder, 'files'), { recursive: true, withFileTypes: true });
    const { parentPath } = stored.find(({ name }) => name === fileId);
    writeFileSync(join(parentPath, fileId), text.replace('191.5', '111.5'));
    expect((await push('Mended', path)).exit).toBe(0);
    expect(await dataset.lives()).toEqual(['M74 74 F']);
  });

  test('the flags that a refusal or a note names do what it says', async () => {
    const table = (age) => saved('lives.csv', csv('motor,time,status', `A,${age},failed`, 'B,72,failed'));
    const dataset = datasetOf(await push('Flags', table(1), '--unit', 'time=days'));
    await mutate(stage.server, `failureRecordExclude(id: "${await dataset.recordOf('A')}", reason: "Rig fault")`);
    const refused = await push('Flags', table(48), '--replace');
    expect([refused.exit, refused.stderr]).toEqual([2, expect.stringMatching(/--read-anew[^]*--drop-corrections/)]);
    await push('Flags', table(48), '--replace', '--drop-corrections', '--read-anew', '--time-unit', 'h');
    expect(await dataset.times()).toEqual([2, 3]);
  });
});
