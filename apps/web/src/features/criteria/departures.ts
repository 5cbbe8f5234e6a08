import { readPercent } from '../../shared/forms/numbers.ts';
import { criteriaOf, judgingOf, needsRated } from './draft.ts';
import type { DesignDefaults, JudgingDraft } from './draft.ts';

/** The design's own criteria and rated efficiency, each only if the design has one and the draft differs from it. */
export function departuresOf(
  draft: JudgingDraft,
  design: DesignDefaults,
): Partial<Pick<JudgingDraft, 'criteria' | 'ratedEfficiency'>> {
  const { criteria, ratedEfficiency } = judgingOf(undefined, design);
  const used = criteriaOf(draft.criteria);
  const hasOtherCriteria = JSON.stringify(used) !== JSON.stringify(criteriaOf(criteria));
  const hasOtherRated = needsRated(used) && readPercent(draft.ratedEfficiency) !== readPercent(ratedEfficiency);
  return {
    ...(design.defaultCriteria !== null && hasOtherCriteria && { criteria }),
    ...(design.ratedEfficiency !== null && hasOtherRated && { ratedEfficiency }),
  };
}
