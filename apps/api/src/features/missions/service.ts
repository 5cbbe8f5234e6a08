import type { Scope } from '../../platform/access/scope.ts';
import type { Writing } from '../../platform/audit/write.ts';
import { lock } from '../../platform/database/database.ts';
import { selectRow, updateRow } from '../../platform/database/rows.ts';
import { checkExpected } from '../../platform/errors/expected.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkedName, checkedReason, demand } from '../../platform/errors/input-checks.ts';
import { checkNameIsFree } from '../../platform/errors/like-names.ts';
import { changed } from '../../schema/changed.ts';
import { missions, type MissionRow } from '../../schema/missions.ts';
import { designsWithMissions, namesMission, passOnRevision } from './named-by.ts';
import { allMissions, latestRevisionOf, pinOf } from './pinning.ts';
import { contentOf, storeMission, storeRevision } from './store-revision.ts';
import type { MissionInput } from './types.ts';

const LONGEST_NOTE = 4000;

function checkedNote(text: string | null | undefined, field: string): string | null {
  const note = text?.trim() || null;
  demand((note?.length ?? 0) <= LONGEST_NOTE, field, `${note?.length} ×`, `≤ ${LONGEST_NOTE} ×`);
  return note;
}

/** Missions share the lock of designs, since a change of one reaches into the requirements of others. */
async function lockMission(writing: Writing, id: string): Promise<MissionRow> {
  await lock(writing, 'designs');
  const mission = await selectRow(writing.sql, missions, id);
  if (!mission) throw refusalOf('id', 'not_found', { type: 'Mission', id });
  return mission;
}

async function openMission(writing: Writing, id: string, expected: unknown): Promise<MissionRow> {
  const mission = await lockMission(writing, id);
  if (mission.isArchived) throw refusalOf('id', 'archived', { name: mission.name });
  checkExpected(expected, { note: mission.note, revision: mission.latestRevision });
  return mission;
}

export async function createMission(scope: Scope, input: MissionInput): Promise<MissionRow> {
  const name = checkedName(input.name, 'input.name');
  const note = checkedNote(input.note, 'input.note');
  const content = await contentOf(scope, input.fileId, 'input.fileId');
  return scope.write(async (writing) => {
    await lock(writing, 'designs');
    checkNameIsFree(name, 'input.name', await allMissions(writing.sql));
    return storeMission(writing, name, note, content);
  });
}

/** The file that it has already makes no revision, so that a retry adds no second. */
export async function reviseMission(scope: Scope, id: string, fileId: string, why: string, expected?: unknown) {
  const reason = checkedReason(why);
  const content = await contentOf(scope, fileId, 'fileId');
  return scope.write(async (writing) => {
    const before = await openMission(writing, id, null);
    if ((await latestRevisionOf(writing.sql, before)).fileId === fileId) return before;
    checkExpected(expected, { revision: before.latestRevision });
    const mission = await updateRow(writing.sql, missions, id, { latestRevision: before.latestRevision + 1 });
    const revision = await storeRevision(writing, mission, content, reason);
    const records = [changed('mission', before, mission), changed('mission_revision', null, revision)];
    writing.log('mission.revise', records, reason);
    await passOnRevision(writing, pinOf(mission, revision), reason);
    return mission;
  });
}

export function changeNote(scope: Scope, id: string, text: string | null, expected?: unknown): Promise<MissionRow> {
  return scope.write(async (writing) => {
    const before = await openMission(writing, id, expected);
    const note = checkedNote(text, 'note');
    if (note === before.note) return before;
    const mission = await updateRow(writing.sql, missions, id, { note });
    writing.log('mission.update', [changed('mission', before, mission)]);
    return mission;
  });
}

export function archiveMission(scope: Scope, id: string, isArchived: boolean): Promise<MissionRow> {
  return scope.write(async (writing) => {
    const before = await lockMission(writing, id);
    if (before.isArchived === isArchived) return before;
    const naming = (await designsWithMissions(writing.sql)).filter((design) => namesMission(design, id));
    const designs = naming.filter((design) => !design.isArchived).map(({ name }) => name);
    if (isArchived && designs.length > 0) throw refusalOf('id', 'mission_in_use', { mission: before.name, designs });
    const mission = await updateRow(writing.sql, missions, id, { isArchived });
    writing.log(isArchived ? 'mission.archive' : 'mission.unarchive', [changed('mission', before, mission)]);
    return mission;
  });
}
