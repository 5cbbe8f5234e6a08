import { refusal } from '@motorlife/messages';
import type { Likelihood } from '../likelihood/likelihood.ts';
import { logLikelihood } from '../likelihood/log-likelihood.ts';
import type { Mix } from '../likelihood/mix.ts';
import { condenseForFit } from '../likelihood/plain-peak.ts';
import type { Stratum } from '../likelihood/strata.ts';
import { regress, type PlotOptions } from '../nonparametric/probability-plot.ts';
import { toLogSample } from '../samples/log-sample.ts';
import type { Sample } from '../samples/sample.ts';
import { finiteOrNull } from './confidence.ts';
import { infer } from './infer.ts';
import { LifeModel } from './life-model.ts';
import type { Lives } from './lives.ts';
import { checkFitOptions, checkWithEntries, familyOf, type FitOptions } from './options.ts';

/** A model with what it was fitted to. */
export interface Fit {
  readonly model: LifeModel;
  readonly sample: Sample;
  /** When several modes are found at inspections, the likelihood takes these shares of units in place of `sample`. */
  readonly weighted?: Sample | undefined;
  readonly options: FitOptions;
  /** That of the ages as they were recorded, at the reported estimates; null when there are none. */
  readonly logLikelihood: number | null;
  /** What that has over the log-likelihood of `strata`, where given stress terms have carried their ages. */
  readonly logJacobian: number;
  /** Pearson's r of the probability plot; null with fewer than two distinct times in it. */
  readonly correlation: number | null;
  /** The data as the likelihood sees them: one stratum, or one for each set of test conditions. */
  readonly strata: readonly Stratum[];
  /** Where the strata have covariates: those under which `model` holds. */
  readonly mission?: Mix;
  /** Null where the shape was assumed. */
  readonly likelihood: Likelihood | null;
}

interface Plotted {
  readonly model: Pick<Lives, 'cumulativeHazard'>;
  readonly sample: Sample;
  readonly options: Pick<FitOptions, 'ranks' | 'ties' | 'family'>;
}

/** How a fit's sample is plotted. Where no unit was watched from new, the model stands in for the time before. */
export function plotOptionsOf({ model, sample, options }: Plotted): PlotOptions {
  const { ranks, ties } = options;
  const { times, counts } = sample.entered;
  const wasUnwatched = counts.reduce((units, count) => units - count, sample.units) < 0.5;
  const hazardAtEntry = wasUnwatched ? (model.cumulativeHazard(times[0]!) ?? 0) : 0;
  return { ranks, ties, family: familyOf(options), hazardAtEntry };
}

/** Fits a Weibull or lognormal distribution, or throws an `InputError` that says why none can be fitted this way. */
export function fitSample(sample: Sample, options: FitOptions, weighted?: Sample): Fit {
  if (sample.units === 0) throw refusal('nothing_to_fit', {});
  checkFitOptions(options, sample.intervals.length > 0);
  if (sample.entered.times.length > 0) checkWithEntries(options);
  const family = familyOf(options);
  const observed = toLogSample(sample);
  const data = condenseForFit(weighted ? toLogSample(weighted, sample.longest) : observed, options.shape);
  const { peak, likelihood, bounds } = infer(data, options);
  const axes = { family, origin: data.origin };
  const atPeak = new LifeModel(axes, peak, bounds, options.confidence);
  const regression = regress(observed, plotOptionsOf({ model: atPeak, sample, options }));
  const parameters = options.method === 'mle' ? peak : regression?.[options.method];
  if (parameters === undefined) throw refusal('regression_needs_two_times', {});
  const { level, shape } = parameters;
  return {
    model: new LifeModel(axes, parameters, bounds, options.confidence),
    sample,
    weighted,
    options,
    logLikelihood: level === Infinity ? null : finiteOrNull(logLikelihood(data, family, level, shape).value),
    logJacobian: 0,
    correlation: regression?.correlation ?? null,
    strata: [{ data, covariates: [] }],
    likelihood,
  };
}
