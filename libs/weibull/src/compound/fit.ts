import type { CompoundDistribution } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import type { FitOptions } from '../inference/options.ts';
import type { Sample } from '../samples/sample.ts';
import { condensedData } from './data/condensed.ts';
import { exactData, type Data } from './data/terms.ts';
import type { Effort, Estimated } from './distributions/compound.ts';
import { estimateDefective } from './distributions/defective.ts';
import { estimateMixture } from './distributions/mixture-peak.ts';
import { estimateWeibull3 } from './distributions/weibull3-peak.ts';
import { CompoundModel } from './model.ts';
import { regionsOf } from './region.ts';
import { spotAt } from './search/surface.ts';

export interface CompoundFit {
  readonly distribution: CompoundDistribution;
  readonly model: CompoundModel;
  readonly sample: Sample;
  readonly options: FitOptions;
  readonly logLikelihood: number;
}

interface Estimator {
  readonly parameters: number;
  /** The fewest distinct times or intervals with a failure: three for each population. */
  readonly leastTimes: number;
  readonly refusal: 'no_location_peak' | 'no_defective_peak' | 'no_two_populations';
  estimate(data: Data, effort: Effort): Estimated | undefined;
}

export const ESTIMATORS: Record<CompoundDistribution, Estimator> = {
  weibull3: { parameters: 3, leastTimes: 3, refusal: 'no_location_peak', estimate: estimateWeibull3 },
  defective: { parameters: 3, leastTimes: 3, refusal: 'no_defective_peak', estimate: estimateDefective },
  mixture: { parameters: 5, leastTimes: 6, refusal: 'no_two_populations', estimate: estimateMixture },
};

const BINS = 64;

export const failureTimesOf = ({ failed, intervals }: Sample): number => failed.times.length + intervals.length;

/**
 * What adjusted bounds add to the normal deviate. The signed root of a likelihood ratio is off centre by an amount that
 * grows with the parameters and falls as the root of the failures (Pierce and Peters, 1992). r* would correct that, but
 * needs a single peak with no wall near it. The factor of 1 rests on simulation: see docs/validation.md.
 */
const marginOf = (parameters: number, failures: number): number => parameters / Math.sqrt(failures);

/**
 * Fits a compound distribution by maximum likelihood, or throws an `InputError` that says why it cannot. Of the options,
 * only the confidence and `bounds` bear on it.
 */
export function fitCompound(distribution: CompoundDistribution, sample: Sample, options: FitOptions): CompoundFit {
  if (sample.units === 0) throw refusal('nothing_to_fit', {});
  const estimator = ESTIMATORS[distribution];
  const times = failureTimesOf(sample);
  if (times < estimator.leastTimes) {
    throw refusal('too_few_failure_times', { distribution, times, needed: estimator.leastTimes });
  }
  const data = condensedData(sample, BINS);
  const estimated = estimator.estimate(data, 'full');
  if (estimated === undefined) throw refusal(estimator.refusal, {});
  const method = options.bounds === 'likelihood_ratio' ? options.bounds : 'adjusted';
  const margin = method === 'adjusted' ? marginOf(estimator.parameters, sample.failures) : 0;
  const model = new CompoundModel(estimated, options.confidence, method, regionsOf(estimated, margin));
  const { compound, peak } = estimated;
  const value = data.isCondensed ? spotAt(compound.over(exactData(sample)), peak.point).value : peak.value;
  return { distribution, model, sample, options, logLikelihood: value + data.offset };
}
