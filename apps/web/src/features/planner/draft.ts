import { asGraphqlInput, PLAN_SETTINGS } from '@motorlife/domain';
import * as z from 'zod/mini';
import type { Input } from '../../shared/api/graphql.ts';
import { settingsExcept, textSchemas, textsOf, valuesOf } from '../../shared/settings/texts.ts';
import { modelDraft, modeValues, newMode, type ModeDraft } from '../analysis/model-draft.ts';
import {
  equivalentDraft,
  equivalentInput,
  NEW_TARGET,
  NO_EQUIVALENT,
  targetDraft,
  targetInput,
} from '../analysis/target-draft.ts';
import type { Outline } from '../missions/missions.ts';
import { levelDraft, levelsBeside, levelsInput, neededLevels } from '../stresses/level-draft.ts';
import { newStress, stressInput, type StressDraft } from '../stresses/stress-draft.ts';

const TEXT_SETTINGS = settingsExcept(PLAN_SETTINGS, [
  'target',
  'equivalent',
  'stress',
  'use',
  'mission',
  'test_at',
  'modes',
]);

/** The settings that the page does not place one by one. A new setting of a plan joins them. */
export const TEST_SETTINGS = settingsExcept(TEXT_SETTINGS, [
  'confidence_level',
  'time_unit',
  'units',
  'test_time',
  'shape',
]);

export const planDraft = z.object({
  ...textSchemas(TEXT_SETTINGS),
  ...targetDraft.shape,
  ...equivalentDraft.shape,
  /** The setting that the user fixes. The plan gives the other. */
  known: z.enum(['units', 'test_time']),
  /** What turns time on the bench into time in service. */
  ageing: z.enum(['hours', 'stresses', 'modes']),
  ...modelDraft.shape,
  mission: z.string(),
  test_at: z.array(levelDraft),
});
export type PlanDraft = z.infer<typeof planDraft>;

export const newPlannedMode = (): ModeDraft => ({ ...newMode(''), stress: [newStress('', 'arrhenius', true)] });

export const EXAMPLE: PlanDraft = {
  ...textsOf(TEXT_SETTINGS, { shape: 2, units: 10, test_time: 8000 }),
  ...NEW_TARGET,
  ...NO_EQUIVALENT,
  life: '5000',
  known: 'units',
  ageing: 'hours',
  stress: [newStress('', 'arrhenius', true)],
  modes: [newPlannedMode()],
  use: [],
  mission: '',
  test_at: [],
};

/** Those that the draft shows, and sends. */
export function stressesOf({ ageing, stress, modes }: PlanDraft): readonly StressDraft[] {
  if (ageing === 'hours') return [];
  return ageing === 'stresses' ? stress : modes.flatMap((mode) => mode.stress);
}

/** Without a stress, nothing could carry the bench to a mission. */
export const missionNameOf = (draft: PlanDraft): string => (stressesOf(draft).length > 0 ? draft.mission : '');

function modelValues(draft: PlanDraft, mission: Outline | undefined) {
  const { ageing, stress, modes, use, test_at } = draft;
  const stresses = stressesOf(draft);
  return {
    ...(ageing === 'stresses' && { stress: stress.map(stressInput) }),
    ...(ageing === 'modes' && {
      shape: undefined,
      modes: Object.fromEntries(modes.map((mode) => [mode.mode, modeValues(mode)])),
    }),
    mission: missionNameOf(draft) || undefined,
    use: levelsInput(use, levelsBeside(stresses, mission)),
    test_at: levelsInput(test_at, neededLevels(stresses)),
  };
}

export function planInput(draft: PlanDraft, mission: Outline | undefined) {
  const unknown = draft.known === 'units' ? 'test_time' : 'units';
  const values = {
    ...valuesOf(TEXT_SETTINGS, draft),
    ...modelValues(draft, mission),
    [unknown]: undefined,
    target: targetInput(draft, draft),
    equivalent: equivalentInput(draft),
  };
  return asGraphqlInput(PLAN_SETTINGS, values) as Input<'TestPlanInput'>;
}
