import { writeStress, type Level, type Spell } from '@motorlife/domain';
import { canonical, sha256, type StoredFile } from '@motorlife/evidence';
import { InputError } from '@motorlife/messages';
import { outlineMission, readMission, type MissionOutline } from '@motorlife/runner';
import type { Tools } from '../../platform/threads/task.ts';
import type { MissionRevisionRow } from '../../schema/missions.ts';

export const MOST_CONDITIONS_SHOWN = 200;
/** Each column is read by itself, so that a column of remarks cannot keep the others from being shown. */
const MOST_CELLS_READ = 2_000_000;

async function spellsOf(file: StoredFile, stress: string[], { store, options }: Tools): Promise<readonly Spell[]> {
  const mission = await readMission(store.source(file), { stress }, options);
  return mission.byLevel[0]!.spells;
}

/** Null if the column cannot be read as a stress. */
async function levelsOf(file: StoredFile, { name, isNumeric }: MissionOutline['columns'][number], tools: Tools) {
  const stress = writeStress({ column: name, relation: isNumeric ? 'exponential' : 'factor', coefficient: undefined });
  try {
    const spells = await spellsOf(file, [stress], tools);
    return spells.map(({ levels }): Level | null => Object.values(levels)[0] ?? null);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** A task: what a stored file holds as a mission. It refuses one that is none. */
export async function outlineStoredMission(
  file: StoredFile,
  tools: Tools,
): Promise<Pick<MissionRevisionRow, 'outline' | 'contentDigest'>> {
  const found = await outlineMission(tools.store.source(file), tools.options);
  if (found.kind === 'log') return { outline: { ...found, conditions: [], conditionCount: 0 }, contentDigest: file.id };

  const spells = await spellsOf(file, [], tools);
  const total = spells.reduce((sum, { hours }) => sum + hours, 0);
  const mostColumns = MOST_CELLS_READ / (spells.length * found.columns.length);
  const columns: ((Level | null)[] | null)[] = [];
  for (const column of found.columns)
    columns.push(columns.length < mostColumns ? await levelsOf(file, column, tools) : null);
  const conditions = spells.map(({ hours }, row) => ({
    share: hours / total,
    levels: columns.map((levels) => levels?.[row] ?? null),
  }));
  // Two files may differ in just what was not read.
  const contentDigest = columns.includes(null) ? file.id : sha256(canonical({ ...found, conditions }));
  const shown = conditions.slice(0, MOST_CONDITIONS_SHOWN);
  return { outline: { ...found, conditions: shown, conditionCount: conditions.length }, contentDigest };
}
