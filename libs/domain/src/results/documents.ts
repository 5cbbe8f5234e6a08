import type { WordedMessage } from '@motorlife/messages';
import type { BoundsMethod, Estimate, SampleCounts, TestResult } from './estimates.ts';
import type {
  BLife,
  EquivalentLives,
  ForecastResult,
  LabelledError,
  LabelledResult,
  Prediction,
  Provenance,
  Verdicts,
} from './result.ts';

/** What `--analysis modes --json` prints. */
export interface ModesResult {
  readonly format: 1;
  readonly confidence_level: number;
  readonly sides: 'two' | 'lower';
  readonly time_unit: string;
  readonly sample: SampleCounts;
  /** Those with failures in order of first appearance, then those only declared. A mode's warnings are its own; those about the inputs are in `warnings`. */
  readonly modes: readonly (LabelledResult | LabelledError)[];
  /** The whole motor, which fails at the first of its modes. */
  readonly system: Verdicts & {
    readonly b_lives: readonly BLife[];
    /** The mode with the shortest B10. With no failure at all, that with the lowest bound on it. */
    readonly first_mode: string;
    /**
     * The mode that holds the lower bound down, at the worst target's B-life or else at B10. It is `least_tested` if it
     * has not failed, so that only more testing can raise that bound. Release 0.1.0 stored none.
     */
    readonly limited_by?: { readonly mode: string; readonly reason: 'failures' | 'least_tested' };
    readonly predictions?: readonly Prediction[];
    readonly equivalent?: EquivalentLives;
    /** Failures by any mode. It is less than the sum of the modes' own, since a unit fails only once. */
    readonly forecast?: readonly ForecastResult[];
  };
  readonly warnings: readonly WordedMessage[];
  readonly provenance: Provenance;
}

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
  /** About the second. */
  readonly verdict: 'longer' | 'shorter' | 'undecided';
  /** The codes of the warnings under which the verdict is `undecided`, whatever the interval says. */
  readonly barred_by: readonly string[];
}

/** What `compare --json` prints. */
export interface ComparisonResult {
  readonly format: 1;
  readonly confidence_level: number;
  readonly time_unit: string;
  readonly fits: readonly LabelledResult[];
  /** The B-life that is compared. */
  readonly percent: number;
  readonly pairs: readonly PairResult[];
  /** Null with a known shape. */
  readonly common_shape: TestResult | null;
  readonly common_distribution: TestResult | null;
  /** Those about the comparison itself. Each fit has its own. */
  readonly warnings: readonly WordedMessage[];
}

/** What `plan --json` prints. */
export interface PlanResult {
  readonly format: 1;
  readonly units: number;
  /** For each unit, in `time_unit`. */
  readonly test_time: number;
  readonly failures_allowed: number;
  readonly time_unit: string;
  readonly target: { readonly percent: number; readonly life: number };
  readonly shape: number;
  readonly confidence_level: number;
  readonly equivalent?: { readonly unit: string; readonly factor: number };
  /** The chance of passing for a design whose true B-life is `margin` times the target. */
  readonly chance_of_passing: readonly { readonly margin: number; readonly probability: number }[];
  /** The confidence that a pass would really give if β were ⅔ or 1½ times that assumed. */
  readonly other_shapes: readonly { readonly shape: number; readonly confidence_level: number }[];
}
