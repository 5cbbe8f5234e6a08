import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { errorCode, onDatabases } from '../../testing/databases.ts';

onDatabases(
  (stage) => {
    test.each(['since: "0000-01-01T00:00:00Z"', 'before: "9999-12-31T23:59:59-12:00"'])(
      '%s is refused',
      async (time) => {
        expect(await errorCode(stage.server.post(`{ fits(filter: { ${time} }) { totalCount } }`))).toBe(
          'invalid_value',
        );
      },
    );

    test('anyone may add __typename to what is open, and it opens nothing else', async () => {
      const statusOf = async (query) => (await stage.server.post(query, {}, { token: null })).status;
      expect(await statusOf('{ __typename needsSetup }')).toBe(200);
      expect(await statusOf('{ __typename }')).toBe(401);
      expect(await statusOf('{ needsSetup __typename: designs { totalCount } }')).toBe(401);
      expect(await statusOf('{ needsSetup __schema { types { name } } }')).toBe(401);
    });

    (process.platform === 'linux' ? test : test.skip)(
      'a dead server that its parent has not reaped does not hold the folder',
      async () => {
        const { server } = stage;
        await server.kill();
        // `cat` never waits for the child that it inherits from the shell.
        const parent = spawn('sh', ['-c', 'sleep 600 & echo $!; exec cat']);
        try {
          const pid = Number(String(await once(parent.stdout, 'data')));
          parent.stdin.write('ready\n');
          await once(parent.stdout, 'data');
          process.kill(pid, 'SIGKILL');
          writeFileSync(join(server.folder, 'server.lock'), `${pid} ${hostname()}\n`);
          await server.start();
          expect(process.kill(pid, 0)).toBe(true);
        } finally {
          parent.kill();
        }
      },
      60_000,
    );
  },
  {},
  ['PGlite'],
);
