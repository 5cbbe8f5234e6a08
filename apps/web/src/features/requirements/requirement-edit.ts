import type { FactsOf } from '../../shared/forms/edit.ts';
import { targetText } from '../fits/target-text.ts';
import type { Requirement } from './requirement.ts';
import { requirementWords } from './words.ts';

/** An edit expects all of these, whichever it changes: a life means something else in another unit. */
export function termsOf({ percent, reliability, life, unit, confidence, mode, reference }: Requirement) {
  return { percent, reliability, life, unit, confidence, mode, reference };
}

export const requirementFacts: FactsOf<Requirement> = (requirement) => [
  [requirementWords.requirement, targetText(requirement)],
  [requirementWords.reference, requirement.reference],
];
