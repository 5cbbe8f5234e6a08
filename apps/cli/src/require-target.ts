import type { Analysis } from '@motorlife/analysis';
import { EXIT } from './run.ts';

/** The target that fares worst. */
const targetOf = (result: Analysis['result']) => ('system' in result ? result.system : result).target;

/** The exit code of a command that gave these results, with or without `--require-target`. */
export const exitFor = (results: readonly Analysis['result'][], isRequired: boolean | undefined): number =>
  isRequired && !results.every((result) => targetOf(result)?.verdict === 'met') ? EXIT.notMet : EXIT.done;
