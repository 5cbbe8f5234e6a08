// The requirements that name a mission. Whoever changes which those are holds the lock `designs`.
import type { PinnedMission } from '@motorlife/evidence';
import { sql } from 'drizzle-orm';
import type { Writing } from '../../platform/audit/write.ts';
import type { Sql } from '../../platform/database/database.ts';
import { designs, type DesignRow } from '../../schema/designs.ts';
import { changeDesign, lockDesign } from '../designs/open-design.ts';

export const designsWithMissions = (database: Sql) =>
  database
    .select()
    .from(designs)
    .where(
      sql`exists (select from json_array_elements(${designs.requirements}) item where item -> 'mission' is not null)`,
    )
    .orderBy(designs.name);

export const namesMission = ({ requirements }: DesignRow, missionId: string): boolean =>
  requirements.some(({ mission }) => mission?.id === missionId);

/**
 * Puts a new revision into each requirement that names its mission, so that the design's own trail shows the change.
 * Archived designs follow too, or one that is reopened would be judged under conditions that no longer hold.
 */
export async function passOnRevision(writing: Writing, mission: PinnedMission, reason: string): Promise<void> {
  const naming = (await designsWithMissions(writing.sql)).filter((design) => namesMission(design, mission.id));
  for (const { id } of naming) {
    const design = await lockDesign(writing, id, 'id', 'no key update');
    if (!namesMission(design, mission.id)) continue;
    const requirements = design.requirements.map((requirement) =>
      requirement.mission?.id === mission.id ? { ...requirement, mission } : requirement,
    );
    await changeDesign(writing, 'requirement.update', design, { requirements }, reason);
  }
}
