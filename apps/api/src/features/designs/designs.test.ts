import { expect, test } from '@jest/globals';
import { onDatabases } from '../../testing/databases.ts';
import { addRecords, askDesign, datasetWithFiles, datasetWithRecords, refusalOf } from '../../testing/requests.ts';
import { failed, windingLog } from '../../testing/samples.ts';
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
});
