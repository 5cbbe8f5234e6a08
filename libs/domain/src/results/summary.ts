import { isCaution, type WordedMessage } from '@motorlife/messages';
import { readShapeRange, type ShapeRange } from '../settings/stress.ts';
import type { ComparisonResult } from './comparison.ts';
import type { AnalysisResult, ModesResult } from './documents.ts';
import type { Distribution, SampleCounts } from './estimates.ts';
import type {
  BLife,
  DoubtRange,
  EquivalentLives,
  ForecastResult,
  LabelledError,
  LabelledResult,
  Prediction,
  Result,
  TargetResult,
} from './result.ts';
import type { MissionResult, TermResult } from './stress.ts';

/** What a result's lives hold for. Each member is null where they are simply those of the motor as it was tested. */
export interface ResultConditions {
  /** The one failure mode that was counted. */
  readonly mode: string | null;
  /** Of `--analysis arrhenius`, in °C. */
  readonly useTemperature: number | null;
  /** That of the whole analysis. A mode may have its own, in its own result. */
  readonly assumedShape: number | null;
  readonly shapeRange: ShapeRange | null;
  /** Null for the Weibull. */
  readonly distribution: Distribution | null;
  /** Where stresses carried the ages to it, but for `--analysis arrhenius`. Of modes, the first that has stresses. */
  readonly mission: MissionResult | null;
  /** The stress terms of the fit, or of each mode. Empty where `mission` is null. */
  readonly terms: readonly (TermResult & { readonly mode: string | null })[];
}

/** What every kind of analysis says, in one form. The lives and verdicts are those of the result as a whole. */
export interface ResultSummary {
  readonly sample: SampleCounts;
  readonly conditions: ResultConditions;
  /** In rising order of percent. B1, B10 and B50 are always there. */
  readonly bLives: readonly BLife[];
  readonly b10: BLife;
  /** Given where open doubts move B10 by over a tenth. */
  readonly b10Range: DoubtRange | undefined;
  readonly equivalent: EquivalentLives | undefined;
  readonly forecast: readonly ForecastResult[];
  /** Undefined in the modes that release 0.1.0 stored. */
  readonly predictions: readonly Prediction[] | undefined;
  /** The part that holds the lower bound down. */
  readonly limitedBy: ModesResult['system']['limited_by'];
  /** One for each target, in the order of the settings. */
  readonly targets: readonly TargetResult[];
  /** The target that fares worst. It is met only if all are. */
  readonly worstTarget: TargetResult | undefined;
  /** The one distribution behind the lives, with its β and η. Null where the lives are combined from `parts`. */
  readonly fit: Result | null;
  /** The fits that the lives are combined from, such as failure modes, with those that were refused. */
  readonly parts: readonly (LabelledResult | LabelledError)[];
  /** The result's own warnings, then those of each part. */
  readonly warnings: readonly WordedMessage[];
}

export const bLifeOf = (lives: readonly BLife[], percent: number): BLife =>
  lives.find((life) => life.percent === percent)!;

/** How a comparison names one mode of one of its designs. */
export const designModeLabel = (design: string, mode: string): string => `${design} · ${mode}`;

/** Puts a failure mode into the reader's words. */
type ModeNamer = (mode: string) => string;
const asStored: ModeNamer = (mode) => mode;

/** The parts of a result. Those of a comparison are its designs, or each design's modes. */
export function partsOf(result: AnalysisResult | ComparisonResult, nameOf = asStored): ResultSummary['parts'] {
  if (!('fits' in result))
    return 'modes' in result ? result.modes.map((mode) => ({ ...mode, label: nameOf(mode.label) })) : [];
  return result.fits.flatMap(({ label, result: design }): ResultSummary['parts'] =>
    'modes' in design
      ? design.modes.map((mode) => ({ ...mode, label: designModeLabel(label, nameOf(mode.label)) }))
      : [{ label, result: design }],
  );
}

export const fittedPartsOf = (result: AnalysisResult | ComparisonResult, nameOf = asStored): LabelledResult[] =>
  partsOf(result, nameOf).filter((part) => 'result' in part);

export interface LabelledWarning {
  /** The part or design that the warning is about. Null where it is about the whole. */
  readonly label: string | null;
  readonly warning: WordedMessage;
}

/** The document's own warnings, then those of each part or design. */
export function labelledWarningsOf(result: AnalysisResult | ComparisonResult, nameOf = asStored): LabelledWarning[] {
  const combined = 'fits' in result ? result.fits.filter((design) => 'modes' in design.result) : [];
  const owners = [{ label: null, result }, ...combined, ...fittedPartsOf(result, nameOf)];
  return owners.flatMap(({ label, result }) => result.warnings.map((warning) => ({ label, warning })));
}

function conditionsOf(result: AnalysisResult, fit: Result | null): ResultConditions {
  const { mode, shape, shape_range, distribution } = result.provenance.settings;
  const fits = fit === null ? fittedPartsOf(result) : [{ label: null, result: fit }];
  const stressed = fits.filter(({ result }) => result.stress !== undefined && result.arrhenius === undefined);
  return {
    mode: mode ?? null,
    useTemperature: fit?.arrhenius?.use_temperature ?? null,
    assumedShape: shape ?? null,
    shapeRange: shape_range === undefined ? null : readShapeRange(shape_range)!,
    distribution: distribution ?? null,
    mission: stressed[0]?.result.stress!.mission ?? null,
    terms: stressed.flatMap(({ label, result }) => result.stress!.terms.map((term) => ({ ...term, mode: label }))),
  };
}

/**
 * Summarizes a result of any kind, stored by any release. The documents carry no tag of their kind, so this file is
 * the one place that tells them apart by their members.
 */
export function summaryOf(result: AnalysisResult): ResultSummary {
  const whole = 'system' in result ? result.system : result;
  const fit = 'system' in result ? null : result;
  const warnings = labelledWarningsOf(result).map(({ warning }) => warning);
  return {
    sample: result.sample,
    conditions: conditionsOf(result, fit),
    bLives: whole.b_lives,
    b10: bLifeOf(whole.b_lives, 10),
    b10Range: whole.b10_range,
    equivalent: whole.equivalent,
    forecast: whole.forecast ?? [],
    predictions: whole.predictions,
    limitedBy: 'system' in result ? result.system.limited_by : undefined,
    // Release 0.1.0 stored `target` alone.
    targets: whole.targets ?? (whole.target ? [whole.target] : []),
    worstTarget: whole.target,
    fit,
    parts: partsOf(result),
    warnings,
  };
}

/** The warnings that stay beside the result, and that an approval must acknowledge. */
export const cautionsOf = (result: AnalysisResult): WordedMessage[] => summaryOf(result).warnings.filter(isCaution);
