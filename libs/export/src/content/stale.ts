import type { Analysis, Comparison } from '@motorlife/analysis';
import type { Result, TargetResult } from '@motorlife/domain';

/** Nor can it say that another shape or coefficient would pass, or that no unit has failed. */
function withheld(stored: TargetResult): TargetResult {
  const target = {
    ...stored,
    other_shapes: [],
    other_coefficients: [],
    failed_before: stored.failed_before || undefined,
  };
  return target.verdict === 'met' ? { ...target, verdict: 'not_shown', barred_by: ['fit_stale'] } : target;
}

const withoutPasses = <Whole extends Pick<Result, 'target' | 'targets'>>(whole: Whole): Whole => ({
  ...whole,
  target: whole.target && withheld(whole.target),
  targets: whole.targets?.map(withheld),
});

/** A stale fit as people are told of it: what it left out may be the failure that decides, so it meets no target. */
export function asStale(analysis: Analysis | Comparison): Analysis | Comparison {
  if (analysis.kind === 'comparison') return analysis;
  if (analysis.fit !== null) return { ...analysis, result: withoutPasses(analysis.result) } as Analysis;
  const { result } = analysis;
  const modes = result.modes.map((mode) => ('result' in mode ? { ...mode, result: withoutPasses(mode.result) } : mode));
  return { ...analysis, result: { ...result, modes, system: withoutPasses(result.system) } };
}
