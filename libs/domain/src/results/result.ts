import type { WordedMessage } from '@motorlife/messages';
import type { InputSummary } from '../records/record.ts';
import type { Settings } from '../settings/settings.ts';
import type {
  BoundsMethod,
  Distribution,
  Estimate,
  EstimationMethod,
  Histogram,
  NamedEstimate,
  SampleCounts,
  Spread,
} from './estimates.ts';
import type { ArrheniusResult, GivenTerm, StressResult } from './stress.ts';

export interface BLife extends Estimate {
  readonly percent: number;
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
  /**
   * With `not_shown`: the failure-free time that each survivor still needs. Otherwise, or if none would do, null. Under
   * stresses it is time on the bench, with each survivor going on as it has.
   */
  readonly further_time: number | null;
  /** The date on which they will have run it, as YYYY-MM-DD, if their logs have a clock. */
  readonly shown_on?: string | null;
  /** With a known shape: the verdict at ⅔ and at 1½ times that shape. */
  readonly other_shapes?: readonly {
    readonly shape: number;
    readonly verdict: TargetVerdict;
    readonly lower: number | null;
    /** For the whole motor, where its modes have shapes of their own: the mode whose shape was changed. */
    readonly mode?: string;
  }[];
  /** The verdict with each given coefficient in turn a fifth lower and a fifth higher. */
  readonly other_coefficients?: readonly (GivenTerm & {
    readonly verdict: TargetVerdict;
    readonly lower: number | null;
  })[];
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

/** The distributions that the data can carry, with the fitted one, all by maximum likelihood. */
export interface ModelCheck {
  /**
   * The one with the lowest AICc, or null with too few units. It is never the exponential once β's interval excludes 1,
   * nor a compound distribution that was not asked for and is not clearly better than each simple one.
   */
  readonly best: Distribution | null;
  readonly distributions: readonly {
    readonly distribution: Distribution;
    readonly log_likelihood: number;
    readonly aicc: number | null;
    readonly b10: number | null;
  }[];
}

/** Lives in the unit of `--equivalent`, or in a mission's km or years: `factor` times those in `time_unit`. */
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
export interface Result extends Verdicts {
  readonly format: 1;
  readonly distribution: Distribution;
  readonly estimation_method: EstimationMethod;
  readonly bounds_method: BoundsMethod;
  readonly confidence_level: number;
  readonly sides: 'two' | 'lower';
  readonly time_unit: string;
  readonly sample: SampleCounts;
  /** The Weibull's β and η. All their members are null for a lognormal and a mixture. */
  readonly shape: Estimate;
  readonly scale: Estimate;
  /** The distribution's own, under the names in docs/methods.md. Release 0.1.0 stored none. */
  readonly parameters?: readonly NamedEstimate[];
  readonly mttf: Estimate;
  /** In rising order of percent. 1, 10 and 50 are always there. */
  readonly b_lives: readonly BLife[];
  readonly correlation: number | null;
  readonly log_likelihood: number | null;
  /** From the two-sided interval on β, or from a known β itself. Null where no one β describes the hazard. */
  readonly failure_pattern: FailurePattern | null;
  readonly predictions: readonly Prediction[];
  readonly equivalent?: EquivalentLives & { readonly scale: Estimate; readonly mttf: Estimate };
  readonly forecast?: readonly ForecastResult[];
  /** With it, all lives, ages, targets and forecasts are in the time of its mission. */
  readonly stress?: StressResult;
  /** What `--analysis arrhenius` gives beside `stress`. Release 0.1.0 stored this alone. */
  readonly arrhenius?: ArrheniusResult;
  /** Absent with a known shape or a range for it. */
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
