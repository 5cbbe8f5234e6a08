import type { Analysis, Comparison } from '@motorlife/analysis';
import type { Result, TargetResult } from '@motorlife/domain';

/** The verdicts at other shapes go too, since any of them may be a pass. */
function withheld(target: TargetResult): TargetResult {
  if (target.verdict !== 'met') return { ...target, other_shapes: [] };
  return { ...target, verdict: 'not_shown', barred_by: ['fit_stale'], other_shapes: [] };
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
