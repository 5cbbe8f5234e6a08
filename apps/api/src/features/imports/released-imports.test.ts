import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { motorlife, TestServer } from '@motorlife/testbed';
import { verification } from '../../testing/databases.ts';
import { feeding } from '../../testing/fed-dataset.ts';

const server = new TestServer();

beforeAll(async () => {
  const restored = await motorlife(['restore', 'tools/releases/0.1.0/backup.tar', '--data', server.folder]).ended;
  expect(restored.exit).toBe(0);
  await server.start();
}, 120_000);
afterAll(() => server.remove());

/** A design's dataset, with the text of each of its files. */
async function stored(design) {
  const found = await server.ask(`{ design(name: "${design}") { dataset(name: "Endurance") { id } } }`);
  const dataset = feeding(server, found.dataset.id);
  const texts = {};
  for (const { name, fileId } of await dataset.nodesOf('imports', 'name fileId'))
    texts[name] = await (await server.request(`/files/${fileId}`)).text();
  const units = async () => (await server.fit(dataset.id, 'sample { units }')).sample.units;
  return { ...dataset, texts, units };
}

test('a table that 0.1.0 imported is known by its rows', async () => {
  const { send, texts, units } = await stored('Simulated field returns');
  const savedAgain = texts['returns.csv'].replaceAll(',', ';');
  expect(await send({ 'returns.csv': texts['returns.csv'] })).toBe('UNCHANGED');
  expect(await send({ 'export.csv': savedAgain })).toBe('UNCHANGED import_held_already');
  expect(await send({ 'may/returns.csv': `${savedAgain.trimEnd()}\n1234;failed\n` })).toMatch(/^EXTENDED/);
  expect(await units()).toBe(1101);
});

test('so are its logs and events', async () => {
  const { send, texts, units } = await stored('Simulated motor A');
  expect(await send({ 'test_001.csv.gz': gzipSync(texts['test_001.csv']) })).toBe('UNCHANGED');
  const events = { 'lab.csv': texts['events.csv'].replaceAll('\n', '\r\n') };
  expect(await send(events, 'reading: { kind: EVENTS }')).toBe('UNCHANGED import_held_already');
  expect(await units()).toBe(11);
  expect(await verification(server)).toMatchObject({ intact: true, problems: [] });
});
