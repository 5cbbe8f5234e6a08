import { readPercent } from '../../shared/forms/numbers.ts';
import { criteriaOf } from './draft.ts';
import { judgingOf, needsRated, type DesignDefaults, type JudgingDraft } from './judging.ts';

/** The design's own criteria and rated efficiency, each only if the design has one and the draft differs from it. */
export function departuresOf(
  draft: JudgingDraft,
  design: DesignDefaults,
): Partial<Pick<JudgingDraft, 'criteria' | 'rated_efficiency'>> {
  const { criteria, rated_efficiency } = judgingOf(undefined, design);
  const used = criteriaOf(draft.criteria);
  const hasOtherCriteria = JSON.stringify(used) !== JSON.stringify(criteriaOf(criteria));
  const hasOtherRated = needsRated(used) && readPercent(draft.rated_efficiency) !== readPercent(rated_efficiency);
  return {
    ...(design.defaultCriteria !== null && hasOtherCriteria && { criteria }),
    ...(design.ratedEfficiency !== null && hasOtherRated && { rated_efficiency }),
  };
}
