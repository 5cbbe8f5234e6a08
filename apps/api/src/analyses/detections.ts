import type { CriteriaSettings } from '@motorlife/analysis';
import { canonical } from '@motorlife/audit';
import type { JudgedGroup, LogGroup } from '@motorlife/runner';
import { eq } from 'drizzle-orm';
import { sha256 } from '../audit/sha256.ts';
import type { Sql } from '../database/database.ts';
import { VERSION } from '../version.ts';
import { detections } from './tables.ts';

/** A group's detections, from the cache or else from `judge`. */
export async function detectionsOf(
  sql: Sql,
  group: LogGroup,
  criteria: CriteriaSettings,
  judge: () => Promise<JudgedGroup>,
) {
  const key = sha256(canonical({ group, criteria, engine: VERSION }));
  const [cached] = await sql.select().from(detections).where(eq(detections.key, key));
  if (cached) return cached.judged;
  const judged = await judge();
  await sql.insert(detections).values({ key, judged }).onConflictDoNothing();
  return judged;
}
