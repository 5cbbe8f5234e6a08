import * as z from 'zod/mini';
import { readNumber } from '../forms/numbers.ts';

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

/** As the settings `target` and `equivalent`. */
export function targetInput(draft: TargetDraft) {
  const [percent, life, factor] = [draft.percent, draft.life, draft.factor].map(readNumber);
  return {
    target: life === null ? undefined : `b${percent}=${life}${lifeUnit(draft, '')}`,
    equivalent: factor === null ? undefined : `${draft.otherUnit.trim()}=${factor}`,
  };
}
