import type { PlanResult } from '@motorlife/domain';
import { formatCount, type Language } from '@motorlife/messages';
import { formatLifeUp } from '../content/numbers.ts';
import { planSections } from '../content/plan.ts';
import { banner } from '../content/story.ts';
import { Voice } from '../content/voice.ts';
import { layOut } from './layout.ts';

export function planText(plan: PlanResult, language: Language): string {
  const headline = banner('Demonstration Test Plan', [
    `Units: ${formatCount(plan.units)}`,
    `Test Time: ${new Voice(plan, language).life(plan.test_time, formatLifeUp)}`,
    `Failures Allowed: ${formatCount(plan.failures_allowed)}`,
  ]);
  return layOut(headline, planSections(plan, language));
}
