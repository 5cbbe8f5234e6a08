import type { CriteriaSettings } from '@motorlife/domain';
import { canonical, sha256 } from '@motorlife/evidence';
import type { JudgedGroup, LogGroup } from '@motorlife/runner';
import { eq } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import { isAmong } from '../../platform/database/filters.ts';
import { VERSION } from '../../platform/process/version.ts';
import { detections } from '../../schema/detections.ts';

const keyOf = (group: LogGroup, criteria: CriteriaSettings): string =>
  sha256(canonical({ group, criteria, engine: VERSION }));

/** The positions of the groups that are yet to be judged by these criteria. */
export async function uncached(sql: Sql, groups: readonly LogGroup[], criteria: CriteriaSettings): Promise<number[]> {
  const keys = groups.map((group) => keyOf(group, criteria));
  const rows = await sql.select({ key: detections.key }).from(detections).where(isAmong(detections.key, keys));
  const cached = new Set(rows.map(({ key }) => key));
  return keys.flatMap((key, position) => (cached.has(key) ? [] : position));
}

/** What the cache has of each of some groups. */
export async function cachedOf(sql: Sql, groups: readonly LogGroup[], criteria: CriteriaSettings) {
  const keys = groups.map((group) => keyOf(group, criteria));
  const rows = await sql.select().from(detections).where(isAmong(detections.key, keys));
  const byKey = new Map(rows.map(({ key, judged }) => [key, judged]));
  return keys.map((key) => byKey.get(key));
}

/** A group's place in the cache. */
export function cacheOf(sql: Sql, group: LogGroup, criteria: CriteriaSettings) {
  const key = keyOf(group, criteria);
  return {
    read: async () => (await sql.select().from(detections).where(eq(detections.key, key)))[0]?.judged,
    write: (judged: JudgedGroup) => sql.insert(detections).values({ key, judged }).onConflictDoNothing(),
  };
}

/** A group's detections, from the cache or else from `judge`. */
export async function detectionsOf(
  sql: Sql,
  group: LogGroup,
  criteria: CriteriaSettings,
  judge: () => Promise<JudgedGroup>,
) {
  const cache = cacheOf(sql, group, criteria);
  const cached = await cache.read();
  if (cached) return cached;
  const judged = await judge();
  await cache.write(judged);
  return judged;
}
