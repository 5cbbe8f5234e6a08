import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { motorlife, TestServer } from '@motorlife/testbed';

const ONLY_TRUSTED = /^\/inheritance:r( \/grant:r \*S-1-(3-4|5-18|5-32-544):(\(OI\)\(CI\))?F){3}$/;

// No Windows is at hand. The command is told that it runs there, and finds a stand-in for icacls, which notes what it
// was asked and how many bytes or files the path held by then.
const tools = mkdtempSync(join(tmpdir(), 'motorlife-windows-'));
const calls = join(tools, 'calls');
const broken = join(tools, 'broken');
// An abstract socket of Linux stands in for a named pipe, and likewise ends with its process.
writeFileSync(
  join(tools, 'windows.cjs'),
  `Object.defineProperty(process, 'platform', { value: 'win32' });
  const net = require('net'), { connect } = net, { listen } = net.Server.prototype;
  const address = (given) => (String(given).includes('pipe') ? '\\0' + given : given);
  net.connect = (given, ...rest) => connect(address(given), ...rest);
  net.Server.prototype.listen = function (given, ...rest) { return listen.call(this, address(given), ...rest); };
  require('module').syncBuiltinESMExports();`,
);
writeFileSync(
  join(tools, 'C:\\Windows\\System32\\icacls.exe'),
  `#!/bin/sh
  path=$(printf %s "$1" | tr '\\\\' /); shift
  if [ -d "$path" ]; then size=$(ls -A "$path" | wc -l); else size=$(wc -c <"$path"); fi
  echo "$path|$((size))|$*" >>'${calls}'
  test ! -e '${broken}'`,
  { mode: 0o755 },
);
const environment = {
  NODE_OPTIONS: `--require ${join(tools, 'windows.cjs')}`,
  PATH: tools + delimiter + process.env.PATH,
};
const parent = new TestServer();
const data = join(parent.folder, 'data');
const server = new TestServer(environment, ['--data', data]);
afterAll(async () => {
  await server.remove();
  await parent.remove();
  rmSync(tools, { recursive: true });
});

const backUp = (name) => motorlife(['backup', join(parent.folder, name), '--data', data], environment).ended;

test('all that holds a secret is limited to its owner while it is empty, and a failure to do so is told', async () => {
  await server.start();
  expect(await backUp('first.tar')).toMatchObject({ exit: 0, stdout: expect.not.stringContaining('Windows') });
  const firstCalls = new Map();
  for (const call of readFileSync(calls, 'utf8').trim().split('\n')) {
    const [path, size, rights] = call.split('|');
    expect(rights).toMatch(ONLY_TRUSTED);
    const name = path.slice(parent.folder.length + 1).replace(/-draft\..*/, '-draft');
    if (!firstCalls.has(name)) firstCalls.set(name, Number(size));
  }
  const folders = ['data', 'data/database', 'data/files'];
  expect([...firstCalls]).toEqual([...folders, 'data/server.json', '.motorlife-draft'].map((name) => [name, 0]));
  const openToOthers = (name) => (statSync(join(parent.folder, name)).mode & 0o077) !== 0;
  expect([...folders, 'data/server.json', 'first.tar'].filter(openToOthers)).toEqual([]);

  writeFileSync(broken, '');
  expect((await backUp('second.tar')).stdout).toContain('Windows did not keep');
  await server.kill();
  await server.start();
  const note = join(data, 'server.json');
  expect(existsSync(note) && readFileSync(note, 'utf8')).toBe('');
  expect(server.process.output.stderr).toContain('not_private');
}, 180_000);

test('a suspended server holds its folder, and another process that has got its id does not', async () => {
  const resetPassword = () => motorlife(['reset-password', '--user', 'nobody', '--data', data], environment).ended;
  server.process.child.kill('SIGSTOP');
  expect((await resetPassword()).stderr).toContain('data_folder_in_use');
  await server.kill();
  writeFileSync(join(data, 'server.lock'), `${process.pid} ${hostname()}\n`);
  expect(await backUp('third.tar')).toMatchObject({ exit: 0 });
}, 180_000);
