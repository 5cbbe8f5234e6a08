import { summaryOf, type AnalysisResult } from '@motorlife/domain';

export const EXIT = { done: 0, fault: 1, wrongInput: 2, notMet: 3 } as const;

/** The exit code of a command that gave these results, with or without `--require-target`. */
export const exitFor = (results: readonly AnalysisResult[], isRequired: boolean | undefined): number =>
  isRequired && !results.every((result) => summaryOf(result).worstTarget?.verdict === 'met') ? EXIT.notMet : EXIT.done;
