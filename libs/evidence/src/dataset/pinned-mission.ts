import type { Mission, WithStresses } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { readMission } from '@motorlife/runner';
import type { PinnedMission } from '../trail/rows.ts';
import type { StoredFile, TaskTools } from './stored-files.ts';

export const missionFile = ({
  fileId,
  fileName,
  size,
}: Pick<PinnedMission, 'fileId' | 'fileName' | 'size'>): StoredFile => ({
  id: fileId,
  name: fileName,
  size,
});

/** Reads a stored mission for the stresses of some settings. Results then call it by its name, not by its file's. */
export async function readPinned(
  pinned: PinnedMission,
  settings: WithStresses,
  { store, options }: TaskTools,
): Promise<Mission> {
  const file = missionFile(pinned);
  // Its share of a job is not known, so it reports no progress.
  const mission = await readMission(store.source(file), settings, { signal: options.signal });
  if (mission.origin.sha256 !== file.id) throw refusal('file_swapped', { id: file.id, name: file.name });
  return { ...mission, origin: { name: pinned.name, sha256: file.id } };
}
