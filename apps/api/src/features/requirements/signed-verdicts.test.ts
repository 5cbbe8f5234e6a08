import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { motorlife } from '@motorlife/testbed';
import { mutate, onDatabases } from '../../testing/databases.ts';
import { csv, fedDataset, feeding, simulatedLog } from '../../testing/fed-dataset.ts';

onDatabases(
  (stage) => {
    const addRequirement = (designId, input) =>
      mutate(stage.server, `requirementCreate(designId: "${designId}", input: { reliability: 0.9, ${input} })`);

    test("push --require-target needs every one of the design's requirements met", async () => {
      const { server } = stage;
      const path = join(server.folder, 'lives.csv');
      // With β = 2, B10 is from 900 h to 2,300 h, for the motor as for its one mode.
      writeFileSync(
        path,
        csv('hours,status,mode,count', '1900,failed,seal,1', '2100,failed,seal,1', '2500,suspended,,8'),
      );
      async function push(...flags) {
        const place = ['--design', 'Gated', '--dataset', 'Endurance', '--create'];
        const asked = ['--shape', '2', '--wait', '--require-target', ...flags];
        const environment = { MOTORLIFE_SERVER: server.url, MOTORLIFE_TOKEN: server.token };
        const { exit, stderr } = await motorlife(['push', '--input', path, ...place, ...asked], environment).ended;
        return [exit, ...stderr.split('\n').filter((line) => line.startsWith('Error'))].join('\n');
      }
      expect(await push()).toMatch(/^3\nError \[no_target_to_require\]/);

      const { id } = await server.ask('{ design(name: "Gated") { id } }');
      await addRequirement(id, 'life: 800, unit: "h"');
      await addRequirement(id, 'life: 30000, unit: "km"');
      expect(await push()).toMatch(/^3\n.*B10 ≥ 30000 km.* not shown.\n.*requirement_needs_equivalent.*$/);
      expect(await push('--equivalent', 'km=40', '--trial')).toBe('0');

      await addRequirement(id, 'life: 5000, unit: "h", mode: "Seal", confidence: 0.8');
      expect(await push('--equivalent', 'km=40')).toMatch(/^3\n.*5000 h \(Seal\), with 80% confidence, is missed.$/);
      expect(await push('--target', 'b10=800')).toBe('0');
      expect(await push('--target', 'b10=800', '--target', 'b10=1500')).toBe('3');
    }, 120_000);

    /** A stored fit's verdict on a requirement that is added after it, and so is judged on the records that it kept. */
    async function laterVerdict(dataset, life) {
      const { server } = stage;
      const fit = await server.fit(dataset.id, 'id dataset { design { id } }', { shape: 2 });
      await addRequirement(fit.dataset.design.id, `life: ${life}, unit: "h"`);
      const fields = 'requirements { result { verdict barredBy survivors furtherTime } }';
      return (await server.ask(`{ fit(id: "${fit.id}") { ${fields} } }`)).requirements.at(-1).result;
    }
    const mark = (dataset, input) =>
      mutate(stage.server, `motorEventAdd(datasetId: "${dataset.id}", input: { ${input} }, reason: "Seen")`);

    test('a stored fit keeps its doubts and removals', async () => {
      const dataset = await fedDataset(stage.server, 'Doubts');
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
      const dataset = await fedDataset(stage.server, 'Spike');
      const spiky = simulatedLog(901, 0, 100).replace(/^20,.*$/m, '20,195.0');
      await dataset.send({ 'M1.csv': spiky, 'M2.csv': simulatedLog(902, 0, 100) });
      expect(await laterVerdict(dataset, 500)).toMatchObject({ barredBy: ['verdict_in_doubt'] });
      await mark(dataset, 'motorSerial: "M1", event: FAILED, time: 20');
      expect(await laterVerdict(dataset, 501)).toMatchObject({ verdict: 'MISSED' });
    });

    test("criteria that are laxer than the design's meet nothing, and stricter ones do", async () => {
      const { server } = stage;
      const dataset = feeding(
        server,
        await server.dataset('Lax', 'defaultCriteria: { type: TEMPERATURE, threshold: 180 }'),
      );
      await dataset.send({ 'M1.csv': simulatedLog(901, 0, 200), 'M2.csv': simulatedLog(902, 0, 200) });
      const judgedAt = (threshold) =>
        server.fit(dataset.id, 'targets { verdict barredBy } reproduction { matches }', {
          ...{ shape: 2, target: 'b10=10' },
          failureCriteria: { type: 'TEMPERATURE', threshold },
        });
      expect(await judgedAt(200)).toEqual({
        targets: [{ verdict: 'NOT_SHOWN', barredBy: ['criteria_laxer'] }],
        reproduction: { matches: true },
      });
      expect((await judgedAt(170)).targets).toMatchObject([{ verdict: 'MET' }]);

      const { id } = await server.ask('{ design(name: "Lax") { id } }');
      await addRequirement(id, 'life: 10, unit: "h"');
      const verdict = async () =>
        (await server.ask('{ design(name: "Lax") { targetResult { verdict barredBy } } }')).targetResult;
      expect(await verdict()).toMatchObject({ verdict: 'MET' });
      await mutate(
        server,
        `designUpdate(id: "${id}", change: { defaultCriteria: { type: TEMPERATURE, threshold: 160 } })`,
      );
      expect(await verdict()).toEqual({ verdict: 'NOT_SHOWN', barredBy: ['criteria_laxer'] });
    });

    test("a stored fit keeps its runs' conditions", async () => {
      const dataset = await fedDataset(stage.server, 'Loads');
      await dataset.send({ 'M1.csv': simulatedLog(901, 0, 200), 'M2.csv': simulatedLog(902, 0, 200) });
      for (const [index, { id }] of (await dataset.nodesOf('testRuns', 'id')).entries()) {
        await mutate(stage.server, `testRunUpdate(id: "${id}", change: { load: ${20 + 10 * index} }, reason: "Sheet")`);
      }
      expect(await laterVerdict(dataset, 10)).toMatchObject({ verdict: 'NOT_SHOWN', barredBy: ['pooled_conditions'] });
    });
  },
  {},
  ['PGlite'],
);
