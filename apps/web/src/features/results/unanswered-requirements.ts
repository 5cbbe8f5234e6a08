import { asItHolds, type Judged } from '../fits/judged.ts';
import type { JudgedRequirement } from '../requirements/requirement.ts';

/** Whether a target of a fit, which is of the failure mode `fitMode`, is this requirement, with the same verdict. */
export const answers = (
  target: Judged,
  fitMode: string | null,
  { percent, confidence, mode, mission, result }: JudgedRequirement,
): boolean =>
  result !== null &&
  (mode === null) === (fitMode === null) &&
  target.percent === percent &&
  target.confidenceLevel === confidence &&
  asItHolds(target).verdict === asItHolds(result).verdict &&
  // Under another mission the same life has another bound.
  (!mission || target.lower === result.lower) &&
  Math.abs(target.life / result.life - 1) < 1e-9;

/** The design's requirements that a fit's own targets do not already answer. */
export const unansweredRequirements = (
  fit: { readonly mode: string | null; readonly targets: readonly Judged[] },
  requirements: readonly JudgedRequirement[],
): JudgedRequirement[] =>
  requirements.filter((requirement) => !fit.targets.some((target) => answers(target, fit.mode, requirement)));
