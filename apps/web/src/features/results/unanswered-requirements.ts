interface Verdict {
  readonly verdict: string;
  readonly life: number;
}

interface FitTarget extends Verdict {
  readonly percent: number;
  readonly confidenceLevel: number;
}

interface RequiredLife {
  readonly percent: number;
  readonly confidence: number;
  readonly mode: string | null;
  /** Its life is in the fit's unit. */
  readonly result: Verdict | null;
}

/** The design's requirements that a fit's own targets do not already answer, with the same verdict. */
export function unansweredRequirements<Requirement extends RequiredLife>(
  fit: { readonly mode: string | null; readonly targets: readonly FitTarget[] },
  requirements: readonly Requirement[],
): Requirement[] {
  const answers = (target: FitTarget, { percent, confidence, mode, result }: Requirement) =>
    result !== null &&
    (mode === null) === (fit.mode === null) &&
    target.percent === percent &&
    target.confidenceLevel === confidence &&
    target.verdict === result.verdict &&
    Math.abs(target.life / result.life - 1) < 1e-9;
  return requirements.filter((requirement) => !fit.targets.some((target) => answers(target, requirement)));
}
