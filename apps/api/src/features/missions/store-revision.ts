import { canonical, missionFile, sha256 } from '@motorlife/evidence';
import { InputError } from '@motorlife/messages';
import type { Scope } from '../../platform/access/scope.ts';
import type { Writing } from '../../platform/audit/write.ts';
import { insertRow } from '../../platform/database/rows.ts';
import { FieldError, refusalOf } from '../../platform/errors/faults.ts';
import { changed } from '../../schema/changed.ts';
import { missionRevisions, missions, type MissionRevisionRow, type MissionRow } from '../../schema/missions.ts';
import { findFile } from '../files/service.ts';
import { outlineStoredMission } from './outline.ts';

export type Content = Pick<MissionRevisionRow, 'fileId' | 'fileName' | 'size' | 'outline' | 'contentDigest'>;

/** Reads an upload as a mission, or refuses the argument `field`. Not for use inside a transaction. */
export async function contentOf(scope: Scope, fileId: string, field: string): Promise<Content> {
  const upload = await findFile(scope, fileId);
  if (!upload) throw refusalOf(field, 'not_found', { type: 'File', id: fileId });
  // The folders of a bench PC mean nothing to the other users of a mission.
  const file = { fileId, fileName: upload.name.replace(/^.*\/(?=.)/, ''), size: upload.size };
  try {
    return { ...file, ...(await scope.compute(outlineStoredMission, missionFile(file))) };
  } catch (error) {
    throw error instanceof InputError ? new FieldError(field, error.detail) : error;
  }
}

/** Stores what a mission's `latestRevision` holds. */
export function storeRevision({ sql, actor }: Writing, mission: MissionRow, content: Content, reason: string | null) {
  const outlineDigest = sha256(canonical(content.outline));
  const place = { missionId: mission.id, number: mission.latestRevision };
  return insertRow(sql, missionRevisions, { ...place, ...content, outlineDigest, reason, author: actor });
}

export async function storeMission(writing: Writing, name: string, note: string | null, content: Content) {
  const mission = await insertRow(writing.sql, missions, { name, note, latestRevision: 1 });
  const revision = await storeRevision(writing, mission, content, null);
  writing.log('mission.create', [changed('mission', null, mission), changed('mission_revision', null, revision)]);
  return mission;
}
