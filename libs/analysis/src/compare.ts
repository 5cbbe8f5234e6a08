import { designModeLabel, type ComparisonResult, type ComparisonSettings, type Settings } from '@motorlife/domain';
import { refusal, word } from '@motorlife/messages';
import { testSameness } from '@motorlife/weibull';
import { checkCombinations } from './check-settings.ts';
import { fitDesign, forDesign, type Design, type LabelledSet } from './comparison/design.ts';
import { withOwnSettings } from './comparison/design-settings.ts';
import { judgePairs } from './comparison/pairs.ts';
import { checkServices } from './comparison/service.ts';
import type { AnalysisOptions, LabelledFit } from './fit/analysis.ts';
import { testResult } from './fit/result-members.ts';
import { predictionsOf } from './fit/tables.ts';
import { checkMode, spelledAlike } from './records/mode-names.ts';
import { isCompound } from './verdict/subject.ts';

/** The number of pairs grows with the square of this. */
const MOST_DESIGNS = 50;

export type ComparedDesign = Pick<Design, 'label' | 'analysis'>;

export interface Comparison {
  readonly kind: 'comparison';
  readonly result: ComparisonResult;
  readonly fit: null;
  /** What it takes to repeat the comparison. A design's own result has the settings that it was fitted under. */
  readonly provenance: { readonly version: string; readonly settings: Settings & ComparisonSettings };
  readonly designs: readonly ComparedDesign[];
  /** The fit of each design, or of each of its modes. */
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

/** With a defective fraction below the percent, the fit says that so many never fail. */
function checkLifeExists({ label, subject }: Design, percent: number): void {
  const isNeverReached = subject.sample.failures > 0 && subject.model.logLife(percent).estimate === Infinity;
  if (isNeverReached) throw refusal('compared_life_never_reached', { label, percent });
}

function onSameHorizons(designs: readonly Design[]): ComparedDesign[] {
  const peers = designs.flatMap(({ subject }) => subject.fits);
  return designs.map(({ label, analysis, subject, settings }) => {
    const predictions = predictionsOf(subject.model, settings, peers);
    if (analysis.fit !== null) return { label, analysis: { ...analysis, result: { ...analysis.result, predictions } } };
    const system = { ...analysis.result.system, predictions };
    return { label, analysis: { ...analysis, result: { ...analysis.result, system } } };
  });
}

function partsOfDesign({ label, analysis }: ComparedDesign): LabelledFit[] {
  if (analysis.fit !== null) return [{ label, analysis }];
  return analysis.parts.map((mode) => ({ ...mode, label: designModeLabel(label, mode.label) }));
}

function samenessOf(designs: readonly Design[]): Pick<ComparisonResult, 'common_shape' | 'common_distribution'> {
  const fits = designs.flatMap(({ analysis: { fit } }) => (fit === null || isCompound(fit) ? [] : fit));
  if (fits.length < designs.length) return { common_shape: null, common_distribution: null };
  const { commonShape, commonDistribution } = testSameness(fits);
  return { common_shape: testResult(commonShape), common_distribution: testResult(commonDistribution) };
}

/** Compares designs at B10, or at the first `b_life` given. A design that cannot be fitted refuses the whole. */
export function compare(
  sets: readonly LabelledSet[],
  givenSettings: Settings,
  { version, ...comparison }: Pick<AnalysisOptions, 'version'> & ComparisonSettings,
): Comparison {
  checkCombinations(givenSettings, 'compare');
  checkDesigns(sets);
  const alike = spelledAlike(
    sets.map(({ set }) => set),
    givenSettings,
  );
  const { settings } = alike;
  const { mode, confidence_level } = settings;
  const spelled = sets.map((design, index) => ({
    ...design,
    set: alike.sets[index]!,
    ...(design.settings && { settings: { ...design.settings, ...(mode !== undefined && { mode }) } }),
  }));
  const unfitted = withOwnSettings(spelled, settings, comparison);
  for (const design of unfitted) forDesign(design.label, () => checkCombinations(design.settings, 'compare'));
  const sharedWarnings = checkMode(alike.sets, unfitted[0]!.settings);
  const designs = unfitted.map((design) => fitDesign(design, { version, sharedWarnings }));
  checkServices(designs);

  const percent = settings.b_life[0] ?? 10;
  for (const design of designs) checkLifeExists(design, percent);
  const { margin } = comparison;
  const judged = judgePairs(designs, { percent, confidence: confidence_level, margin }, sharedWarnings);
  const shown = onSameHorizons(designs);
  const result: ComparisonResult = {
    format: 1,
    confidence_level,
    time_unit: sets[0]!.set.timeUnit,
    fits: shown.map(({ label, analysis }) => ({ label, result: analysis.result })),
    percent,
    ...(margin !== undefined && { margin }),
    pairs: judged.pairs,
    ...samenessOf(designs),
    warnings: [...judged.warnings, ...sharedWarnings].map((warning) => word(warning, settings.language)),
  };
  const provenance = { version, settings: { ...settings, ...comparison } };
  return { kind: 'comparison', result, fit: null, provenance, designs: shown, parts: shown.flatMap(partsOfDesign) };
}
