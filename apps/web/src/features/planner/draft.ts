import * as z from 'zod/mini';
import type { Input } from '../../shared/api/graphql.ts';
import { readNumber, readPercent } from '../../shared/forms/numbers.ts';
import {
  equivalentDraft,
  equivalentInput,
  NEW_TARGET,
  NO_EQUIVALENT,
  targetDraft,
  targetInput,
} from '../analysis/target-draft.ts';

export const planDraft = z.object({
  ...targetDraft.shape,
  ...equivalentDraft.shape,
  timeUnit: z.string(),
  confidence: z.string(),
  shape: z.string(),
  known: z.enum(['units', 'time']),
  units: z.string(),
  time: z.string(),
  failures: z.string(),
});

export type PlanDraft = z.infer<typeof planDraft>;

export const EXAMPLE: PlanDraft = {
  ...NEW_TARGET,
  ...NO_EQUIVALENT,
  life: '5000',
  timeUnit: 'h',
  confidence: '90',
  shape: '2',
  known: 'units',
  units: '10',
  time: '8000',
  failures: '0',
};

export const planInput = (draft: PlanDraft): Input<'TestPlanInput'> => ({
  target: targetInput(draft, draft),
  equivalent: equivalentInput(draft),
  timeUnit: draft.timeUnit.trim(),
  confidenceLevel: readPercent(draft.confidence),
  shape: readNumber(draft.shape)!,
  failuresAllowed: readNumber(draft.failures),
  ...(draft.known === 'units' ? { units: readNumber(draft.units) } : { testTime: readNumber(draft.time) }),
});
