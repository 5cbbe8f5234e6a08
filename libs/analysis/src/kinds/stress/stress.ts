import { stressesOf, type FittingSettings, type RecordSet } from '@motorlife/domain';
import { message, refusal } from '@motorlife/messages';
import type { Carriage, FitAnalysis } from '../../fit/analysis.ts';
import { describeCarriage } from '../../fit/carriage.ts';
import { runFit } from '../../fit/describe-fit.ts';
import { fitOptions, type FitMethod } from '../../fit/method.ts';
import { modesIn } from '../../records/mode-names.ts';
import { spreadingCautions, UNSPECIFIED_MODE } from '../../records/mode-records.ts';
import { isSurvivor, survivorsOf } from '../../records/survivors.ts';
import { unaccountedWarnings } from '../../stress/accounted.ts';
import { accelerationsOf, carried, fitCarried, hasFailure, type CarriedFit } from '../../stress/carried-fit.ts';
import { factorCautions, mechanismWarnings } from '../../stress/checks.ts';
import { unitsOf } from '../../stress/course.ts';
import { checkEstimable } from '../../stress/estimable.ts';
import { logWarnings } from '../../stress/log-checks.ts';
import { courseOf } from '../../stress/service.ts';
import { checkSharesApply, shareCautions } from '../../stress/shares.ts';
import { testsOf } from '../../stress/tests.ts';
import { hasTrueAges } from '../../verdict/subject.ts';
import type { Kind } from '../kind.ts';

const MOST_MODES_NAMED = 10;

/** Units tested under stresses. Its model and lives hold for the mission. */
export interface StressAnalysis extends FitAnalysis<CarriedFit> {
  readonly kind: 'stress';
  readonly carriage: Carriage;
  /** The fit may have more parameters than β and η, which a matrix of those two would hide. */
  readonly covariance: null;
}

/** Fits the stresses of the settings, for records that have the units and the mission of this set. */
export function stressMethod({ levelUnits, mission, timeUnit }: RecordSet): FitMethod<CarriedFit> {
  function modelOf(settings: FittingSettings) {
    const stresses = stressesOf(settings);
    return { stresses, units: unitsOf(stresses, levelUnits) };
  }
  return {
    isAsTested: false,
    fit(records, observe, settings) {
      if (records.length === 0) throw refusal('nothing_to_fit', {});
      const { stresses, units } = modelOf(settings);
      const observed = testsOf(records, stresses).map((test) => ({ ...test, ...observe(test.records) }));
      const tests = observed.filter(({ observations }) => observations.length > 0);
      const service = courseOf(stresses, { setting: 'use', pairs: settings.use, mission, units });
      checkSharesApply(service, mission, timeUnit);
      const fit = fitCarried({ stresses, units, tests, service, mission }, fitOptions(settings), (estimated) =>
        checkEstimable(estimated, tests, tests.filter(hasFailure), units),
      );
      if (fit === undefined) throw refusal('stress_no_estimate', { columns: stresses.map(({ column }) => column) });
      return fit;
    },
    survivors(fit, records) {
      if (!hasTrueAges(fit)) return null;
      const accelerations = accelerationsOf(fit);
      return survivorsOf(carried(records.filter(isSurvivor), (record) => accelerations.get(record)!));
    },
    sampleWarnings(records, settings) {
      const { stresses, units } = modelOf(settings);
      const modes = modesIn(records).filter((mode) => mode !== UNSPECIFIED_MODE);
      return [
        ...spreadingCautions(records, settings.mode),
        ...unaccountedWarnings(records, stresses, units),
        ...(settings.mode === undefined && modes.length > 1
          ? [message('modes_share_stresses', { modes: modes.slice(0, MOST_MODES_NAMED) })]
          : []),
      ];
    },
    describe(fit, { horizon }) {
      const { stress, carriage } = describeCarriage(fit, timeUnit);
      const warnings = [
        ...mechanismWarnings(fit),
        ...logWarnings(fit),
        ...factorCautions(fit),
        ...shareCautions(fit.setup, timeUnit),
      ];
      if (horizon.length > 0 && !hasTrueAges(fit)) warnings.push(message('no_forecast_under_stresses', {}));
      return { members: { stress }, warnings, carriage };
    },
  };
}

export const stress: Kind<StressAnalysis> = {
  run(set, settings, options) {
    const analysis = runFit(stressMethod(set), set, settings, options);
    return { kind: 'stress', ...analysis, carriage: analysis.carriage!, covariance: null };
  },
};
