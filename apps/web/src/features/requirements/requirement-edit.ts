import { changedFrom } from '../../shared/forms/draft.ts';
import type { FactsOf } from '../../shared/forms/edit.ts';
import { numberText, percentText } from '../../shared/forms/numbers.ts';
import { criteriaWords } from '../criteria/words.ts';
import { recordWords } from '../records/words.ts';
import type { Requirement } from './requirement.ts';
import { requirementWords } from './words.ts';

type Terms = Omit<Requirement, 'id' | 'percent'>;

export function termsOf({ reliability, life, unit, confidence, mode, reference }: Terms): Terms {
  return { reliability, life, unit, confidence, mode, reference };
}

/** A life and its unit change together, or one person's life could be saved in another's unit. */
export function changedTerms(before: Terms, after: Terms): Partial<Terms> {
  const change = changedFrom(before, after);
  return 'life' in change || 'unit' in change ? { ...change, life: after.life, unit: after.unit } : change;
}

export const requirementFacts: FactsOf<Terms> = ({ reliability, life, unit, confidence, mode, reference }) => [
  [requirementWords.life, `${numberText(life)} ${unit}`],
  [requirementWords.reliability, `${percentText(reliability)}%`],
  [requirementWords.confidence, `${percentText(confidence)}%`],
  [recordWords.mode, mode ?? criteriaWords.allModes],
  [requirementWords.reference, reference],
];
