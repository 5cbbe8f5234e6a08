import { checkCombinations } from '@motorlife/domain';
import type { Estimate, FailurePattern, LifeRecord, RecordSet, Result, Settings } from '@motorlife/domain';
import { message, word } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { forecastFailures } from '@motorlife/weibull';
import type { Draws, Fit, LifeModel } from '@motorlife/weibull';
import { boundsCautions, mixedModeCautions } from './cautions.ts';
import { fitRecords, isArrhenius, survivorsOf, unitsIn } from './fit-records.ts';
import { bLivesOf, countsOf, equivalentLives, forecastResults, scaled } from './lives.ts';
import { checkMode, spelledAlike } from './mode-names.ts';
import { spreadingCautions } from './mode-records.ts';
import { monteCarlo } from './monte-carlo.ts';
import { arrheniusCautions, arrheniusResult } from './questions/arrhenius.ts';
import { contestCautions, fitContest } from './questions/model-check.ts';
import { predictionsOf } from './tables.ts';
import { joiningCautions } from './temperatures.ts';
import { poolingWarnings, runConditionWarnings } from './test-conditions.ts';
import type { Subject } from './verdict/bounds-verdict.ts';
import { goalsOf, judgeTargets } from './verdict/targets.ts';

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

const subjectOf = (fit: Fit): Subject => ({ model: fit.model, sample: fit.sample, fits: [fit] });

/** Warnings that have been raised before the fit. A bar among them holds for its targets. */
interface EarlierWarnings {
  /** Those that its result lists first. */
  readonly own?: readonly Message[];
  /** Those that a larger result lists, of which this fit is a part. */
  readonly shared?: readonly Message[];
}

/** Fits records whose settings have been checked, and whose modes are spelled alike. */
export function describeFit(
  set: RecordSet,
  settings: Settings,
  options: AnalysisOptions,
  { own = [], shared = [] }: EarlierWarnings,
): FitAnalysis {
  // A target in an unknown unit is refused before the work is done.
  goalsOf(set, settings);
  const fit = fitRecords(set.records, settings);
  const { model } = fit;
  const [shape, scale, mttf] = [model.shapeEstimate(), model.scaleEstimate(), model.mttf()];
  const b_lives = bLivesOf(model, settings);
  const pattern = patternOf(fit, shape);
  const arrhenius = isArrhenius(fit) ? arrheniusResult(fit, settings.use_temperature!) : undefined;
  const contest = fitContest(fit, pattern);
  const simulated = settings.monte_carlo ? monteCarlo(fit, settings, options.simulation) : undefined;
  const equivalent = settings.equivalent === undefined ? undefined : equivalentLives(b_lives, settings.equivalent);
  const wantsForecast = settings.horizon.length > 0;
  const survivors = wantsForecast && !arrhenius ? survivorsOf(set.records) : undefined;

  const labelled = b_lives.map((life): [string, Estimate] => [`B${life.percent}`, life]);
  const ofFit = [
    ...own,
    ...boundsCautions(fit, [['β', shape], ['η', scale], ['MTTF', mttf], ...labelled]),
    ...(arrhenius ? arrheniusCautions(arrhenius) : []),
    ...(arrhenius && wantsForecast ? [message('no_forecast_across_temperatures', {})] : []),
  ];
  const judged = judgeTargets({
    set,
    settings,
    subject: subjectOf(fit),
    refit: (records, other) => subjectOf(fitRecords(records, { ...settings, shape: other })),
    warnings: [...shared, ...ofFit],
    rivals: contest?.contenders ?? [],
  });
  const b10 = b_lives.find(({ percent }) => percent === 10)!;
  const warnings = [
    ...ofFit,
    ...judged.warnings,
    ...(contest ? contestCautions(contest, b10, judged.verdicts.targets ?? []) : []),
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
    ...judged.verdicts,
    ...(survivors && {
      forecast: forecastResults(forecastFailures(fit, survivors, settings.horizon), unitsIn(survivors)),
    }),
    ...(arrhenius && { arrhenius }),
    ...(contest && { model_check: contest.check }),
    ...(simulated && { monte_carlo: simulated.summary }),
    warnings: warnings.map((warning) => word(warning, settings.language)),
    provenance: { version: options.version, settings, inputs: set.inputs },
  };
  return { kind: 'fit', result, model, fit, records: set.records, draws: simulated?.draws ?? null };
}

/** What the records say against being fitted as one sample, with these settings. */
export function sampleWarnings({ records }: RecordSet, { analysis, mode }: Settings): Message[] {
  if (analysis === 'arrhenius') {
    return [...spreadingCautions(records, mode), ...joiningCautions(records), ...runConditionWarnings(records)];
  }
  return [
    ...spreadingCautions(records, mode),
    ...poolingWarnings(records),
    ...(mode === undefined ? mixedModeCautions(records) : []),
  ];
}

/** `analyze` for a caller that knows its settings ask for one fit: `weibull` or `arrhenius`. */
export function analyzeFit(given: RecordSet, asked: Settings, options: AnalysisOptions): FitAnalysis {
  checkCombinations(asked);
  if (asked.analysis === 'modes') throw new TypeError('An analysis of modes is not one fit');
  const { sets, settings } = spelledAlike([given], asked);
  const set = sets[0]!;
  const own = [...set.warnings, ...checkMode(sets, settings), ...sampleWarnings(set, settings)];
  return describeFit(set, settings, options, { own });
}
