import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { TestServer } from '@motorlife/testbed';
import { feeding } from '../../testing/fed-dataset.ts';
import { AS_EVENTS, askDesign, listOf, verification } from '../../testing/requests.ts';

const server = new TestServer();

beforeAll(async () => {
  expect(await server.run('restore', 'tools/releases/0.1.0/backup.tar')).toMatchObject({ exit: 0 });
  await server.start();
}, 120_000);
afterAll(() => server.remove());

/** A design's dataset, with the text of each of its files. */
async function stored(design) {
  const { dataset } = await askDesign(server, design, 'dataset(name: "Endurance") { id }');
  const texts = {};
  for (const { name, fileId } of await listOf(server, dataset.id, 'imports', 'name fileId'))
    texts[name] = await server.text(`/files/${fileId}`);
  async function units() {
    const { sample } = await server.fit(dataset.id, 'sample { units }');
    return sample.units;
  }
  return { ...feeding(server, dataset.id), texts, units };
}

test('a table that 0.1.0 imported is known by its rows', async () => {
  const { send, texts, units } = await stored('Simulated field returns');
  const savedAgain = texts['returns.csv'].replaceAll(',', ';');
  expect(await send({ 'returns.csv': texts['returns.csv'] })).toBe('UNCHANGED');
  expect(await send({ 'export.csv': savedAgain })).toBe('UNCHANGED import_held_already');
  expect(await send({ 'may/returns.csv': `${savedAgain.trimEnd()}\n1234;failed\n` })).toMatch(/^EXTENDED/);
  expect(await units()).toBe(1101);
});

test('the logs and events that 0.1.0 imported are known by their rows', async () => {
  const { send, texts, units } = await stored('Simulated motor A');
  expect(await send({ 'test_001.csv.gz': gzipSync(texts['test_001.csv']) })).toBe('UNCHANGED');
  const events = { 'lab.csv': texts['events.csv'].replaceAll('\n', '\r\n') };
  expect(await send(events, AS_EVENTS)).toBe('UNCHANGED import_held_already');
  expect(await units()).toBe(11);
  expect(await verification(server)).toMatchObject({ intact: true, problems: [] });
});
