import { parsePlanSettings, type PlanResult, type RawSettings } from '@motorlife/domain';
import type { Scope } from '../../platform/access/scope.ts';
import { missionNamed } from '../missions/pinning.ts';
import { inArgument } from '../settings/conversion.ts';
import { planStored } from './plan-stored.ts';

/** Sizes the test of the argument `input`. */
export async function planTestOf(scope: Scope, input: RawSettings): Promise<PlanResult> {
  const settings = inArgument('input', () => parsePlanSettings(input));
  const mission =
    settings.mission === undefined ? undefined : await missionNamed(scope.sql, settings.mission, 'input.mission');
  return scope.compute(planStored, { settings, mission });
}
