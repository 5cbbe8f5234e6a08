import { changedFrom } from '../../shared/forms/draft.ts';
import type { FactsOf } from '../../shared/forms/edit.ts';
import { numberText, percentText } from '../../shared/forms/numbers.ts';
import { criteriaWords } from '../criteria/words.ts';
import { missionWords } from '../missions/words.ts';
import { recordWords } from '../records/words.ts';
import type { Requirement } from './requirement.ts';
import { requirementWords } from './words.ts';

/** What the dialog edits. It knows a mission by its name, as the server's inputs do. */
export type Terms = Omit<Requirement, 'id' | 'percent' | 'mission'> & { readonly mission: string | null };

export function termsOf({ reliability, life, unit, confidence, mode, reference, mission }: Requirement): Terms {
  return { reliability, life, unit, confidence, mode, reference, mission: mission?.name ?? null };
}

/** A life and its unit change together, or one person's life could be saved in another's unit. */
export function changedTerms(before: Terms, after: Terms): Partial<Terms> {
  const change = changedFrom(before, after);
  return 'life' in change || 'unit' in change ? { ...change, life: after.life, unit: after.unit } : change;
}

export const requirementFacts: FactsOf<Terms> = ({ reliability, life, unit, confidence, mode, mission, reference }) => [
  [requirementWords.life, `${numberText(life)} ${unit}`],
  [requirementWords.reliability, `${percentText(reliability)}%`],
  [requirementWords.confidence, `${percentText(confidence)}%`],
  [recordWords.mode, mode ?? criteriaWords.allModes],
  [missionWords.mission, mission],
  [requirementWords.reference, reference],
];
