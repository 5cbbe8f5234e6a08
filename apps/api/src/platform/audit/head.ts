import { GENESIS, type Head } from '@motorlife/evidence';
import { desc } from 'drizzle-orm';
import type { Sql } from '../database/database.ts';
import { auditEntries } from './entries-table.ts';

export async function headOf(database: Sql): Promise<Head> {
  const [last] = await database
    .select({ sequence: auditEntries.sequence, hash: auditEntries.hash })
    .from(auditEntries)
    .orderBy(desc(auditEntries.sequence))
    .limit(1);
  return last ?? GENESIS;
}
