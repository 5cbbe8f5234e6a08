import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { until } from '@motorlife/testbed';
import { onPglite } from '../../testing/databases.ts';
import { datasetWithFiles, importTexts, recordsOf } from '../../testing/requests.ts';
import { longCsv } from '../../testing/samples.ts';

const ASK = `import { PGlite } from '@electric-sql/pglite';
  const database = await PGlite.create(process.argv[1]);
  console.log(JSON.stringify((await database.query(process.argv[2])).rows));
  await database.close();`;
const RECORDS_TABLE = `select pg_relation_size('failure_records') as bytes,
  pg_indexes_size('failure_records') as "indexBytes",
  exists(select from pg_stats where tablename = 'failure_records') as "isAnalysed"`;

onPglite(({ server }) => {
  const folder = join(server.folder, 'database');
  const names = () => readdirSync(folder, { recursive: true });

  test("a refused import's space is given back, and what is stored is analysed", async () => {
    const table = (rows, first) => longCsv('hours,status', rows, (row) => `${first + row},failed`);
    const id = await datasetWithFiles(server, 'Refused', { 'z.csv': table(1000, 1) });
    // The files of PostgreSQL's own tables have lower numbers, and the largest of ours is that of the records.
    const sizeOf = (name) => statSync(join(folder, name)).size;
    const ours = names().filter((name) => /^base.\d+.(\d+)$/.exec(name)?.[1] >= 16_384);
    const [recordsFile] = ours.sort((one, other) => sizeOf(other) - sizeOf(one));
    const before = sizeOf(recordsFile);
    // The second file is refused once the rows of the first have been written.
    const job = await importTexts(server, id, { 'a.csv': table(20_000, 0.5), 'z.csv': table(3, 5000) });
    expect(job.failure).toEqual({ code: 'import_name_taken' });
    await until('a vacuum', () => sizeOf(recordsFile) < 2 * before);
    expect(await recordsOf(server, id)).toHaveLength(100);
    await server.kill('SIGTERM');

    const [records] = JSON.parse(
      execFileSync(process.execPath, ['--input-type=module', '-e', ASK, folder, RECORDS_TABLE]),
    );
    expect(records.isAnalysed).toBe(true);
    expect(records.bytes).toBeLessThan(2 * before);
    // An index keeps its pages for later rows, which shows that the refused ones were there.
    expect(records.indexBytes).toBeGreaterThan(20_000 * 20);
  });

  test.each([
    ['of another PostgreSQL', (file) => writeFileSync(file, '99\n'), /embedded_database_version.*PostgreSQL 99/],
    ['that was copied in part', rmSync, /embedded_database_damaged/],
  ])('a folder %s is refused untouched', async (_, change, refusal) => {
    await server.kill();
    change(join(folder, 'PG_VERSION'));
    const changeTimes = () => names().map((name) => [name, statSync(join(folder, name)).mtimeMs]);
    const before = changeTimes();
    expect(await server.run('serve', '--port', '0')).toMatchObject({ exit: 2, stderr: expect.stringMatching(refusal) });
    expect(changeTimes()).toEqual(before);
  });
});
