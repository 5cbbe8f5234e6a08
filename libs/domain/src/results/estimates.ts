/** A value with its confidence bounds. What does not exist, or overflows, or was not asked for, is null. */
export interface Estimate {
  readonly estimate: number | null;
  readonly lower: number | null;
  readonly upper: number | null;
}

/** A parameter of a distribution. */
export interface NamedEstimate extends Estimate {
  readonly name: string;
}

/** How an estimate varies over simulated tests. `lower` and `upper` enclose the central share of them. */
export interface Spread {
  readonly mean: number | null;
  readonly median: number | null;
  readonly lower: number | null;
  readonly upper: number | null;
}

export type BoundsMethod = 'conditional' | 'adjusted' | 'likelihood_ratio' | 'fisher' | 'chi_square' | 'shape_range';

export type EstimationMethod = 'mle' | 'rr' | 'rry';

/** Their likelihood is not concave, so they take no stresses. */
export type CompoundDistribution = 'weibull3' | 'defective' | 'mixture';

export type Distribution = 'weibull' | 'lognormal' | 'exponential' | CompoundDistribution;

/** Counts in bins from `from` to `to` that are equally wide on a logarithmic scale. Values outside are in none. */
export interface Histogram {
  readonly from: number;
  readonly to: number;
  readonly counts: readonly number[];
}

export interface SampleCounts {
  readonly units: number;
  /** This includes the failures that were found at an inspection. */
  readonly failures: number;
  readonly suspensions: number;
}

/** A likelihood-ratio test. A small `p_value` speaks against the simpler model. */
export interface TestResult {
  readonly statistic: number;
  readonly degrees_of_freedom: number;
  readonly p_value: number;
}
