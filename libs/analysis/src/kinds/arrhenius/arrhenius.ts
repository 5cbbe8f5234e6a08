import { message, refusal } from '@motorlife/messages';
import type { FitAnalysis } from '../../fit/analysis.ts';
import { describeCarriage } from '../../fit/carriage.ts';
import { runFit } from '../../fit/describe-fit.ts';
import { fitOptions, type FitMethod } from '../../fit/method.ts';
import { spreadingCautions } from '../../records/mode-records.ts';
import { runConditionWarnings } from '../../records/test-conditions.ts';
import { fitCarried, hasFailure, type CarriedFit } from '../../stress/carried-fit.ts';
import { steadyTest } from '../../stress/tests.ts';
import type { Kind } from '../kind.ts';
import { findingsOf, mechanismWarnings } from './findings.ts';
import { byTemperature, joiningCautions } from './temperatures.ts';

/** Units tested at several temperatures. Its model and lives hold for the temperature in use. */
export interface ArrheniusAnalysis extends FitAnalysis<CarriedFit> {
  readonly kind: 'arrhenius';
  /** The fit has more parameters than β and η, which a matrix of those two would hide. */
  readonly covariance: null;
}

const MODEL = {
  stresses: [{ column: 'temperature', relation: 'arrhenius', coefficient: undefined }],
  units: { temperature: '°C' },
  mission: undefined,
} as const;

/** The case of one estimated term, on the records' own temperatures. */
export const arrheniusMethod: FitMethod<CarriedFit> = {
  isAsTested: false,
  fit(records, observe, settings) {
    const tests = byTemperature(records)
      .map(({ temperature, records }) => ({
        ...steadyTest(records, { temperature }),
        ...observe(records),
        temperature,
      }))
      .filter(({ observations }) => observations.length > 0);
    const service = steadyTest([], { temperature: settings.use_temperature! }).course;
    const temperatures = tests.filter(hasFailure).map(({ temperature }) => temperature);
    if (temperatures.length < 2) throw refusal('arrhenius_needs_two_temperatures', { temperatures });
    const fit = fitCarried({ ...MODEL, tests, service }, fitOptions(settings));
    if (fit === undefined) throw refusal('arrhenius_no_estimate', {});
    return fit;
  },
  survivors: () => null,
  sampleWarnings: (records, { mode }) => [
    ...spreadingCautions(records, mode),
    ...joiningCautions(records),
    ...runConditionWarnings(records),
  ],
  describe(fit, { use_temperature, horizon }, timeUnit) {
    const warnings = mechanismWarnings(fit, use_temperature!);
    if (horizon.length > 0) warnings.push(message('no_forecast_across_temperatures', {}));
    const { stress, carriage } = describeCarriage(fit, timeUnit);
    return { members: { arrhenius: findingsOf(fit, use_temperature!), stress }, warnings, carriage };
  },
};

export const arrhenius: Kind<ArrheniusAnalysis> = {
  run: (set, settings, options) => ({
    kind: 'arrhenius',
    ...runFit(arrheniusMethod, set, settings, options),
    covariance: null,
  }),
};
