import type { WordedMessage } from '@motorlife/messages';
import type { AnalysisResult } from './documents.ts';
import type { BoundsMethod, Estimate, TestResult } from './estimates.ts';
import type { GivenTerm } from './stress.ts';

/** `not_worse` needs a margin. `longer` implies it, and it takes the place of `shorter`. */
export type PairVerdict = 'longer' | 'not_worse' | 'shorter' | 'undecided';

export interface PairResult {
  readonly first: string;
  readonly second: string;
  /** The second's B-life over the first's. The interval is always two-sided. */
  readonly ratio: Estimate;
  readonly bounds_method: BoundsMethod;
  /** The confidence that the second's B-life is the longer. */
  readonly probability_longer: number;
  /** Two-sided, and Holm-adjusted over all pairs. */
  readonly p_value: number;
  /** With a margin: the ratio's one-sided lower bound, and the one-sided, Holm-adjusted p of a ratio below the margin. */
  readonly against_margin?: { readonly lower: number | null; readonly p_value: number };
  /** About the second. */
  readonly verdict: PairVerdict;
  /** The codes of the warnings under which the verdict is `undecided`, whatever the interval says. */
  readonly barred_by: readonly string[];
  /** For a verdict: the same with each given coefficient that moves the ratio a fifth lower and a fifth higher. */
  readonly other_coefficients?: readonly (GivenTerm & { readonly ratio: Estimate; readonly verdict: PairVerdict })[];
}

/** What `compare --json` prints. */
export interface ComparisonResult {
  readonly format: 1;
  readonly confidence_level: number;
  readonly time_unit: string;
  /** Each design's own analysis. */
  readonly fits: readonly { readonly label: string; readonly result: AnalysisResult }[];
  /** The B-life that is compared. */
  readonly percent: number;
  /** The ratio that a pair must be shown to reach to be `not_worse`. */
  readonly margin?: number;
  readonly pairs: readonly PairResult[];
  /** Both are null unless the designs are plain samples of one model, and the first with a known shape too. */
  readonly common_shape: TestResult | null;
  readonly common_distribution: TestResult | null;
  /** Those about the comparison itself. Each fit has its own. */
  readonly warnings: readonly WordedMessage[];
}
