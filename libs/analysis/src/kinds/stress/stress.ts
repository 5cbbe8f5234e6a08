import type { Fit } from '@motorlife/weibull';
import type { Carriage, FitAnalysis } from '../../fit/analysis.ts';

/** Units tested under stresses. Its model and lives hold for the mission. */
export interface StressAnalysis extends FitAnalysis<Fit> {
  readonly kind: 'stress';
  readonly carriage: Carriage;
  /** The fit may have more parameters than β and η, which a matrix of those two would hide. */
  readonly covariance: null;
}
