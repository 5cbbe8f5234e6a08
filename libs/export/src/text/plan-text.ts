import type { PlanResult } from '@motorlife/domain';
import { formatCount, type Language } from '@motorlife/messages';
import { formatLifeUp, withUnit } from '../content/numbers.ts';
import { planSections } from '../content/plan.ts';
import { banner } from '../content/story.ts';
import { layOut } from './layout.ts';

export function planText(plan: PlanResult, language: Language): string {
  const headline = banner('Demonstration Test Plan', [
    `Units: ${formatCount(plan.units)}`,
    `Test Time: ${withUnit(formatLifeUp(plan.test_time), plan.time_unit)}`,
    `Failures Allowed: ${formatCount(plan.failures_allowed)}`,
  ]);
  return layOut(headline, planSections(plan, language));
}
