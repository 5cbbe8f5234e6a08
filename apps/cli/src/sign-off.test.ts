import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { TestServer } from '@motorlife/testbed';

const folder = mkdtempSync(join(tmpdir(), 'motorlife-manual-'));
const server = new TestServer();
symlinkSync(resolve('examples'), join(folder, 'examples'));

beforeAll(() => server.start());
afterAll(async () => {
  await server.remove();
  rmSync(folder, { recursive: true });
});

const blocksOf = (page, language) =>
  [...readFileSync(`docs/${page}`, 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms)]
    .filter((block) => block[1] === language)
    .map((block) => block[2]);

/** Runs a page's commands in one shell, which stops at the first that fails. */
async function outputOf(page) {
  const command = `motorlife() { "${process.execPath}" "${resolve('dist/motorlife.js')}" "$@"; }`;
  const env = { ...process.env, MOTORLIFE_SERVER: server.url, MOTORLIFE_TOKEN: server.token };
  const script = [command, ...blocksOf(page, 'sh')].join('\n');
  return (await promisify(execFile)('sh', ['-e', '-c', script], { cwd: folder, env })).stdout;
}

test('the guide from logs to a signed requirement prints what it shows', async () => {
  const output = await outputOf('sign-off.md');
  const shown = blocksOf('sign-off.md', 'text').flatMap((block) => block.trim().split('\n'));
  expect(shown).toHaveLength(5);
  for (const line of shown) expect(output).toContain(line);
  expect(output.match(/"userErrors":\[\]/g)).toHaveLength(2);
});
