import { message } from '@motorlife/messages';
import { fitArrhenius } from '@motorlife/weibull';
import type { ArrheniusFit } from '@motorlife/weibull';
import type { FitAnalysis } from '../../fit/analysis.ts';
import { runFit } from '../../fit/describe-fit.ts';
import { fitOptions } from '../../fit/method.ts';
import type { FitMethod } from '../../fit/method.ts';
import { spreadingCautions } from '../../records/mode-records.ts';
import { runConditionWarnings } from '../../records/test-conditions.ts';
import type { Kind } from '../kind.ts';
import { arrheniusCautions, arrheniusResult } from './result.ts';
import { byTemperature, joiningCautions } from './temperatures.ts';

/** Units tested at several levels of a stress. Its model and lives hold for the level in use. */
export interface StressAnalysis extends FitAnalysis<ArrheniusFit> {
  readonly kind: 'stress';
  /** The fit has more parameters than β and η, which a matrix of those two would hide. */
  readonly covariance: null;
}

const stressMethod: FitMethod<ArrheniusFit> = {
  isAsTested: false,
  fit(records, observe, settings) {
    const groups = byTemperature(records).map(({ temperature, records }) => ({ temperature, ...observe(records) }));
    const tested = groups.filter(({ observations }) => observations.length > 0);
    return fitArrhenius(tested, settings.use_temperature!, fitOptions(settings));
  },
  sampleWarnings: (records, { mode }) => [
    ...spreadingCautions(records, mode),
    ...joiningCautions(records),
    ...runConditionWarnings(records),
  ],
  describe(fit, settings) {
    const arrhenius = arrheniusResult(fit, settings.use_temperature!);
    const warnings = arrheniusCautions(arrhenius);
    if (settings.horizon.length > 0) warnings.push(message('no_forecast_across_temperatures', {}));
    return { members: { arrhenius }, warnings };
  },
};

export const stress: Kind<StressAnalysis> = {
  ownSettings: [
    {
      key: 'use_temperature',
      whenMissing: message('arrhenius_needs_use_temperature', {}),
      whenMisplaced: message('use_temperature_needs_arrhenius', {}),
    },
  ],
  accepts: { estimation_method: ['mle'], bounds: ['likelihood_ratio', 'fisher'], shape: [], monte_carlo: [] },
  run: (set, settings, options) => ({
    kind: 'stress',
    ...runFit(stressMethod, set, settings, options),
    covariance: null,
  }),
};
