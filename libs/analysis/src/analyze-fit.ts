import { message, word } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { forecastFailures } from '@motorlife/weibull';
import type { Draws, Estimate, Fit, LifeModel } from '@motorlife/weibull';
import { boundsCautions, poolingCautions } from './cautions.ts';
import { checkMode, fitRecords, isArrhenius, modesIn, survivorsOf, unitsIn } from './fit-records.ts';
import { bLivesOf, countsOf, equivalentLives, forecastResults, scaled } from './lives.ts';
import { spreadingCautions } from './mode-records.ts';
import { monteCarlo } from './monte-carlo.ts';
import { arrheniusCautions, arrheniusResult } from './questions/arrhenius.ts';
import { checkModel } from './questions/model-check.ts';
import { answerTarget } from './questions/target.ts';
import type { LifeRecord, RecordSet } from './record.ts';
import type { FailurePattern, Result } from './result.ts';
import { checkCombinations } from './settings/combinations.ts';
import type { Settings } from './settings/index.ts';
import { targetIn } from './settings/target.ts';
import { predictionsOf } from './tables.ts';
import { joiningCautions } from './temperatures.ts';

export interface AnalysisOptions {
  /** The engine's version, for the provenance. */
  readonly version: string;
  /** The joined draws of `simulationPlan` for the same records and settings. Without them, Monte Carlo runs inline. */
  readonly simulation?: Draws | undefined;
}

/** One fit. Only `result` is plain data; the rest is for tables, charts and further questions. */
export interface FitAnalysis {
  readonly kind: 'fit';
  readonly result: Result;
  /** For an Arrhenius fit, that at the use temperature. */
  readonly model: LifeModel;
  readonly fit: Fit;
  /** As they were given, with failures of every mode. */
  readonly records: readonly LifeRecord[];
  readonly draws: Draws | null;
}

function patternOf({ model, options }: Fit, shape: Estimate): FailurePattern {
  const interval = model.confidence.sides === 'two' ? shape : model.withConfidence({ sides: 'two' }).shapeEstimate();
  if ((options.shape ?? interval.upper ?? Infinity) < 1) return 'early';
  return (options.shape ?? interval.lower ?? 0) > 1 ? 'wear_out' : 'random';
}

/** Fits records whose settings have been checked. `notes` are warnings to put first. */
export function describeFit(
  set: RecordSet,
  settings: Settings,
  options: AnalysisOptions,
  notes: readonly Message[],
): FitAnalysis {
  const goal = settings.target === undefined ? undefined : targetIn(set.timeUnit, settings.target, settings.equivalent);
  const fit = fitRecords(set.records, settings);
  const { model } = fit;
  const [shape, scale, mttf] = [model.shapeEstimate(), model.scaleEstimate(), model.mttf()];
  const b_lives = bLivesOf(model, settings);
  const pattern = patternOf(fit, shape);
  const survivors = survivorsOf(set.records, fit, settings);
  const modelAt = (other: number) => fitRecords(set.records, { ...settings, shape: other }).model;
  const target = goal && answerTarget(fit, goal, survivors, modelAt);
  const arrhenius = isArrhenius(fit) ? arrheniusResult(fit, settings.use_temperature!) : undefined;
  const modelCheck = checkModel(fit, { b10: b_lives.find(({ percent }) => percent === 10)!, pattern, target });
  const simulated = settings.monte_carlo ? monteCarlo(fit, settings, options.simulation) : undefined;
  const equivalent = settings.equivalent === undefined ? undefined : equivalentLives(b_lives, settings.equivalent);
  const wantsForecast = settings.horizon.length > 0;

  const labelled = b_lives.map((life): [string, Estimate] => [`B${life.percent}`, life]);
  const warnings = [
    ...notes,
    ...boundsCautions(fit, [['β', shape], ['η', scale], ['MTTF', mttf], ...labelled]),
    ...(arrhenius ? arrheniusCautions(arrhenius) : []),
    ...(arrhenius && wantsForecast ? [message('no_forecast_across_temperatures', {})] : []),
    ...(modelCheck?.warnings ?? []),
    ...(simulated?.warnings ?? []),
  ];
  const result: Result = {
    format: 1,
    distribution: 'weibull',
    estimation_method: settings.estimation_method,
    bounds_method: model.boundsMethod,
    confidence_level: settings.confidence_level,
    sides: settings.sides,
    time_unit: set.timeUnit,
    sample: countsOf(fit.sample),
    shape,
    scale,
    mttf,
    b_lives,
    correlation: fit.correlation,
    log_likelihood: fit.logLikelihood,
    failure_pattern: pattern,
    predictions: predictionsOf(fit, settings),
    ...(equivalent && {
      equivalent: { ...equivalent, scale: scaled(scale, equivalent.factor), mttf: scaled(mttf, equivalent.factor) },
    }),
    ...(target && { target }),
    ...(wantsForecast &&
      !arrhenius && {
        forecast: forecastResults(forecastFailures(fit, survivors, settings.horizon), unitsIn(survivors)),
      }),
    ...(arrhenius && { arrhenius }),
    ...(modelCheck && { model_check: modelCheck.check }),
    ...(simulated && { monte_carlo: simulated.summary }),
    warnings: warnings.map((warning) => word(warning, settings.language)),
    provenance: { version: options.version, settings, inputs: set.inputs },
  };
  return { kind: 'fit', result, model, fit, records: set.records, draws: simulated?.draws ?? null };
}

/** `analyze` for a caller that knows its settings ask for one fit: `weibull` or `arrhenius`. */
export function analyzeFit(set: RecordSet, settings: Settings, options: AnalysisOptions): FitAnalysis {
  checkCombinations(settings);
  if (settings.analysis === 'modes') throw new TypeError('An analysis of modes is not one fit');
  return describeFit(set, settings, options, [
    ...set.warnings,
    ...(settings.mode === undefined ? [] : checkMode(modesIn(set.records), settings)),
    ...spreadingCautions(set.records, settings.mode),
    ...(settings.analysis === 'arrhenius' ? joiningCautions(set.records) : poolingCautions(set.records)),
  ]);
}
