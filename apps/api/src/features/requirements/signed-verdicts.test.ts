import { expect, test } from '@jest/globals';
import { onPglite } from '../../testing/databases.ts';
import { fedDataset } from '../../testing/fed-dataset.ts';
import { saveFile } from '../../testing/files.ts';
import { addRequirement, askDesign, askFit, datasetWithFiles, listOf, markCall } from '../../testing/requests.ts';
import { csv, simulatedLog } from '../../testing/samples.ts';

onPglite(({ server }) => {
  const requireB10 = (design, terms) => addRequirement(server, design, `reliability: 0.9, ${terms}`);

  test("push --require-target needs every one of the design's requirements met", async () => {
    // With β = 2, B10 is from 900 h to 2,300 h, for the motor as for its one mode.
    const table = csv('hours,status,mode,count', '1900,failed,seal,1', '2100,failed,seal,1', '2500,suspended,,8');
    const path = saveFile(server, 'lives.csv', table);
    async function push(...flags) {
      const gate = ['--shape', '2', '--wait', '--require-target'];
      const { exit, stderr } = await server.push('Gated', '--create', '--input', path, ...gate, ...flags);
      return [exit, ...stderr.split('\n').filter((line) => line.startsWith('Error'))].join('\n');
    }
    expect(await push()).toMatch(/^3\nError \[no_target_to_require\]/);

    await requireB10('Gated', 'life: 800, unit: "h"');
    await requireB10('Gated', 'life: 30000, unit: "km"');
    expect(await push()).toMatch(/^3\n.*B10 ≥ 30000 km.* not shown.\n.*requirement_needs_equivalent.*$/);
    expect(await push('--equivalent', 'km=40', '--trial')).toBe('0');

    await requireB10('Gated', 'life: 5000, unit: "h", mode: "Seal", confidence: 0.8');
    expect(await push('--equivalent', 'km=40')).toMatch(
      /^3\n.*5000 h \(Seal\), with 80% confidence, is missed. B10 \(Seal\) is at most [\d,]+.h with 80% confidence.$/,
    );
    expect(await push('--target', 'b10=800')).toBe('0');
    expect(await push('--target', 'b10=800', '--target', 'b10=1500')).toBe('3');
  }, 120_000);

  /** A stored fit's verdict on a requirement that is added after it, and so is judged on the records that it kept. */
  async function laterVerdict(dataset, life) {
    const fit = await server.fit(dataset.id, 'id design { name }', { shape: 2 });
    await requireB10(fit.design.name, `life: ${life}, unit: "h"`);
    const fields = 'requirements { result { verdict barredBy survivors furtherTime } }';
    const { requirements } = await askFit(server, fit.id, fields);
    return requirements.at(-1).result;
  }
  const mark = (dataset, input) => server.mutate(markCall(dataset.id, input));

  test('a stored fit keeps its doubts and removals', async () => {
    const dataset = await fedDataset(server, 'Doubts');
    const logs = [200, 200, 200, 50].map((hours, index) => [`M${index}.csv`, simulatedLog(901 + index, 0, hours)]);
    await dataset.send(logs);
    // Σt² = 122,500 shows a B10 of 74.9 h, or of 57.6 h if M3 failed.
    expect(await laterVerdict(dataset, 70)).toMatchObject({ verdict: 'NOT_SHOWN', barredBy: ['verdict_in_doubt'] });
    await mark(dataset, 'motorSerial: "M3", event: REMOVED');
    expect(await laterVerdict(dataset, 71)).toMatchObject({ verdict: 'MET' });
    const furtherTime = Math.sqrt(((100 ** 2 * Math.LN10) / -Math.log(0.9) - 50 ** 2) / 3) - 200;
    expect(await laterVerdict(dataset, 100)).toMatchObject({
      survivors: 3,
      furtherTime: expect.closeTo(furtherTime),
    });
  });

  test('a mark at the age of a spike confirms it, as the warning advises', async () => {
    const dataset = await fedDataset(server, 'Spike');
    const spiky = simulatedLog(901, 0, 100).replace(/^20,.*$/m, '20,195.0');
    await dataset.send({ 'M1.csv': spiky, 'M2.csv': simulatedLog(902, 0, 100) });
    expect(await laterVerdict(dataset, 500)).toMatchObject({ barredBy: ['verdict_in_doubt'] });
    await mark(dataset, 'motorSerial: "M1", event: FAILED, time: 20');
    expect(await laterVerdict(dataset, 501)).toMatchObject({ verdict: 'MISSED' });
  });

  test("criteria that are laxer than the design's meet nothing, and stricter ones do", async () => {
    const logs = { 'M1.csv': simulatedLog(901, 0, 200), 'M2.csv': simulatedLog(902, 0, 200) };
    const datasetId = await datasetWithFiles(
      server,
      'Lax',
      logs,
      'defaultCriteria: { type: TEMPERATURE, threshold: 180 }',
    );
    const judgedAt = (threshold) =>
      server.fit(datasetId, 'targets { verdict barredBy } reproduction { matches }', {
        shape: 2,
        target: 'b10=10',
        failureCriteria: { type: 'TEMPERATURE', threshold },
      });
    expect(await judgedAt(200)).toEqual({
      targets: [{ verdict: 'NOT_SHOWN', barredBy: ['criteria_laxer'] }],
      reproduction: { matches: true },
    });
    expect((await judgedAt(170)).targets).toMatchObject([{ verdict: 'MET' }]);

    const { id } = await askDesign(server, 'Lax', 'id');
    await requireB10('Lax', 'life: 10, unit: "h"');
    const verdict = async () => (await askDesign(server, 'Lax', 'targetResult { verdict barredBy }')).targetResult;
    expect(await verdict()).toMatchObject({ verdict: 'MET' });
    await server.mutate(
      `designUpdate(id: "${id}", change: { defaultCriteria: { type: TEMPERATURE, threshold: 160 } })`,
    );
    expect(await verdict()).toEqual({ verdict: 'NOT_SHOWN', barredBy: ['criteria_laxer'] });
  });

  test("a stored fit keeps its runs' conditions", async () => {
    const dataset = await fedDataset(server, 'Loads');
    await dataset.send({ 'M1.csv': simulatedLog(901, 0, 200), 'M2.csv': simulatedLog(902, 0, 200) });
    const runs = await listOf(server, dataset.id, 'testRuns');
    for (const [index, { id }] of runs.entries()) {
      await server.mutate(`testRunUpdate(id: "${id}", change: { load: ${20 + 10 * index} }, reason: "Sheet")`);
    }
    expect(await laterVerdict(dataset, 10)).toMatchObject({ verdict: 'NOT_SHOWN', barredBy: ['pooled_conditions'] });
  });

  test('a test is planned for a requirement', async () => {
    const plan = 'testPlan(input: { target: "b10=5000", shape: 2, units: 6 })';
    const { testTime } = await server.ask(`{ ${plan} { testTime otherShapes { confidenceLevel } } }`);
    expect(testTime).toBeCloseTo(5000 * Math.sqrt(Math.log(0.1) / (6 * Math.log(0.9))), 3);
  });
});
