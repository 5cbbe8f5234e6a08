import {
  covarianceOf,
  fitCompound,
  fitSample,
  planSimulation,
  toSample,
  type Covariance,
  type Fit,
} from '@motorlife/weibull';
import type { FitAnalysis } from '../../fit/analysis.ts';
import { runFit } from '../../fit/describe-fit.ts';
import { fitOptions, fitRecords, type FitMethod } from '../../fit/method.ts';
import { checkMode, spelledAlike } from '../../records/mode-names.ts';
import { spreadingCautions } from '../../records/mode-records.ts';
import { survivorsOf } from '../../records/survivors.ts';
import { poolingWarnings } from '../../records/test-conditions.ts';
import { compoundOf } from '../../settings/models.ts';
import { isCompound } from '../../verdict/subject.ts';
import type { Kind } from '../kind.ts';
import { mixedModeCautions } from './mixed-modes.ts';

export interface LifeAnalysis extends FitAnalysis {
  readonly kind: 'life';
  /** Of β and η. Null with a known shape, and for the other distributions. */
  readonly covariance: Covariance | null;
}

/** One distribution for all units, as they were tested. */
export const lifeMethod: FitMethod = {
  isAsTested: true,
  fit(records, observe, settings) {
    const { observations, weighted } = observe(records);
    const compound = compoundOf(settings);
    if (compound !== undefined) return fitCompound(compound, toSample(observations), fitOptions(settings));
    return fitSample(toSample(observations), fitOptions(settings), weighted && toSample(weighted));
  },
  survivors: (_, records) => survivorsOf(records),
  sampleWarnings: (records, { mode }) => [
    ...spreadingCautions(records, mode),
    ...poolingWarnings(records),
    ...(mode === undefined ? mixedModeCautions(records) : []),
  ],
};

export const life: Kind<LifeAnalysis> = {
  run(set, settings, options) {
    const analysis = runFit(lifeMethod, set, settings, options);
    const { fit } = analysis;
    const covariance = isCompound(fit) || settings.distribution !== undefined ? null : covarianceOf(fit);
    return { kind: 'life', ...analysis, covariance };
  },
  planSimulation(set, givenSettings) {
    const { sets, settings } = spelledAlike([set], givenSettings);
    checkMode(sets, settings);
    // No compound distribution goes with Monte Carlo.
    const fit = fitRecords(lifeMethod, sets[0]!.records, settings) as Fit;
    return planSimulation(fit, settings.iterations, settings.seed);
  },
};
