import { STRESS_RELATIONS } from '@motorlife/domain';
import { message, refusal } from '@motorlife/messages';
import { fitStress, steadily, toSample } from '@motorlife/weibull';
import type { FitAnalysis } from '../../fit/analysis.ts';
import { runFit } from '../../fit/describe-fit.ts';
import { fitOptions, type FitMethod } from '../../fit/method.ts';
import { spreadingCautions } from '../../records/mode-records.ts';
import { runConditionWarnings } from '../../records/test-conditions.ts';
import type { Kind } from '../kind.ts';
import { findingsOf, mechanismWarnings, type TemperatureFit } from './findings.ts';
import { byTemperature, joiningCautions } from './temperatures.ts';

/** Units tested at several temperatures. Its model and lives hold for the temperature in use. */
export interface ArrheniusAnalysis extends FitAnalysis<TemperatureFit> {
  readonly kind: 'arrhenius';
  /** The fit has more parameters than β and η, which a matrix of those two would hide. */
  readonly covariance: null;
}

const term = ({ temperature }: { temperature: number }): number => STRESS_RELATIONS.arrhenius.covariate(temperature);

const method: FitMethod<TemperatureFit> = {
  isAsTested: false,
  fit(records, observe, settings) {
    const groups = byTemperature(records)
      .map(({ temperature, records }) => ({ conditions: { temperature }, ...observe(records) }))
      .filter(({ observations }) => observations.length > 0);
    const fit = fitStress(
      groups,
      { terms: [term] },
      steadily({ temperature: settings.use_temperature! }),
      fitOptions(settings),
    );
    if (fit !== undefined) return fit;
    const temperatures = groups
      .filter(({ observations }) => toSample(observations).failures > 0)
      .map(({ conditions }) => conditions.temperature);
    if (temperatures.length < 2) throw refusal('arrhenius_needs_two_temperatures', { temperatures });
    throw refusal('arrhenius_no_estimate', {});
  },
  sampleWarnings: (records, { mode }) => [
    ...spreadingCautions(records, mode),
    ...joiningCautions(records),
    ...runConditionWarnings(records),
  ],
  describe(fit, { use_temperature, horizon }) {
    const warnings = mechanismWarnings(fit, use_temperature!);
    if (horizon.length > 0) warnings.push(message('no_forecast_across_temperatures', {}));
    return { members: { arrhenius: findingsOf(fit, use_temperature!) }, warnings };
  },
};

export const arrhenius: Kind<ArrheniusAnalysis> = {
  run: (set, settings, options) => ({
    kind: 'arrhenius',
    ...runFit(method, set, settings, options),
    covariance: null,
  }),
};
