import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { motorlife } from '@motorlife/testbed';
import { addRecords, failed, onDatabases } from '../../testing/databases.ts';

const TABLE = 'time,status\n10,F\n20,F\n30,F\n45,S\n';

onDatabases((stage) => {
  const written = (name, text) => {
    const path = join(stage.server.folder, name);
    writeFileSync(path, text);
    return path;
  };
  const inHours = async (name) => {
    const { design } = await stage.server.ask(
      `mutation { designCreate(input: { name: "${name}" }) { design { id } } }`,
    );
    const input = `{ designId: "${design.id}", name: "Endurance", timeUnit: "h" }`;
    return (await stage.server.ask(`mutation { datasetCreate(input: ${input}) { dataset { id } } }`)).dataset.id;
  };
  const importInDays = async (id) =>
    stage.server.import(id, [await stage.server.upload('a.csv', TABLE)], ', reading: { timeUnit: "days" }');
  const analyzeWith = (settings) =>
    motorlife(['--json', '--input', written('a.csv', TABLE), '--config', written('c.json', JSON.stringify(settings))])
      .ended;

  test("push refuses a bare time that could be in the files' unit or the dataset's", async () => {
    const { url, token } = stage.server;
    const push = (design, ...flags) =>
      motorlife(
        ['push', '--design', design, '--dataset', 'Endurance', '--create', '--wait', '--json']
          .concat('--input', written('a.csv', TABLE), '--time-unit', 'days')
          .concat(flags),
        { MOTORLIFE_SERVER: url, MOTORLIFE_TOKEN: token },
      ).ended;
    const id = await inHours('Hours');
    const bare = ['--target', 'b10=20', '--age', '10', '--horizon', '5', '--equivalent', 'km=40'];
    const refused = await push('Hours', ...bare);
    expect(refused.exit).not.toBe(0);
    expect(refused.stdout + refused.stderr).toContain('--target, --age, --horizon, --equivalent could mean either');
    expect(await stage.server.ask(`{ fits(filter: { datasetId: "${id}" }) { totalCount } }`)).toEqual({
      totalCount: 0,
    });
    expect(JSON.parse((await push('Hours', '--target', 'b10=480h')).stdout).result.target.life).toBe(480);
    expect(JSON.parse((await push('Days', ...bare)).stdout).result).toMatchObject({
      time_unit: 'days',
      target: { life: 20 },
    });
  });

  test("a fit's settings give the same answers on the command line, in the files' unit", async () => {
    const id = await inHours('Reproduced');
    await importInDays(id);
    const asked = { target: 'b10=24', age: [240], horizon: [120], equivalent: 'km=2' };
    const { settings, result } = await stage.server.fit(id, 'settings result', asked);
    expect(settings).toMatchObject({ target: 'b10=1days', age: [10], horizon: [5] });
    const again = JSON.parse((await analyzeWith(settings)).stdout);
    expect(again.target.verdict).toBe(result.target.verdict);
    expect(again.target.demonstrated_reliability).toBeCloseTo(result.target.demonstrated_reliability, 6);
    expect(again.equivalent.scale.estimate).toBeCloseTo(result.equivalent.scale.estimate, 4);
  });

  test('the command line refuses the settings of a fit whose files were read in different ways', async () => {
    const id = await inHours('Mixed');
    await importInDays(id);
    await stage.server.import(
      id,
      [await stage.server.upload('b.csv', 'time,status\n500,F\n700,F\n')],
      'readAnew: true',
    );
    const { settings } = await stage.server.fit(id, 'settings text');
    const { exit, stdout, stderr } = await analyzeWith(settings);
    expect(exit).not.toBe(0);
    expect(stdout + stderr).toContain('reading_differs_by_file');
  });

  test("a design's target that cannot be used is warned of", async () => {
    const id = await stage.server.dataset('Distance', 'target: { percent: 10, life: 200000, unit: "km" }');
    await addRecords(stage.server, id, failed(100, 200, 300));
    const codes = async (settings) =>
      (await stage.server.fit(id, 'warnings { code }', settings)).warnings.map(({ code }) => code);
    expect(await codes({})).toContain('design_target_unused');
    expect(await codes({ equivalent: 'km=40' })).not.toContain('design_target_unused');
  });
});
