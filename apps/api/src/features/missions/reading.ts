import { and, desc, eq, inArray } from 'drizzle-orm';
import { listLoader, rowLoader } from '../../platform/access/loaders.ts';
import { pageOf, type PageRequest } from '../../platform/access/pages.ts';
import type { BatchRead, Scope } from '../../platform/access/scope.ts';
import { contains, when } from '../../platform/database/filters.ts';
import type { DesignRow } from '../../schema/designs.ts';
import { missionRevisions, missions, type MissionRevisionRow } from '../../schema/missions.ts';
import { designsWithMissions, namesMission } from './named-by.ts';
import { allMissions, missionAmong } from './pinning.ts';

export const findMission = rowLoader(missions);

export const findMissionNamed = async (scope: Scope, name: string) => missionAmong(await allMissions(scope.sql), name);

export function listMissions(scope: Scope, page: PageRequest, search: string | null, includeArchived: boolean) {
  const where = and(
    when(search, (part) => contains(missions.name, part)),
    includeArchived ? undefined : eq(missions.isArchived, false),
  );
  return pageOf(scope, page, missions, { where, by: ['name'] });
}

/** Newest first. */
export const revisionsOf = listLoader(
  (revision: MissionRevisionRow) => revision.missionId,
  (database, ids) =>
    database
      .select()
      .from(missionRevisions)
      .where(inArray(missionRevisions.missionId, ids))
      .orderBy(desc(missionRevisions.number)),
);

const readNamingDesigns: BatchRead<string, DesignRow[]> = async (scope, ids) => {
  const rows = await designsWithMissions(scope.sql);
  return ids.map((id) => rows.filter((design) => namesMission(design, id)));
};

/** The designs that have a requirement under a mission. */
export const designsNaming = (scope: Scope, missionId: string) => scope.load(readNamingDesigns, missionId);
