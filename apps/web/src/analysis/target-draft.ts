import { readEquivalent, readTarget } from '@motorlife/analysis';
import type { Settings } from '@motorlife/analysis';
import * as z from 'zod/mini';
import { numberText, readNumber } from '../forms/numbers.ts';

export const targetDraft = z.object({
  percent: z.string(),
  life: z.string(),
  lifeIn: z.enum(['own', 'equivalent']),
  factor: z.string(),
  otherUnit: z.string(),
});
export type TargetDraft = z.infer<typeof targetDraft>;

export const NO_TARGET: TargetDraft = { percent: '10', life: '', lifeIn: 'own', factor: '', otherUnit: 'km' };

export const lifeUnit = ({ lifeIn, otherUnit }: TargetDraft, timeUnit: string): string =>
  lifeIn === 'own' ? timeUnit : otherUnit.trim();

/**
 * A fit's target in the unit in which it was typed, so that 60,000 km stays that when the equivalent is changed.
 * @param judged the same target in the dataset's unit, as the fit's result has it
 */
export function typedTarget(
  settings: Pick<Settings, 'target' | 'equivalent'>,
  judged: { readonly percent: number; readonly life: number },
): Pick<TargetDraft, 'percent' | 'life' | 'lifeIn'> {
  const [typed, equivalent] = [readTarget(settings.target ?? ''), readEquivalent(settings.equivalent ?? '')];
  // A unit has several spellings, but a life that was converted can only have been in the equivalent's.
  const isEquivalent = typed?.unit && equivalent && (typed.unit === equivalent.unit || typed.life !== judged.life);
  return {
    percent: numberText(judged.percent),
    life: numberText(isEquivalent ? typed.life : judged.life),
    lifeIn: isEquivalent ? 'equivalent' : 'own',
  };
}

/** As the settings `target` and `equivalent`. */
export function targetInput(draft: TargetDraft) {
  const [percent, life, factor] = [draft.percent, draft.life, draft.factor].map(readNumber);
  return {
    target: life === null ? undefined : `b${percent}=${life}${lifeUnit(draft, '')}`,
    equivalent: factor === null ? undefined : `${draft.otherUnit.trim()}=${factor}`,
  };
}
