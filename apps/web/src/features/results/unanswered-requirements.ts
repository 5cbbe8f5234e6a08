import type { FitSummary } from '../fits/fragments.ts';
import { asItHolds, type Judged } from '../fits/judged.ts';
import { holdsUnder } from '../fits/missions.ts';
import type { JudgedRequirement } from '../requirements/requirement.ts';

type Scope = Pick<FitSummary, 'mode' | 'mission'>;

/** Whether a target of a fit is this requirement, with the same verdict. */
export function answers(target: Judged, fit: Scope, requirement: JudgedRequirement): boolean {
  const { percent, confidence, mode, result } = requirement;
  return (
    result !== null &&
    (mode === null) === (fit.mode === null) &&
    holdsUnder(requirement, fit) &&
    target.percent === percent &&
    target.confidenceLevel === confidence &&
    asItHolds(target).verdict === asItHolds(result).verdict &&
    Math.abs(target.life / result.life - 1) < 1e-9
  );
}

/** The design's requirements that a fit's own targets do not already answer. */
export const unansweredRequirements = (
  fit: Scope & { readonly targets: readonly Judged[] },
  requirements: readonly JudgedRequirement[],
): JudgedRequirement[] =>
  requirements.filter((requirement) => !fit.targets.some((target) => answers(target, fit, requirement)));
