import { expect, test } from '@jest/globals';
import { getTableName } from 'drizzle-orm';
import { onPostgres } from '../testing/databases.ts';
import { TABLES } from './tables.ts';

onPostgres(({ cluster }) => {
  test('every table of the database says how it is audited and backed up', async () => {
    const rows = await cluster.rows(
      "select tablename from pg_tables where schemaname = 'public' and tablename <> 'migrations'",
    );
    const declared = TABLES.map(({ table }) => getTableName(table));
    expect(declared.sort()).toEqual(rows.map(({ tablename }) => tablename).sort());
  });
});
