import type { RawSettings } from '@motorlife/domain';
import type { Sql } from '../../platform/database/database.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import type { DesignRow } from '../../schema/designs.ts';
import { requiredMission, type Asked } from '../designs/defaults.ts';
import { missionNamed } from '../missions/pinning.ts';
import { inArgument } from '../settings/conversion.ts';

/** Finds the mission that settings name, or that they take from the design, as it is now. */
export async function askedOf(database: Sql, raw: RawSettings, design: DesignRow, dataset: DatasetRow): Promise<Asked> {
  const mission =
    typeof raw.mission === 'string'
      ? await missionNamed(database, raw.mission, 'settings.mission')
      : inArgument('settings', () => requiredMission(raw, design));
  return { raw, mission, timeUnit: dataset.timeUnit ?? 'h' };
}
