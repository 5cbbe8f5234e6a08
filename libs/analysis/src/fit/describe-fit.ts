import {
  bLifeOf,
  type Estimate,
  type FailurePattern,
  type LifeRecord,
  type RecordSet,
  type Result,
  type Settings,
} from '@motorlife/domain';
import { word, type Message } from '@motorlife/messages';
import { forecastFailures, type Fit } from '@motorlife/weibull';
import { checkMode, spelledAlike } from '../records/mode-names.ts';
import { survivorsOf, unitsIn } from '../records/survivors.ts';
import type { Subject } from '../verdict/bounds-verdict.ts';
import { goalsOf, judgeTargets } from '../verdict/targets.ts';
import type { AnalysisOptions, FitAnalysis } from './analysis.ts';
import { boundsCautions } from './bounds-cautions.ts';
import { fitRecords, type FitMethod } from './method.ts';
import { contestCautions, fitContest } from './model-check.ts';
import { monteCarlo } from './monte-carlo.ts';
import { bLivesOf, countsOf, equivalentLives, forecastResults, scaled } from './result-members.ts';
import { predictionsOf } from './tables.ts';

function patternOf({ model, options }: Fit, shape: Estimate): FailurePattern {
  const interval = model.confidence.sides === 'two' ? shape : model.withConfidence({ sides: 'two' }).shapeEstimate();
  if ((options.shape ?? interval.upper ?? Infinity) < 1) return 'early';
  return (options.shape ?? interval.lower ?? 0) > 1 ? 'wear_out' : 'random';
}

const subjectOf = (fit: Fit): Subject => ({ model: fit.model, sample: fit.sample, fits: [fit] });

function forecastOf(fit: Fit, records: readonly LifeRecord[], horizons: readonly number[]) {
  const survivors = survivorsOf(records);
  return forecastResults(forecastFailures(fit, survivors, horizons), unitsIn(survivors));
}

export interface FitContext extends AnalysisOptions {
  /** Warnings that were raised before the fit, which its result lists first. */
  readonly earlierWarnings?: readonly Message[];
  /** Warnings that a larger result lists, of which this fit is a part. A bar among them holds for this fit too. */
  readonly sharedWarnings?: readonly Message[];
}

/** Fits and judges records whose modes are spelled alike. */
export function describeFit<F extends Fit>(
  method: FitMethod<F>,
  set: RecordSet,
  settings: Settings,
  { version, simulation, earlierWarnings = [], sharedWarnings = [] }: FitContext,
): FitAnalysis<F> {
  const goals = goalsOf(set, settings);
  const { isAsTested } = method;
  const fit = fitRecords(method, set.records, settings);
  const { model, sample } = fit;
  const shape = model.shapeEstimate();
  const scale = model.scaleEstimate();
  const mttf = model.mttf();
  const b_lives = bLivesOf(model, settings);
  const pattern = patternOf(fit, shape);
  const ofKind = method.describe?.(fit, settings);
  const contest = fitContest(fit, pattern);
  const simulated = settings.monte_carlo ? monteCarlo(fit, settings, simulation) : undefined;
  const equivalent = equivalentLives(b_lives, settings);

  const fitWarnings = [
    ...earlierWarnings,
    ...boundsCautions(fit, { shape, scale, mttf, b_lives }),
    ...(ofKind?.warnings ?? []),
  ];
  const judged = judgeTargets(goals, {
    set,
    settings,
    subject: subjectOf(fit),
    refit: (records, assumed) => subjectOf(fitRecords(method, records, { ...settings, shape: assumed })),
    warnings: [...sharedWarnings, ...fitWarnings],
    canTellFurtherTime: isAsTested,
    rivals: contest?.contenders ?? [],
  });
  const warnings = [
    ...fitWarnings,
    ...judged.warnings,
    ...(contest ? contestCautions(contest, bLifeOf(b_lives, 10), judged.verdicts.targets ?? [], set.timeUnit) : []),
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
    sample: countsOf(sample),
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
    ...(isAsTested && settings.horizon.length > 0 && { forecast: forecastOf(fit, set.records, settings.horizon) }),
    ...ofKind?.members,
    ...(contest && { model_check: contest.check }),
    ...(simulated && { monte_carlo: simulated.summary }),
    warnings: warnings.map((warning) => word(warning, settings.language)),
    provenance: { version, settings, inputs: set.inputs },
  };
  return { result, fit, model: model.forCurves(), sample, isAsTested, carriage: null, records: set.records, parts: [] };
}

/** The whole run of a kind that fits one distribution. */
export function runFit<F extends Fit>(
  method: FitMethod<F>,
  givenSet: RecordSet,
  givenSettings: Settings,
  options: AnalysisOptions,
): FitAnalysis<F> {
  const { sets, settings } = spelledAlike([givenSet], givenSettings);
  const set = sets[0]!;
  const earlierWarnings = [
    ...set.warnings,
    ...checkMode(sets, settings),
    ...method.sampleWarnings(set.records, settings),
  ];
  return describeFit(method, set, settings, { ...options, earlierWarnings });
}
