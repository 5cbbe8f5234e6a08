import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { onDatabases } from '../../testing/databases.ts';
import {
  addRecords,
  addRequirement,
  askDataset,
  askDesign,
  datasetWithFiles,
  datasetWithRecords,
  listOf,
  refusalOf,
} from '../../testing/requests.ts';
import { ENDLESS, failed, failedAt, windingLog } from '../../testing/samples.ts';
onDatabases(({ server }) => {
  test("a design's defaults apply, but its target never to another unit", async () => {
    const defaults =
      'defaultCriteria: { type: TEMPERATURE, threshold: 150 }, target: { percent: 10, life: 9, unit: "km" }';
    const id = await datasetWithFiles(server, 'Defaults', { 'A.csv': windingLog(100, 120, 160, 190) }, defaults);
    const fields = 'target { life } records { nodes { time } }';
    expect(await server.fit(id, fields, { shape: 2 })).toEqual({ target: null, records: { nodes: [{ time: 200 }] } });
    expect(await server.fit(id, fields, { shape: 2, threshold: 180, equivalent: 'km=3' })).toEqual({
      target: { life: 3 },
      records: { nodes: [{ time: 300 }] },
    });
  });

  test("a design's verdict follows its target, in the fit's unit", async () => {
    const target = 'target: { percent: 10, life: 100, unit: "h" }';
    const id = await datasetWithRecords(server, 'Judged', failed(900, 1000, 1100, 1200), target);
    const fit = await server.fit(id, 'design { id }', { confidenceLevel: 0.95 });
    async function resultFor(life, unit) {
      const change = `{ target: { percent: 10, life: ${life}, unit: "${unit}" } }`;
      const fields = 'design { targetResult { life verdict } currentFit { designTargetResult { life verdict } } }';
      const { design } = await server.mutate(`designUpdate(id: "${fit.design.id}", change: ${change})`, fields);
      expect(design.currentFit.designTargetResult).toEqual(design.targetResult);
      return design.targetResult;
    }
    expect(await resultFor(100, 'h')).toEqual({ life: 100, verdict: 'MET' });
    expect(await resultFor(100, 'days')).toEqual({ life: 2400, verdict: 'MISSED' });
    expect(await resultFor(100, 'km')).toBeNull();
  });

  test("a dataset's temperatures are those of its records and of its test runs, each once", async () => {
    const id = await datasetWithFiles(server, 'Heated', { 'A.csv': windingLog(100, 120) });
    expect(await askDataset(server, id, 'temperatures')).toEqual({ temperatures: [] });
    const { testRuns } = await askDataset(server, id, 'testRuns { nodes { id } }');
    await server.mutate(`testRunUpdate(id: "${testRuns.nodes[0].id}", change: { temperature: 150 })`);
    await addRecords(server, id, failedAt(180, 10, 20));
    expect(await askDataset(server, id, 'temperatures')).toEqual({ temperatures: [150, 180] });
  });

  test('predecessors form no loop', async () => {
    await server.dataset('First');
    const first = await askDesign(server, 'First', 'id');
    await server.dataset('Second', `predecessorId: "${first.id}"`);
    const second = await askDesign(server, 'Second', 'id');
    const closeLoop = `designUpdate(id: "${first.id}", change: { predecessorId: "${second.id}" })`;
    expect(await refusalOf(server, closeLoop)).toMatch(/^predecessor_loop /);
  });

  test('a design takes no writes while it is archived', async () => {
    const id = await server.dataset('Archived');
    const design = await askDesign(server, 'Archived', 'id');
    await server.mutate(`designArchive(id: "${design.id}")`);
    expect(await addRecords(server, id, failed(1))).toMatchObject({ userErrors: [{ code: 'archived' }] });
    await server.mutate(`designUnarchive(id: "${design.id}")`);
    expect(await addRecords(server, id, failed(1))).toEqual({ userErrors: [] });
  });

  test('fits can be listed without those of what is archived', async () => {
    const id = await datasetWithRecords(server, 'Shelved', failed(10, 20, 30));
    const { design } = await server.fit(id, 'design { id }');
    const count = async (isArchived) =>
      (await server.ask(`{ fits(filter: { datasetId: "${id}", isArchived: ${isArchived} }) { totalCount } }`))
        .totalCount;
    for (const [kind, archivedId] of Object.entries({ design: design.id, dataset: id })) {
      expect([await count(false), await count(true)]).toEqual([1, 0]);
      await server.mutate(`${kind}Archive(id: "${archivedId}")`);
      expect([await count(false), await count(true)]).toEqual([0, 1]);
      await server.mutate(`${kind}Unarchive(id: "${archivedId}")`);
    }
  });

  test('of two edits that expect the same value, one is refused and told of the other', async () => {
    const id = await datasetWithFiles(server, 'Contested', { 'A.csv': windingLog(100, 120) });
    const design = await askDesign(server, 'Contested', 'id');
    const requirement = await addRequirement(server, 'Contested', 'reliability: 0.9, life: 1, unit: "h"');
    const [run] = await listOf(server, id, 'testRuns', 'id motor { id }');
    const { user } = await server.mutate(
      'userCreate(input: { name: "Kim", password: "twelve letters", role: VIEWER })',
      'user { id }',
    );
    const bench = (value) => [{ name: 'bench', value }];
    const edits = [
      [
        'ratedEfficiency',
        null,
        [0.8, 0.9],
        (to) => `designUpdate(id: "${design.id}", change: { ratedEfficiency: ${to} }`,
      ],
      ['life', 1, [2, 3], (to) => `requirementUpdate(id: "${requirement}", change: { life: ${to} }`],
      ['speed', null, [2, 3], (to) => `testRunUpdate(id: "${run.id}", change: { speed: ${to} }`],
      ['role', 'VIEWER', ['ENGINEER', 'APPROVER'], (to) => `userUpdate(id: "${user.id}", role: ${to}`],
      [
        'name',
        (await askDataset(server, id, 'name')).name,
        ['A', 'B'],
        (to) => `datasetRename(id: "${id}", name: "${to}"`,
      ],
      [
        'attributes',
        [],
        [bench('1'), bench('2')],
        ([{ value }]) => `motorUpdate(id: "${run.motor.id}", attributes: { name: "bench", value: "${value}" }`,
      ],
    ];
    const send = (call, expected) =>
      server.ask(`mutation ($expected: JSON) { ${call}, expected: $expected) { userErrors { code params } } }`, {
        expected,
      });
    for (const [name, seen, values, callOf] of edits) {
      const answers = await Promise.all(values.map((value) => send(callOf(value), { [name]: seen })));
      const winner = answers.findIndex(({ userErrors }) => userErrors.length === 0);
      const current = { [name]: values[winner] };
      expect(answers[1 - winner].userErrors).toEqual([{ code: 'changed_meanwhile', params: { current } }]);
      expect(await send(callOf(values[1 - winner]), current)).toEqual({ userErrors: [] });
    }
    const remove = `requirementRemove(id: "${requirement}"`;
    expect(await send(remove, { life: 1 })).toMatchObject({ userErrors: [{ code: 'changed_meanwhile' }] });
    for (const wrong of [{ lief: 1 }, 1, [1]])
      expect(await send(remove, wrong)).toMatchObject({ userErrors: [{ code: 'invalid_value' }] });
  });

  test("the marks that pages poll move with the data and the jobs, and an upload moves only the trail's", async () => {
    let marks = {};
    async function moved() {
      const earlier = marks;
      marks = JSON.parse(await server.text('/changes'));
      return Object.keys(marks).filter((key) => marks[key] !== earlier[key]);
    }
    await moved();
    const id = await datasetWithRecords(server, 'Marked', failed(10, 20, 30));
    expect(await moved()).toEqual(['trail', 'data']);
    expect(await moved()).toEqual([]);
    await server.upload('unused.csv', 'hours\n1\n');
    expect(await moved()).toEqual(['trail']);
    const { job } = await server.startAnalysis(id, ENDLESS);
    expect(await moved()).toEqual(['trail', 'jobs']);
    await server.mutate(`jobCancel(id: "${job.id}")`);
    expect(await moved()).toEqual(['trail', 'data', 'jobs']);
    expect(server.process.output.stdout + server.process.output.stderr).not.toContain('/changes');
  });

  test.each([
    ['lost', 11, (path) => rmSync(path)],
    ['garbled', 12, (path) => writeFileSync(path, '{"format":\n[1,\n')],
  ])("a fit's %s records spoil only the verdicts that need them, and say so", async (name, life, spoil) => {
    const stored = () =>
      readdirSync(join(server.folder, 'files'), { recursive: true }).filter((path) => /[\da-f]{64}$/.test(path));
    const id = await datasetWithRecords(server, name, failed(life, 20, 30));
    const earlier = new Set(stored());
    await server.fit(id, 'id');
    for (const path of stored().filter((path) => !earlier.has(path))) spoil(join(server.folder, 'files', path));
    await addRequirement(server, name, 'reliability: 0.9, life: 1, unit: "h"');

    const fields =
      'headlineFit { bLife(percent: 10) { estimate } } requirements { result { verdict } whyNoResult { code } }';
    expect(await askDesign(server, name, fields)).toEqual({
      headlineFit: { bLife: { estimate: expect.any(Number) } },
      requirements: [{ result: null, whyNoResult: { code: 'stored_file_damaged' } }],
    });
    const { data, errors } = await (
      await server.post(`{ design(name: "${name}") { name targetResult { verdict } } }`)
    ).json();
    expect(data.design).toEqual({ name, targetResult: null });
    expect(errors).toMatchObject([{ path: ['design', 'targetResult'], extensions: { code: 'stored_file_damaged' } }]);
    expect(await server.text('/fits.csv')).toMatch(new RegExp(`,${name},.*,,stored_file_damaged(,|$)`, 'm'));
  });
});
