import { readStress, RELATION_NAMES, STRESS_RELATIONS, type RelationName } from '@motorlife/domain';
import * as z from 'zod/mini';
import { numberText, readNumber } from '../../shared/forms/numbers.ts';

/** One value of the setting `stress`, as it is typed. */
export const stressDraft = z.object({
  column: z.string(),
  relation: z.enum(RELATION_NAMES),
  isGiven: z.boolean(),
  coefficient: z.string(),
});
export type StressDraft = z.infer<typeof stressDraft>;

/** Whether a row's coefficient is typed rather than estimated. Some relations leave no choice. */
export const isGiven = (stress: Pick<StressDraft, 'relation' | 'isGiven'>): boolean =>
  stress.isGiven || !STRESS_RELATIONS[stress.relation].isEstimable;

export const newStress = (column: string, relation: RelationName, isGiven: boolean): StressDraft => ({
  column,
  relation,
  isGiven,
  coefficient: '',
});

/** The row of a checked text. */
export function typedStress(text: string): StressDraft {
  const { column, relation, coefficient } = readStress(text)!;
  return { column, relation, isGiven: coefficient !== undefined, coefficient: numberText(coefficient) };
}

/** A coefficient that is missing is left for the server to refuse, and never taken for one to estimate. */
export function stressInput(stress: StressDraft): string {
  const given = isGiven(stress) ? `:${readNumber(stress.coefficient) ?? ''}` : '';
  return `${stress.column.trim()}=${stress.relation}${given}`;
}
