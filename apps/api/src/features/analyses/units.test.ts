import { expect, test } from '@jest/globals';
import { motorlife } from '@motorlife/testbed';
import { MATCHES, REPRODUCED, verifiedCells } from '../../testing/bundles.ts';
import { onDatabases } from '../../testing/databases.ts';
import { saveFile } from '../../testing/files.ts';
import {
  addRecords,
  askDataset,
  codesOf,
  datasetWithFiles,
  datasetWithRecords,
  importTexts,
  recordsOf,
  refusalOf,
  REPLACE,
} from '../../testing/requests.ts';
import { csv, failed } from '../../testing/samples.ts';

const TABLE = 'time,status\n10,F\n20,F\n30,F\n45,S\n';
/** As a German spreadsheet saves it. Without the stresses, `frequency` would pass for the count. */
const GERMAN = csv(
  'entry age;life;status;Oven temp;load;frequency;grease',
  'h;h;;°F;kN;;',
  ...['0;910,5;F;302;4,5;1;Alpha', '120;1480;F;302;4,5;5;beta', '0;1500;S;302;1,250;20;ALPHA'],
  ...['0;410;F;340;6;5;Beta', '50;655;F;340;4,5;1;alpha', '0;240;F;340;6;20;alpha', '0;1220;F;302;6;1;beta'],
);

