import { covarianceOf, fitSample, planSimulation, toSample, type Covariance, type Fit } from '@motorlife/weibull';
import type { FitAnalysis } from '../../fit/analysis.ts';
import { runFit } from '../../fit/describe-fit.ts';
import { fitOptions, fitRecords, type FitMethod } from '../../fit/method.ts';
import { checkMode, spelledAlike } from '../../records/mode-names.ts';
import { spreadingCautions } from '../../records/mode-records.ts';
import { poolingWarnings } from '../../records/test-conditions.ts';
import type { Kind } from '../kind.ts';
import { mixedModeCautions } from './mixed-modes.ts';

export interface LifeAnalysis extends FitAnalysis {
  readonly kind: 'life';
  /** Of β and η. Null with a known shape. */
  readonly covariance: Covariance | null;
}

/** One Weibull distribution for all units. Each mode of `modes`, and each design of a comparison, is fitted so too. */
export const lifeMethod: FitMethod<Fit> = {
  isAsTested: true,
  fit(records, observe, settings) {
    const { observations, weighted } = observe(records);
    return fitSample(toSample(observations), fitOptions(settings), weighted && toSample(weighted));
  },
  sampleWarnings: (records, { mode }) => [
    ...spreadingCautions(records, mode),
    ...poolingWarnings(records),
    ...(mode === undefined ? mixedModeCautions(records) : []),
  ],
};

export const life: Kind<LifeAnalysis> = {
  run(set, settings, options) {
    const analysis = runFit(lifeMethod, set, settings, options);
    return { kind: 'life', ...analysis, covariance: covarianceOf(analysis.fit) };
  },
  planSimulation(set, givenSettings) {
    const { sets, settings } = spelledAlike([set], givenSettings);
    checkMode(sets, settings);
    return planSimulation(fitRecords(lifeMethod, sets[0]!.records, settings), settings.iterations, settings.seed);
  },
};
