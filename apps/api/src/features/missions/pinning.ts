import type { PinnedMission } from '@motorlife/evidence';
import { and, eq } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { nameKey } from '../../platform/errors/like-names.ts';
import { missionRevisions, missions, type MissionRevisionRow, type MissionRow } from '../../schema/missions.ts';

const MOST_NAMES_OFFERED = 20;

export function pinOf({ id, name }: MissionRow, revision: MissionRevisionRow): PinnedMission {
  const { number, fileId, fileName, size, outline } = revision;
  const { kmPerHour, hoursPerYear } = outline;
  return { id, name, revision: number, fileId, fileName, size, kmPerHour, hoursPerYear };
}

export const allMissions = (database: Sql) => database.select().from(missions).orderBy(missions.sequence);

/** Names are unique as a reader sees them, so one is found in any letter case. */
export const missionAmong = (rows: readonly MissionRow[], nameOrId: string): MissionRow | undefined =>
  rows.find(({ id }) => id === nameOrId) ?? rows.find(({ name }) => nameKey(name) === nameKey(nameOrId));

export async function latestRevisionOf(database: Sql, mission: MissionRow): Promise<MissionRevisionRow> {
  const [revision] = await database
    .select()
    .from(missionRevisions)
    .where(and(eq(missionRevisions.missionId, mission.id), eq(missionRevisions.number, mission.latestRevision)));
  return revision!;
}

/** The latest revision of a mission that is open to use, or a refusal of the argument `field`. It serves in a transaction. */
export async function missionNamed(database: Sql, nameOrId: string, field: string): Promise<PinnedMission> {
  const rows = await allMissions(database);
  const mission = missionAmong(rows, nameOrId);
  if (!mission) {
    const open = rows.filter(({ isArchived }) => !isArchived).slice(-MOST_NAMES_OFFERED);
    throw refusalOf(field, 'unknown_mission', { mission: nameOrId, missions: open.map(({ name }) => name) });
  }
  if (mission.isArchived) throw refusalOf(field, 'mission_archived', { mission: mission.name });
  return pinOf(mission, await latestRevisionOf(database, mission));
}
