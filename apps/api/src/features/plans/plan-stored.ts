import { planTest } from '@motorlife/analysis';
import type { PlanResult, PlanSettings } from '@motorlife/domain';
import { readPinned, type PinnedMission } from '@motorlife/evidence';
import type { Tools } from '../../platform/threads/task.ts';

interface PlanRequest {
  readonly settings: PlanSettings;
  /** The one that the settings name. */
  readonly mission: PinnedMission | undefined;
}

/** A task: the command line's `plan`, under a stored mission. */
export async function planStored({ settings, mission }: PlanRequest, tools: Tools): Promise<PlanResult> {
  return planTest(settings, mission && (await readPinned(mission, settings, tools)));
}
