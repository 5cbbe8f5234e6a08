import { asGraphqlInput, PLAN_SETTINGS } from '@motorlife/domain';
import * as z from 'zod/mini';
import type { Input } from '../../shared/api/graphql.ts';
import { settingsExcept, textSchemas, textsOf, valuesOf } from '../../shared/settings/texts.ts';
import {
  equivalentDraft,
  equivalentInput,
  NEW_TARGET,
  NO_EQUIVALENT,
  targetDraft,
  targetInput,
} from '../analysis/target-draft.ts';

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
});
type PlanDraft = z.infer<typeof planDraft>;

export const EXAMPLE: PlanDraft = {
  ...textsOf(TEXT_SETTINGS, { shape: 2, units: 10, test_time: 8000 }),
  ...NEW_TARGET,
  ...NO_EQUIVALENT,
  life: '5000',
  known: 'units',
};

export function planInput(draft: PlanDraft) {
  const unknown = draft.known === 'units' ? 'test_time' : 'units';
  const values = {
    ...valuesOf(TEXT_SETTINGS, draft),
    [unknown]: undefined,
    target: targetInput(draft, draft),
    equivalent: equivalentInput(draft),
  };
  return asGraphqlInput(PLAN_SETTINGS, values) as Input<'TestPlanInput'>;
}
