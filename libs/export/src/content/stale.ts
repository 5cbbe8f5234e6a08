import type { Analysis } from '@motorlife/analysis';
import type { Result, TargetResult } from '@motorlife/domain';

function withheld(target: TargetResult): TargetResult {
  if (target.verdict !== 'met') return target;
  return { ...target, verdict: 'not_shown', barred_by: ['fit_stale'], other_shapes: [] };
}

const withoutPasses = <Whole extends Pick<Result, 'target' | 'targets'>>(whole: Whole): Whole => ({
  ...whole,
  target: whole.target && withheld(whole.target),
  targets: whole.targets?.map(withheld),
});

/** A stale fit as people are told of it: what it left out may be the failure that decides, so it meets no target. */
export function asStale(analysis: Analysis): Analysis {
  if (analysis.fit !== null) return { ...analysis, result: withoutPasses(analysis.result) } as Analysis;
  return { ...analysis, result: { ...analysis.result, system: withoutPasses(analysis.result.system) } };
}