onDatabases(({ server }) => {
  async function datasetInHours(name) {
    const { design } = await server.mutate(`designCreate(input: { name: "${name}" })`, 'design { id }');
    const input = `{ designId: "${design.id}", name: "Endurance", timeUnit: "h" }`;
    const { dataset } = await server.mutate(`datasetCreate(input: ${input})`, 'dataset { id }');
    return dataset.id;
  }
  const importInDays = (id) => importTexts(server, id, { 'a.csv': TABLE }, 'reading: { timeUnit: "days" }');
  function analyzeWith(settings) {
    const table = saveFile(server, 'a.csv', TABLE);
    const config = saveFile(server, 'c.json', JSON.stringify(settings));
    return motorlife(['--json', '--input', table, '--config', config]).ended;
  }

  test("push refuses a bare time that could be in the files' unit or the dataset's", async () => {
    const tableInDays = ['--input', saveFile(server, 'a.csv', TABLE), '--time-unit', 'days'];
    const push = (design, ...flags) => server.push(design, '--create', '--wait', '--json', ...tableInDays, ...flags);
    const id = await datasetInHours('Hours');
    const bare = ['--target', 'b10=20', '--age', '10', '--horizon', '5', '--equivalent', 'km=40'];
    const refused = await push('Hours', ...bare);
    expect(refused.exit).not.toBe(0);
    expect(refused.stdout + refused.stderr).toContain('--target, --age, --horizon, --equivalent could mean either');
    expect(await server.ask(`{ fits(filter: { datasetId: "${id}" }) { totalCount } }`)).toEqual({
      totalCount: 0,
    });
    const withUnit = await push('Hours', '--target', 'b10=480h');
    expect(JSON.parse(withUnit.stdout).result.target.life).toBe(480);
    const inSameUnit = await push('Days', ...bare);
    expect(JSON.parse(inSameUnit.stdout).result).toMatchObject({
      time_unit: 'days',
      target: { life: 20 },
    });
  });

  test("a fit's settings give the same answers on the command line, in the files' unit", async () => {
    const id = await datasetInHours('Reproduced');
    await importInDays(id);
    const asked = { target: 'b10=24', age: [240], horizon: [120], equivalent: 'km=2' };
    const { settings, result } = await server.fit(id, 'settings result', asked);
    expect(settings).toMatchObject({ target: 'b10=1days', age: [10], horizon: [5] });
    const { stdout } = await analyzeWith(settings);
    const again = JSON.parse(stdout);
    expect(again.target.verdict).toBe(result.target.verdict);
    expect(again.target.demonstrated_reliability).toBeCloseTo(result.target.demonstrated_reliability, 6);
    expect(again.equivalent.scale.estimate).toBeCloseTo(result.equivalent.scale.estimate, 4);
  });

  test("a dataset's config file has the settings that a fit of it would have", async () => {
    const id = await datasetWithRecords(
      server,
      'Configured',
      failed(900, 1000),
      'target: { percent: 10, life: 100, unit: "h" }',
    );
    const { settings } = await server.fit(id, 'settings', { confidenceLevel: 0.95 });
    const { configFile } = await askDataset(server, id, 'configFile(settings: { confidenceLevel: 0.95 })');
    expect(configFile).toEqual(settings);
  });

  test('the command line refuses the settings of a fit whose files were read in different ways', async () => {
    const id = await datasetInHours('Mixed');
    await importInDays(id);
    await importTexts(server, id, { 'b.csv': 'time,status\n500,F\n700,F\n' }, 'readAnew: true');
    const { settings } = await server.fit(id, 'settings text');
    const { exit, stdout, stderr } = await analyzeWith(settings);
    expect(exit).not.toBe(0);
    expect(stdout + stderr).toContain('reading_differs_by_file');
  });

  test("a design's target that cannot be used is warned of", async () => {
    const id = await server.dataset('Distance', 'target: { percent: 10, life: 200000, unit: "km" }');
    await addRecords(server, id, failed(100, 200, 300));
    async function warningsWith(settings) {
      const { warnings } = await server.fit(id, 'warnings { code }', settings);
      return codesOf(warnings);
    }
    expect(await warningsWith({})).toContain('design_target_unused');
    expect(await warningsWith({ equivalent: 'km=40' })).not.toContain('design_target_unused');
  });

  test('a table gives the same numbers through push as through analyze, and its corrections reach the fit', async () => {
    const stress = ['temperature=arrhenius', 'load=power:3', 'frequency=power:0.1', 'grease=factor'];
    const use = ['temperature=400 K', 'load=3', 'frequency=5', 'grease=alpha'];
    const config = saveFile(server, 'c.json', JSON.stringify({ stress, use }));
    const flags = ['--input', saveFile(server, 'a.csv', GERMAN), '--config', config, '--json'];
    const direct = JSON.parse((await motorlife(['analyze', ...flags]).ended).stdout);
    const pushed = JSON.parse((await server.push('Levels', '--create', '--wait', ...flags)).stdout);
    expect(direct.sample.units).toBe(7);
    expect(pushed.result).toMatchObject({ b_lives: direct.b_lives, stress: direct.stress, sample: direct.sample });
    expect(pushed.result.provenance.inputs[0].unused_columns).toEqual(direct.provenance.inputs[0].unused_columns);

    const id = pushed.dataset_id;
    const { stressColumns } = await askDataset(
      server,
      id,
      'stressColumns { name unit source isNumeric levels highest }',
    );
    const ofRecords = { source: 'RECORD', isNumeric: true };
    expect(stressColumns).toEqual([
      { ...ofRecords, name: 'Oven temp', unit: '°F', levels: ['302', '340'], highest: 340 },
      { ...ofRecords, name: 'load', unit: 'kN', levels: ['1.25', '4.5', '6'], highest: 6 },
      { ...ofRecords, name: 'frequency', unit: null, levels: ['1', '5', '20'], highest: 20 },
      { ...ofRecords, name: 'grease', unit: null, levels: ['Alpha', 'beta'], highest: null, isNumeric: false },
    ]);

    const [first] = await recordsOf(server, id);
    const correct = (change) => `failureRecordCorrect(id: "${first.id}", change: { ${change} }, reason: "Misread")`;
    expect(await refusalOf(server, correct('entry: 911'))).toMatch(/ change\.entry$/);
    await server.mutate(correct('temperature: 155, entry: 30'));
    const typed = Object.entries({ Load: '5000 N', frequency: '5', grease: 'BETA' });
    const attributes = typed.map(([name, value]) => ({ name, value }));
    await addRecords(server, id, [{ time: 700, entry: 10, status: 'FAILED', temperature: 160, attributes }]);
    const fit = await server.fit(id, REPRODUCED, { stress, use });
    expect(fit).toMatchObject(MATCHES);
    const cells = await verifiedCells(server, fit, 5);
    expect([cells[0], cells[2], cells[7]]).toEqual(['30,311,4.5,1,Alpha', ',302,1.25,20,Alpha', '10,320,5,5,beta']);
    expect(await verifiedCells(server, fit, 5, 'hashes')).toEqual(cells);
  });

  test('a table whose stresses now have other units or headers is not taken for the one that is there', async () => {
    const tableOf = (headers) => ({ 'a.csv': csv(`hours,status,${headers}`, '812,F,400,35', '390,F,600,50') });
    const id = await datasetWithFiles(server, 'Mended headers', tableOf('load_n,voltage'));
    for (const [headers, reading, load] of [
      ['load_kn,voltage', '', { unit: 'kN', highest: 600 }],
      ['load_kn,voltage', 'reading: { unit: ["load_kn=lbf"] }', { unit: 'lbf', highest: 600 }],
      ['voltage,load_kn', '', { unit: 'lbf', highest: 50 }],
    ]) {
      expect((await importTexts(server, id, tableOf(headers), reading)).status).toBe('FAILED');
      await importTexts(server, id, tableOf(headers), `${reading} ${REPLACE}`);
      const { stressColumns } = await askDataset(server, id, 'stressColumns { name unit highest }');
      expect(stressColumns).toContainEqual({ name: 'load_kn', ...load });
    }
    expect((await importTexts(server, id, tableOf('voltage,load_kn'))).files).toMatchObject([{ outcome: 'UNCHANGED' }]);
  });

  test('a column that was imported with a role is no stress', async () => {
    const id = await datasetWithFiles(server, 'Counted', { 'a.csv': GERMAN });
    const asked = { stress: ['frequency=power:1'], use: ['frequency=5'] };
    expect((await server.analyse(id, asked)).error).toContain('"frequency" was read as the');
  });
});
