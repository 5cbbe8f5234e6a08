import type { ComparisonResult, Settings } from '@motorlife/domain';
import { InputError, refusal, word } from '@motorlife/messages';
import { testSameness } from '@motorlife/weibull';
import { checkCombinations } from './check-settings.ts';
import type { LabelledSet } from './comparison/differences.ts';
import { judgePairs } from './comparison/pairs.ts';
import type { AnalysisOptions, LabelledFit } from './fit/analysis.ts';
import { describeFit, type FitContext } from './fit/describe-fit.ts';
import { testResult } from './fit/result-members.ts';
import { predictionsOf } from './fit/tables.ts';
import { lifeMethod } from './kinds/life/life.ts';
import { checkMode, spelledAlike } from './records/mode-names.ts';

/** The number of pairs grows with the square of this. */
const MOST_DESIGNS = 50;

export interface Comparison {
  readonly kind: 'comparison';
  readonly result: ComparisonResult;
  readonly fit: null;
  /** The designs. */
  readonly parts: readonly LabelledFit[];
}

function checkDesigns(designs: readonly LabelledSet[]): void {
  const [first] = designs;
  if (first === undefined || designs.length < 2) throw refusal('compare_needs_two', { designs: designs.length });
  if (designs.length > MOST_DESIGNS) throw refusal('compare_too_many', { designs: designs.length, most: MOST_DESIGNS });
  const other = designs.find(({ set }) => set.timeUnit !== first.set.timeUnit);
  if (other === undefined) return;
  throw refusal('compare_time_units', {
    first: first.label,
    first_unit: first.set.timeUnit,
    second: other.label,
    second_unit: other.set.timeUnit,
  });
}

function fitDesign({ label, set }: LabelledSet, settings: Settings, context: FitContext): LabelledFit {
  try {
    const earlierWarnings = [...set.warnings, ...lifeMethod.sampleWarnings(set.records, settings)];
    return { label, analysis: describeFit(lifeMethod, set, settings, { ...context, earlierWarnings }) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { code, params } = error.detail;
    const en = word(error.detail, 'en').message;
    const ko = word(error.detail, 'ko').message;
    throw refusal('design_not_fitted', { label, cause: { code, params, en, ko } });
  }
}

function onSameHorizons(fits: readonly LabelledFit[], settings: Settings): LabelledFit[] {
  const peers = fits.map(({ analysis }) => analysis.fit);
  return fits.map(({ label, analysis }) => {
    const predictions = predictionsOf(analysis.fit.model, settings, peers);
    return { label, analysis: { ...analysis, result: { ...analysis.result, predictions } } };
  });
}

/** Compares designs at B10, or at the first `b_life` given. A design that cannot be fitted refuses the whole. */
export function compare(
  designs: readonly LabelledSet[],
  givenSettings: Settings,
  { version }: AnalysisOptions,
): Comparison {
  checkCombinations(givenSettings, 'compare');
  checkDesigns(designs);
  const givenSets = designs.map(({ set }) => set);
  const alike = spelledAlike(givenSets, givenSettings);
  const { settings } = alike;
  const sets = designs.map((design, index) => ({ ...design, set: alike.sets[index]! }));
  const sharedWarnings = checkMode(alike.sets, settings);
  const separateFits = sets.map((design) => fitDesign(design, settings, { version, sharedWarnings }));
  const fits = onSameHorizons(separateFits, settings);
  const percent = settings.b_life[0] ?? 10;
  const judged = judgePairs({ sets, fits, settings, percent, sharedWarnings });
  const designFits = fits.map(({ analysis }) => analysis.fit);
  const { commonShape, commonDistribution } = testSameness(designFits);
  const result: ComparisonResult = {
    format: 1,
    confidence_level: settings.confidence_level,
    time_unit: sets[0]!.set.timeUnit,
    fits: fits.map(({ label, analysis }) => ({ label, result: analysis.result })),
    percent,
    pairs: judged.pairs,
    common_shape: testResult(commonShape),
    common_distribution: testResult(commonDistribution),
    warnings: [...judged.warnings, ...sharedWarnings].map((warning) => word(warning, settings.language)),
  };
  return { kind: 'comparison', result, fit: null, parts: fits };
}
