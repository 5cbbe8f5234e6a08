import type { Analysis } from '@motorlife/analysis';

export const EXIT = { done: 0, fault: 1, wrongInput: 2, notMet: 3 } as const;

/** The target that fares worst. */
const targetOf = (result: Analysis['result']) => ('system' in result ? result.system : result).target;

/** The exit code of a command that gave these results, with or without `--require-target`. */
export const exitFor = (results: readonly Analysis['result'][], isRequired: boolean | undefined): number =>
  isRequired && !results.every((result) => targetOf(result)?.verdict === 'met') ? EXIT.notMet : EXIT.done;
