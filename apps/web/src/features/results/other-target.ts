interface Verdict {
  readonly verdict: string;
  readonly life: number;
}

interface Own extends Verdict {
  readonly percent: number;
  readonly confidenceLevel: number;
}

interface Required {
  readonly percent: number;
  readonly confidence: number;
  readonly mode: string | null;
  /** Its life is in the fit's unit. */
  readonly result: Verdict | null;
}

/** The design's requirements that a fit's own targets do not already answer, with the same verdict. */
export function unanswered<One extends Required>(
  fit: { readonly mode: string | null; readonly targets: readonly Own[] },
  requirements: readonly One[],
): One[] {
  const answers = (own: Own, { percent, confidence, mode, result }: One) =>
    result !== null &&
    (mode === null) === (fit.mode === null) &&
    own.percent === percent &&
    own.confidenceLevel === confidence &&
    own.verdict === result.verdict &&
    Math.abs(own.life / result.life - 1) < 1e-9;
  return requirements.filter((requirement) => !fit.targets.some((own) => answers(own, requirement)));
}
