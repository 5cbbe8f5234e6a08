import type { CriteriaSettings } from '@motorlife/domain';
import { canonical, sha256 } from '@motorlife/evidence';
import type { JudgedGroup, LogGroup } from '@motorlife/runner';
import { eq, inArray } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import { VERSION } from '../../platform/process/version.ts';
import { detections } from '../../schema/detections.ts';

const KEYS_IN_A_STATEMENT = 5000;

const keyOf = (group: LogGroup, criteria: CriteriaSettings): string =>
  sha256(canonical({ group, criteria, engine: VERSION }));

/** The positions of the groups that are yet to be judged by these criteria. */
export async function uncached(sql: Sql, groups: readonly LogGroup[], criteria: CriteriaSettings): Promise<number[]> {
  const keys = groups.map((group) => keyOf(group, criteria));
  const cached = new Set<string>();
  for (let from = 0; from < keys.length; from += KEYS_IN_A_STATEMENT) {
    const isAsked = inArray(detections.key, keys.slice(from, from + KEYS_IN_A_STATEMENT));
    for (const { key } of await sql.select({ key: detections.key }).from(detections).where(isAsked)) cached.add(key);
  }
  return keys.flatMap((key, position) => (cached.has(key) ? [] : position));
}

/** A group's detections, from the cache or else from `judge`. */
export async function detectionsOf(
  sql: Sql,
  group: LogGroup,
  criteria: CriteriaSettings,
  judge: () => Promise<JudgedGroup>,
) {
  const key = keyOf(group, criteria);
  const [cached] = await sql.select().from(detections).where(eq(detections.key, key));
  if (cached) return cached.judged;
  const judged = await judge();
  await sql.insert(detections).values({ key, judged }).onConflictDoNothing();
  return judged;
}
