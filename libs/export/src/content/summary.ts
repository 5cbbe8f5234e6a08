import type { Analysis } from '@motorlife/analysis';
import type { BLife, LabelledError, Result, TargetResult } from '@motorlife/domain';

/** One file of `--batch`, or one value of `--by`. */
export type SummaryItem = { readonly label: string; readonly result: Analysis['result'] } | LabelledError;

/** What every kind of result has. `fit` is null for an analysis of modes, which has no one shape or scale. */
export function overviewOf(result: Analysis['result']): {
  fit: Result | null;
  bLives: readonly BLife[];
  target: TargetResult | undefined;
} {
  const whole = 'system' in result ? result.system : result;
  return { fit: 'system' in result ? null : result, bLives: whole.b_lives, target: whole.target };
}
