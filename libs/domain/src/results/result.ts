import type { WordedMessage } from '@motorlife/messages';
import type { InputSummary } from '../records/record.ts';
import type { Settings } from '../settings/settings.ts';
import type { RelationName, STRESS_RELATIONS } from '../stress/relations.ts';
import type { BoundsMethod, Distribution, Estimate, EstimationMethod, Histogram, Spread } from './estimates.ts';

export interface BLife extends Estimate {
  readonly percent: number;
}

export interface SampleCounts {
  readonly units: number;
  /** This includes the failures that were found at an inspection. */
  readonly failures: number;
  readonly suspensions: number;
}

export interface Prediction {
  readonly age: number;
  readonly horizon: number;
  /** R(horizon | age). */
  readonly reliability: Estimate;
}

export interface MonteCarloResult {
  readonly iterations: number;
  readonly seed: number;
  /** The iterations that gave no estimate. */
  readonly unusable: number;
  /**
   * The share of simulated tests with a lower correlation than that observed. A small one speaks against the model.
   * Null where that means nothing: with fewer than three plotted times, or with many tied failures.
   */
  readonly correlation_p_value: number | null;
  readonly shape: Spread;
  readonly scale: Spread;
  readonly mttf: Spread;
  readonly b_lives: readonly (Spread & { readonly percent: number })[];
  /** What the charts draw, so that they need no second simulation. Null for no spread. Release 0.1.0 kept none. */
  readonly histograms?: Readonly<Record<'shape' | 'b10', Histogram | null>>;
}

export type TargetVerdict = 'met' | 'missed' | 'not_shown';

/** How far an estimate moves between the worst and the best reading of the records in doubt. Null where one has none. */
export interface DoubtRange {
  readonly lowest: number | null;
  readonly highest: number | null;
}

/**
 * Times are in `time_unit`. Each bound is one-sided at the target's confidence level, whatever `sides` is. A result
 * that release 0.1.0 stored lacks `confidence_level`, `failed_before`, `barred_by` and `shown_on`.
 */
export interface TargetResult {
  readonly percent: number;
  readonly life: number;
  readonly confidence_level?: number;
  readonly verdict: TargetVerdict;
  /** The codes of the warnings under which the verdict is `not_shown`, whatever the bounds say. */
  readonly barred_by?: readonly string[];
  /** The units that failed by `life`, with those that were dead on arrival. */
  readonly failed_before?: number;
  /** Given where open doubts move the B-life by over a tenth. */
  readonly range?: DoubtRange;
  /** The B-life that the target is about. */
  readonly estimate: number | null;
  readonly lower: number | null;
  readonly upper: number | null;
  /** The lower bound on R(`life`). Null where units were dead on arrival. */
  readonly demonstrated_reliability: number | null;
  /** The units that can run on: not those that were removed, or may have failed. */
  readonly survivors: number;
  /** The units in doubt, which `survivors` and `further_time` take at their worst. */
  readonly taken_at_worst?: number;
  /** With `not_shown`: the failure-free time that each survivor still needs. Otherwise, or if none would do, null. */
  readonly further_time: number | null;
  /** The date on which they will have run it, as YYYY-MM-DD, if their logs have a clock. */
  readonly shown_on?: string | null;
  /** With a known shape: the verdict at ⅔ and at 1½ times that shape. */
  readonly other_shapes?: readonly {
    readonly shape: number;
    readonly verdict: TargetVerdict;
    readonly lower: number | null;
  }[];
}

/** What a result says of the targets and the doubts. */
export interface Verdicts {
  /** The target that fares worst. */
  readonly target?: TargetResult;
  /** One for each target, in their order. Read them with `summaryOf`, since release 0.1.0 stored `target` alone. */
  readonly targets?: readonly TargetResult[];
  /** Given where open doubts move B10 by over a tenth. */
  readonly b10_range?: DoubtRange;
}

export interface ForecastResult {
  readonly horizon: number;
  /** Null with a known shape and no failure so far. */
  readonly expected_failures: number | null;
  /** A prediction interval on the count. With `sides: lower` each end is one-sided at the confidence level. */
  readonly lower: number;
  readonly upper: number;
  readonly survivors: number;
}

/** A likelihood-ratio test. A small `p_value` speaks against the simpler model. */
export interface TestResult {
  readonly statistic: number;
  readonly degrees_of_freedom: number;
  readonly p_value: number;
}

/** What an accelerated test adds to a result, all of whose lives then hold at `use_temperature`. Temperatures are in °C. */
export interface StressFindings {
  readonly use_temperature: number;
  /** Null unless two temperatures have a shape of their own. */
  readonly common_shape: TestResult | null;
  /** The relation's line against a free scale for each temperature. Null without failures at three temperatures. */
  readonly linearity: TestResult | null;
  readonly temperatures: readonly {
    readonly temperature: number;
    readonly sample: SampleCounts;
    /** η on the fitted line. */
    readonly scale: number | null;
    /** The life at the use temperature over that at this one. */
    readonly acceleration_factor: number;
  }[];
}

/** The findings go under the name of their relation, and have its coefficient under that one's key. */
type StressMembers = {
  readonly [Name in RelationName]?: StressFindings &
    Readonly<Record<(typeof STRESS_RELATIONS)[Name]['coefficient']['key'], Estimate>>;
};

/** Other distributions beside the Weibull, all by maximum likelihood. */
export interface ModelCheck {
  /** The one with the lowest AICc, but never the exponential once β's interval excludes 1. Null with too few units. */
  readonly best: Distribution | null;
  readonly distributions: readonly {
    readonly distribution: Distribution;
    readonly log_likelihood: number;
    readonly aicc: number | null;
    readonly b10: number | null;
  }[];
}

/** Lives in the unit of `--equivalent`: `factor` times those in `time_unit`. */
export interface EquivalentLives {
  readonly unit: string;
  readonly factor: number;
  readonly b_lives: readonly BLife[];
}

export interface Provenance {
  readonly version: string;
  readonly settings: Settings;
  readonly inputs: readonly InputSummary[];
}

export type FailurePattern = 'early' | 'random' | 'wear_out';

/** One fit, as `--json` prints it. */
export interface Result extends Verdicts, StressMembers {
  readonly format: 1;
  readonly distribution: 'weibull';
  readonly estimation_method: EstimationMethod;
  readonly bounds_method: BoundsMethod;
  readonly confidence_level: number;
  readonly sides: 'two' | 'lower';
  readonly time_unit: string;
  readonly sample: SampleCounts;
  readonly shape: Estimate;
  readonly scale: Estimate;
  readonly mttf: Estimate;
  /** In rising order of percent. 1, 10 and 50 are always there. */
  readonly b_lives: readonly BLife[];
  readonly correlation: number | null;
  readonly log_likelihood: number | null;
  /** From the two-sided interval on β, or from a known β itself. */
  readonly failure_pattern: FailurePattern;
  readonly predictions: readonly Prediction[];
  readonly equivalent?: EquivalentLives & { readonly scale: Estimate; readonly mttf: Estimate };
  readonly forecast?: readonly ForecastResult[];
  /** Absent with a known shape. */
  readonly model_check?: ModelCheck;
  readonly monte_carlo?: MonteCarloResult;
  readonly warnings: readonly WordedMessage[];
  readonly provenance: Provenance;
}

export interface LabelledResult {
  readonly label: string;
  readonly result: Result;
}

export interface LabelledError {
  readonly label: string;
  readonly error: WordedMessage;
}
