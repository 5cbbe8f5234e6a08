import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { hostname } from 'node:os';
import { expect, test } from '@jest/globals';
import { ANONYMOUS } from '../../testing/accounts.ts';
import { onPglite } from '../../testing/databases.ts';
import { saveFile } from '../../testing/files.ts';
import { errorCode } from '../../testing/requests.ts';

const testOnLinux = process.platform === 'linux' ? test : test.skip;

onPglite(({ server }) => {
  test.each(['since: "0000-01-01T00:00:00Z"', 'before: "9999-12-31T23:59:59-12:00"'])('%s is refused', async (time) => {
    expect(await errorCode(server.post(`{ fits(filter: { ${time} }) { totalCount } }`))).toBe('invalid_value');
  });

  test('anyone may add __typename to what is open, and it opens nothing else', async () => {
    const statusOf = async (query) => (await server.post(query, {}, ANONYMOUS)).status;
    expect(await statusOf('{ __typename needsSetup }')).toBe(200);
    expect(await statusOf('{ __typename }')).toBe(401);
    expect(await statusOf('{ needsSetup __typename: designs { totalCount } }')).toBe(401);
    expect(await statusOf('{ needsSetup __schema { types { name } } }')).toBe(401);
  });

  test('a refusal is in the language that the request accepts', async () => {
    const query = 'mutation { designCreate(input: { name: " " }) { userErrors { message } } }';
    const { userErrors } = await server.ask(query, {}, { headers: { 'accept-language': 'ko-KR,en;q=0.5' } });
    expect(userErrors[0].message).toMatch(/[가-힣]/);
  });

  testOnLinux('a dead server that its parent has not reaped does not hold the folder', async () => {
    await server.kill();
    // `cat` never waits for the child that it inherits from the shell.
    const parent = spawn('sh', ['-c', 'sleep 600 & echo $!; exec cat']);
    try {
      const pid = Number(String(await once(parent.stdout, 'data')));
      parent.stdin.write('ready\n');
      await once(parent.stdout, 'data');
      process.kill(pid, 'SIGKILL');
      saveFile(server, 'server.lock', `${pid} ${hostname()}\n`);
      await server.start();
      expect(process.kill(pid, 0)).toBe(true);
    } finally {
      parent.kill();
    }
  });
});
