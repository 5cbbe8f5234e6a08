import type { JudgedRequirement } from '../requirements/requirement.ts';

interface FitTarget {
  readonly percent: number;
  readonly life: number;
  readonly confidenceLevel: number;
  readonly verdict: string;
}

/** The design's requirements that a fit's own targets do not already answer, with the same verdict. */
export function unansweredRequirements(
  fit: { readonly mode: string | null; readonly targets: readonly FitTarget[] },
  requirements: readonly JudgedRequirement[],
): JudgedRequirement[] {
  const answers = (target: FitTarget, { percent, confidence, mode, result }: JudgedRequirement) =>
    result !== null &&
    (mode === null) === (fit.mode === null) &&
    target.percent === percent &&
    target.confidenceLevel === confidence &&
    target.verdict === result.verdict &&
    Math.abs(target.life / result.life - 1) < 1e-9;
  return requirements.filter((requirement) => !fit.targets.some((target) => answers(target, requirement)));
}
