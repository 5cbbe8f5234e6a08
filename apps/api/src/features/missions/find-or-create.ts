import { eq, or, type SQL } from 'drizzle-orm';
import type { Scope } from '../../platform/access/scope.ts';
import { lock, type Sql } from '../../platform/database/database.ts';
import { selectRow } from '../../platform/database/rows.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkedName } from '../../platform/errors/input-checks.ts';
import { designs } from '../../schema/designs.ts';
import { missionRevisions, missions, type MissionRow } from '../../schema/missions.ts';
import { namesMission } from './named-by.ts';
import { allMissions, missionAmong } from './pinning.ts';
import { contentOf, storeMission } from './store-revision.ts';

/** Of a file's hash, to tell it from another of its name. */
const DIGITS_IN_A_NAME = 8;

export interface MissionWanted {
  readonly fileId: string;
  readonly name: string;
  /** Of several missions with this file, one that the design's requirements name is taken. */
  readonly designId?: string | null;
}

/** It refuses a file that was a mission once, since storing it anew would bring back conditions that were given up. */
async function missionHolding(
  database: Sql,
  isSame: SQL,
  { designId }: MissionWanted,
): Promise<MissionRow | undefined> {
  const holders = await database
    .select({ mission: missions, revision: missionRevisions.number })
    .from(missionRevisions)
    .innerJoin(missions, eq(missions.id, missionRevisions.missionId))
    .where(isSame)
    .orderBy(missions.sequence);
  const design = designId ? await selectRow(database, designs, designId) : undefined;
  const required = holders.filter(({ mission }) => design && namesMission(design, mission.id));
  const candidates = required.length > 0 ? required : holders;
  const current = candidates.filter(({ mission, revision }) => revision === mission.latestRevision);
  const open = current.find(({ mission }) => !mission.isArchived);
  if (open || !candidates[0]) return open?.mission;
  if (current[0]) throw refusalOf('fileId', 'mission_archived', { mission: current[0].mission.name });
  const { mission, revision } = candidates[0];
  const { id, name, latestRevision: latest } = mission;
  throw refusalOf('fileId', 'mission_file_outdated', { id, mission: name, revision, latest });
}

/**
 * The mission that has a file's content, for callers that run unattended. It never revises one: two benches may each have a
 * `mission.csv`, and one of them may be what a requirement is signed under.
 */
export async function findOrCreateMission(scope: Scope, wanted: MissionWanted) {
  const name = checkedName(wanted.name, 'name');
  const content = await contentOf(scope, wanted.fileId, 'fileId');
  const { fileId, contentDigest } = missionRevisions;
  const isSame = or(eq(fileId, content.fileId), eq(contentDigest, content.contentDigest))!;
  return scope.write(async (writing) => {
    await lock(writing, 'designs');
    const known = await missionHolding(writing.sql, isSame, wanted);
    if (known) return { mission: known, isNew: false };
    const others = await allMissions(writing.sql);
    const names = [name, `${name} (${wanted.fileId.slice(0, DIGITS_IN_A_NAME)})`];
    const freeName = names.find((candidate) => !missionAmong(others, candidate));
    if (freeName === undefined) throw refusalOf('name', 'name_taken', { name });
    return { mission: await storeMission(writing, freeName, null, content), isNew: true };
  });
}
