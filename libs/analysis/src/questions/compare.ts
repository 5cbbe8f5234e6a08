import type { Criteria } from '@motorlife/criteria';
import { InputError, message, refusal, word } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { holm, lifeRatio, testSameness, toSample } from '@motorlife/weibull';
import type { Observation } from '@motorlife/weibull';
import { describeFit } from '../analyze-fit.ts';
import type { AnalysisOptions } from '../analyze-fit.ts';
import { poolingCautions, SAME_TEMPERATURE, temperatureRange } from '../cautions.ts';
import type { ComparisonResult, PairResult } from '../documents.ts';
import { checkMode, modesIn } from '../fit-records.ts';
import { testResult } from '../lives.ts';
import { recordsOfMode, spreadingCautions, weightedOfMode } from '../mode-records.ts';
import type { RecordSet } from '../record.ts';
import { checkCombinations } from '../settings/combinations.ts';
import type { Settings } from '../settings/index.ts';
import { predictionsOf } from '../tables.ts';
import type { LabelledFit } from './modes.ts';

/** The pairs grow with the square of this. */
const MOST_DESIGNS = 50;

export interface LabelledSet {
  readonly label: string;
  readonly set: RecordSet;
  /** The criteria that made these records, if they are not those of the settings. */
  readonly criteria?: Criteria;
}

export interface Comparison {
  readonly kind: 'comparison';
  readonly result: ComparisonResult;
  readonly fits: readonly LabelledFit[];
}

function checkDesigns(designs: readonly LabelledSet[]): void {
  const [first] = designs;
  if (first === undefined || designs.length < 2) throw refusal('compare_needs_two', { designs: designs.length });
  if (designs.length > MOST_DESIGNS) throw refusal('compare_too_many', { designs: designs.length, most: MOST_DESIGNS });
  const other = designs.find(({ set }) => set.timeUnit !== first.set.timeUnit);
  if (other === undefined) return;
  const [first_unit, second_unit] = [first.set.timeUnit, other.set.timeUnit];
  throw refusal('compare_time_units', { first: first.label, first_unit, second: other.label, second_unit });
}

function differences(designs: readonly LabelledSet[], settings: Settings): Message[] {
  const differing = <T>(reason: 'criteria' | 'temperature', values: (T | null)[], differ: (a: T, b: T) => boolean) => {
    const first = values.findIndex((value) => value !== null);
    const second = values.findIndex((value) => value !== null && differ(values[first]!, value));
    if (second < 0) return [];
    return [message('not_comparable', { reason, first: designs[first]!.label, second: designs[second]!.label })];
  };
  const criteria = designs.map((design) => JSON.stringify(design.criteria ?? settings.failure_criteria));
  const ranges = designs.map(({ set }) => temperatureRange(set.records));
  return [
    ...differing('criteria', criteria, (a, b) => a !== b),
    ...differing(
      'temperature',
      ranges,
      (a, b) => Math.max(Math.abs(a.lowest - b.lowest), Math.abs(a.highest - b.highest)) > SAME_TEMPERATURE,
    ),
  ];
}

function fitDesign({ label, set }: LabelledSet, settings: Settings, version: string): LabelledFit {
  try {
    return {
      label,
      analysis: describeFit(set, settings, { version }, [
        ...set.warnings,
        ...spreadingCautions(set.records, settings.mode),
        ...poolingCautions(set.records),
      ]),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { code, params } = error.detail;
    const [en, ko] = [word(error.detail, 'en').message, word(error.detail, 'ko').message];
    throw refusal('design_not_fitted', { label, cause: { code, params, en, ko } });
  }
}

function onSameHorizons(fits: readonly LabelledFit[], settings: Settings): LabelledFit[] {
  const peers = fits.map(({ analysis }) => analysis.fit);
  return fits.map(({ label, analysis }) => {
    const predictions = predictionsOf(analysis.fit, settings, peers);
    return { label, analysis: { ...analysis, result: { ...analysis.result, predictions } } };
  });
}

function pairsOf(fits: readonly LabelledFit[], percent: number, level: number): PairResult[] {
  const pairs = fits.flatMap((first, i) =>
    fits
      .slice(i + 1)
      .map((second) => ({ first, second, ...lifeRatio(first.analysis.fit, second.analysis.fit, percent) })),
  );
  const pValues = holm(pairs.map(({ probabilityLonger }) => 2 * Math.min(probabilityLonger, 1 - probabilityLonger)));
  return pairs.map(({ first, second, ratio, method, probabilityLonger }, i) => {
    const holds = pairs.length === 1 || pValues[i]! < 1 - level;
    const side = (ratio.lower ?? 0) > 1 ? 'longer' : (ratio.upper ?? Infinity) < 1 ? 'shorter' : 'undecided';
    // A regression estimate need not agree with the bounds, which come from the likelihood.
    const isDisputed = first.analysis.fit.options.method !== 'mle' && (ratio.estimate ?? 1) > 1 !== (side === 'longer');
    return {
      first: first.label,
      second: second.label,
      ratio,
      bounds_method: method,
      probability_longer: probabilityLonger,
      p_value: pValues[i]!,
      verdict: holds && !isDisputed ? side : 'undecided',
    };
  });
}

/** Compares designs at B10, or at the first `b_life` given. A design that cannot be fitted refuses the whole. */
export function compare(designs: readonly LabelledSet[], settings: Settings, { version }: AnalysisOptions): Comparison {
  checkCombinations(settings, 'compare');
  checkDesigns(designs);
  const records = designs.flatMap(({ set }) => set.records);
  const warnings = [...differences(designs, settings), ...checkMode(modesIn(records), settings)];
  const fits = onSameHorizons(
    designs.map((design) => fitDesign(design, settings, version)),
    settings,
  );
  const percent = settings.b_life[0] ?? 10;
  const { commonShape, commonDistribution } = testSameness(
    fits.map(({ analysis }) => analysis.fit),
    toSample(
      designs.flatMap(
        ({ set }): readonly Observation[] =>
          weightedOfMode(set.records, settings) ?? recordsOfMode(set.records, settings.mode),
      ),
    ),
  );
  const result: ComparisonResult = {
    format: 1,
    confidence_level: settings.confidence_level,
    time_unit: designs[0]!.set.timeUnit,
    fits: fits.map(({ label, analysis }) => ({ label, result: analysis.result })),
    percent,
    pairs: pairsOf(fits, percent, settings.confidence_level),
    common_shape: testResult(commonShape),
    common_distribution: testResult(commonDistribution),
    warnings: warnings.map((warning) => word(warning, settings.language)),
  };
  return { kind: 'comparison', result, fits };
}
