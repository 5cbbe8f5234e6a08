import type { ComparisonResult, Criteria, RecordSet, Settings } from '@motorlife/domain';
import { InputError, message, refusal, word } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { testSameness, toSample } from '@motorlife/weibull';
import type { Observation } from '@motorlife/weibull';
import { checkCombinations } from './check-settings.ts';
import { judgePairs } from './comparison/pairs.ts';
import type { AnalysisOptions, LabelledFit } from './fit/analysis.ts';
import { describeFit } from './fit/describe-fit.ts';
import { testResult } from './fit/result-members.ts';
import { predictionsOf } from './fit/tables.ts';
import { lifeMethod } from './kinds/life/life.ts';
import { checkMode, spelledAlike } from './records/mode-names.ts';
import { recordsOfMode, weightedOfMode } from './records/mode-records.ts';
import { conditionsApart, testConditionsOf } from './records/test-conditions.ts';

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
  const [first_unit, second_unit] = [first.set.timeUnit, other.set.timeUnit];
  throw refusal('compare_time_units', { first: first.label, first_unit, second: other.label, second_unit });
}

/** Whether the groups are the test temperatures themselves, so that their difference is the question. */
const isByTemperature = (designs: readonly LabelledSet[], { by }: Settings): boolean =>
  by !== undefined &&
  designs.every(({ label, set }) => set.records.every(({ temperature }) => temperature === parseFloat(label)));

/** Gives the warnings on two designs, by their places, that were not tested alike. */
function differencesAmong(designs: readonly LabelledSet[], settings: Settings) {
  // No criteria of ours made a life table's records.
  const criteria = designs.map(({ set, criteria: own = settings.failure_criteria }) =>
    set.inputs.some(({ kind }) => kind === 'log') ? JSON.stringify(own) : null,
  );
  const haveOtherCriteria = (one: string | null, other: string | null) =>
    one !== null && other !== null && one !== other;
  const conditions = designs.map(({ set }) => testConditionsOf(set.records));
  const isAsked = isByTemperature(designs, settings);
  return (first: number, second: number): Message[] => {
    const apart = conditionsApart(conditions[first]!, conditions[second]!);
    const reasons = [
      ...(haveOtherCriteria(criteria[first] ?? null, criteria[second] ?? null) ? (['criteria'] as const) : []),
      ...apart.filter((name) => name !== 'temperature' || !isAsked),
    ];
    const labels = { first: designs[first]!.label, second: designs[second]!.label };
    return reasons.map((reason) => message('not_comparable', { reason, ...labels }));
  };
}

function fitDesign({ label, set }: LabelledSet, settings: Settings, version: string, shared: Message[]): LabelledFit {
  try {
    const earlierWarnings = [...set.warnings, ...lifeMethod.sampleWarnings(set.records, settings)];
    return {
      label,
      analysis: describeFit(lifeMethod, set, settings, { version, earlierWarnings, sharedWarnings: shared }),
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

/** Compares designs at B10, or at the first `b_life` given. A design that cannot be fitted refuses the whole. */
export function compare(given: readonly LabelledSet[], asked: Settings, { version }: AnalysisOptions): Comparison {
  checkCombinations(asked, 'compare');
  checkDesigns(given);
  const { sets, settings } = spelledAlike(
    given.map(({ set }) => set),
    asked,
  );
  const designs = given.map((design, index) => ({ ...design, set: sets[index]! }));
  const ofMode = checkMode(sets, settings);
  const fits = onSameHorizons(
    designs.map((design) => fitDesign(design, settings, version, ofMode)),
    settings,
  );
  const percent = settings.b_life[0] ?? 10;
  const judged = judgePairs({
    fits,
    settings,
    percent,
    shared: ofMode,
    differences: differencesAmong(designs, settings),
  });
  const warnings = [...judged.warnings, ...ofMode];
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
    pairs: judged.pairs,
    common_shape: testResult(commonShape),
    common_distribution: testResult(commonDistribution),
    warnings: warnings.map((warning) => word(warning, settings.language)),
  };
  return { kind: 'comparison', result, fit: null, parts: fits, fits };
}
