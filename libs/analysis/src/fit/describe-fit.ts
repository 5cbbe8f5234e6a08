import {
  bLifeOf,
  type Estimate,
  type FailurePattern,
  type RecordSet,
  type Result,
  type Settings,
} from '@motorlife/domain';
import { word, type Message } from '@motorlife/messages';
import { forecastCompound, forecastFailures, type Tally } from '@motorlife/weibull';
import { checkMode, spelledAlike } from '../records/mode-names.ts';
import { unitsIn } from '../records/survivors.ts';
import type { Aliases } from '../verdict/doubts.ts';
import type { Findings } from '../verdict/evidence.ts';
import { hasTrueAges, isCompound, subjectOf, type AnyFit } from '../verdict/subject.ts';
import { goalsOf, judgeTargets } from '../verdict/targets.ts';
import type { AnalysisOptions, FitAnalysis } from './analysis.ts';
import { boundsCautions } from './bounds-cautions.ts';
import { contestCautions } from './contest-cautions.ts';
import { fitRecords, type FitMethod } from './method.ts';
import { fitContest } from './model-check.ts';
import { monteCarlo } from './monte-carlo.ts';
import { bLivesOf, countsOf, equivalentLives, forecastResults, scaled } from './result-members.ts';
import { predictionsOf } from './tables.ts';

/** Null where no one β describes the hazard. With a defective fraction, β is that of the defective units alone. */
function patternOf(fit: AnyFit, shape: Estimate): FailurePattern | null {
  const { model, options } = fit;
  if (options.family === 'lognormal' || (isCompound(fit) && fit.distribution !== 'weibull3')) return null;
  const interval = model.confidence.sides === 'two' ? shape : model.withConfidence({ sides: 'two' }).shapeEstimate();
  if ((options.shape ?? interval.upper ?? Infinity) < 1) return 'early';
  return (options.shape ?? interval.lower ?? 0) > 1 ? 'wear_out' : 'random';
}

/** The Weibull's are its shape and scale, whose bounds have been sought already. */
function parametersOf({ model }: AnyFit, distribution: Result['distribution'], shape: Estimate, scale: Estimate) {
  if (distribution === 'exponential') return [{ name: 'scale', ...scale }];
  if (distribution !== 'weibull') return model.parameterEstimates();
  return [
    { name: 'shape', ...shape },
    { name: 'scale', ...scale },
  ];
}

function forecastOf(fit: AnyFit, survivors: Tally, horizons: readonly number[]) {
  const forecasts = isCompound(fit)
    ? forecastCompound(fit, survivors, horizons)
    : forecastFailures(fit, survivors, horizons);
  return forecastResults(forecasts, unitsIn(survivors));
}

function furtherTimeOf(fit: AnyFit, isAsTested: boolean): Findings['furtherTime'] {
  if (isAsTested) return 'directly';
  return hasTrueAges(fit) ? 'by_refits' : 'unknown';
}

export interface FitContext extends AnalysisOptions {
  /** Warnings that were raised before the fit, which its result lists first. */
  readonly earlierWarnings?: readonly Message[];
  /** Warnings that a larger result lists, of which this fit is a part. A bar among them holds for this fit too. */
  readonly sharedWarnings?: readonly Message[];
  /** Those of the modes of that larger result. */
  readonly aliases?: Aliases;
}

/** Fits and judges records whose modes are spelled alike. */
export function describeFit<F extends AnyFit>(
  method: FitMethod<F>,
  set: RecordSet,
  settings: Settings,
  { version, simulation, earlierWarnings = [], sharedWarnings = [], aliases }: FitContext,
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
  const ofKind = method.describe?.(fit, settings, set.timeUnit);
  const distribution = settings.distribution ?? 'weibull';
  const contest = fitContest(fit, distribution, pattern, isAsTested);
  const simulated = settings.monte_carlo && !isCompound(fit) ? monteCarlo(fit, settings, simulation) : undefined;
  const equivalent = equivalentLives(b_lives, set, settings);
  const survivors = settings.horizon.length > 0 ? method.survivors(fit, set.records) : null;
  const forecast = survivors && forecastOf(fit, survivors, settings.horizon);

  const fitWarnings = [
    ...earlierWarnings,
    ...boundsCautions(fit, { shape, scale, mttf, b_lives }),
    ...(ofKind?.warnings ?? []),
  ];
  const judged = judgeTargets(goals, {
    set,
    settings,
    subject: subjectOf(fit),
    refit: (records, assumed) => subjectOf(fitRecords(method, records, assumed)),
    warnings: [...sharedWarnings, ...fitWarnings],
    furtherTime: furtherTimeOf(fit, isAsTested),
    rivals: contest?.contenders ?? [],
    aliases,
  });
  const targets = judged.verdicts.targets ?? [];
  const answers = { b10: bLifeOf(b_lives, 10), targets, forecast: forecast ?? [], survivors, time_unit: set.timeUnit };
  const warnings = [
    ...fitWarnings,
    ...judged.warnings,
    ...(contest ? contestCautions(contest, answers) : []),
    ...(simulated?.warnings ?? []),
  ];
  const result: Result = {
    format: 1,
    distribution,
    estimation_method: settings.estimation_method,
    bounds_method: model.boundsMethod,
    confidence_level: settings.confidence_level,
    sides: settings.sides,
    time_unit: set.timeUnit,
    sample: countsOf(sample),
    shape,
    scale,
    parameters: parametersOf(fit, distribution, shape, scale),
    mttf,
    b_lives,
    correlation: isCompound(fit) ? null : fit.correlation,
    log_likelihood: fit.logLikelihood,
    failure_pattern: pattern,
    predictions: predictionsOf(model, settings, [fit]),
    ...(equivalent && {
      equivalent: { ...equivalent, scale: scaled(scale, equivalent.factor), mttf: scaled(mttf, equivalent.factor) },
    }),
    ...judged.verdicts,
    ...(forecast && { forecast }),
    ...ofKind?.members,
    ...(contest && { model_check: contest.check }),
    ...(simulated && { monte_carlo: simulated.summary }),
    warnings: warnings.map((warning) => word(warning, settings.language)),
    provenance: { version, settings, inputs: set.inputs },
  };
  const carriage = ofKind?.carriage ?? null;
  return { result, fit, model: model.forCurves(), sample, isAsTested, carriage, records: set.records, parts: [] };
}

/** The whole run of a kind that fits one distribution. */
export function runFit<F extends AnyFit>(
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
