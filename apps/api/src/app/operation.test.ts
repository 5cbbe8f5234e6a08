import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { motorlife } from '@motorlife/testbed';
import { onPostgres } from '../testing/databases.ts';
import { addRecords } from '../testing/requests.ts';
import { failed } from '../testing/samples.ts';

const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const example = (language) =>
  new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(readFileSync('docs/api.md', 'utf8'))[1];

// These look into the database, which only a PostgreSQL server lets a second process do.
onPostgres((stage) => {
  const rowsOf = (text) => stage.cluster.connected(async (client) => (await client.query(text)).rows);

  test("the guide's curl and Python examples run", async () => {
    const { url, token } = stage.server;
    const env = { ...process.env, MOTORLIFE_SERVER: url, MOTORLIFE_TOKEN: token };
    const run = async (program, language) =>
      (await promisify(execFile)(program, ['-c', example(language)], { env })).stdout;
    expect(await run('python3', 'python')).toContain('B10 = 3137 h');
    expect(await run('sh', 'sh')).toMatch(/"estimate":3137\.[^]*Fan,Field/);
  });

  test('writes at once form one chain, which holds no secret', async () => {
    const { server } = stage;
    const ids = [await server.dataset('A'), await server.dataset('B')];
    await server.ask(
      'mutation { userCreate(input: { name: "kim", password: "twelve letters", role: VIEWER }) { user { id } } }',
    );
    await Promise.all(Array.from({ length: 30 }, (_, index) => addRecords(server, ids[index % 2], failed(index + 1))));
    const lines = await rowsOf('select * from audit_entries order by sequence');
    lines.forEach(({ hash, entry, details }, index) => {
      expect(sha256(entry)).toBe(hash);
      expect(JSON.parse(entry)).toMatchObject({
        sequence: index + 1,
        previous: lines[index - 1]?.hash ?? '0'.repeat(64),
        details_sha256: sha256(details),
      });
      expect(details).not.toMatch(/scrypt|twelve letters/);
    });
    expect(lines.filter(({ details }) => JSON.parse(details).action === 'failure_record.add')).toHaveLength(30);
  });

  test.each(['audit_entries', 'failure_records', 'motor_events', 'fits', 'reviews'])(
    '%s is append-only',
    async (table) => {
      for (const text of [
        `delete from ${table}`,
        `truncate ${table} cascade`,
        `set session_replication_role = replica; delete from ${table}`,
      ]) {
        await expect(rowsOf(text)).rejects.toThrow('append-only');
      }
    },
  );

  test('a change whose entry cannot be written is not made, and the client sees no SQL', async () => {
    await rowsOf('alter table audit_entries rename to hidden');
    const answer = await (
      await stage.server.post('mutation { designCreate(input: { name: "Lost" }) { design { id } } }')
    ).text();
    await rowsOf('alter table hidden rename to audit_entries');
    expect(answer).toContain('server_fault');
    expect(answer).not.toMatch(/audit_entries|select|stack/);
    expect(await stage.server.ask('{ design(name: "Lost") { id } }')).toBeNull();
  });

  test('a worker runs the jobs of a server that has none, and an approved fit stays current', async () => {
    const { server } = stage;
    await server.kill();
    await server.start('--no-worker');
    const worker = motorlife(['worker', '--data', server.folder], server.environment);
    try {
      const id = await server.dataset('Apart');
      await addRecords(server, id, failed(10, 20, 30));
      const first = await server.fit(id, 'id');
      const second = await server.fit(id, 'id');
      const review = async (fit, decision) => {
        await rowsOf(
          `insert into reviews (id, fit_id, dataset_id, decision, reason, reviewer) values ('${decision}', '${fit.id}', '${id}', '${decision}', 'x', '{}')`,
        );
        return (await server.ask('{ design(name: "Apart") { currentFit { id status } } }')).currentFit;
      };
      expect(await review(first, 'approved')).toEqual({ ...first, status: 'APPROVED' });
      expect(await review(first, 'withdrawn')).toEqual({ ...second, status: 'DRAFT' });
    } finally {
      worker.child.kill('SIGKILL');
    }
  });
});
