import type { FitAnalysis } from '@motorlife/analysis';
import { summaryOf, type AnalysisResult, type TargetResult } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { chartLabels } from '@motorlife/messages/labels';
import { SeriesModel, type Fit, type LifeModel, type Sample } from '@motorlife/weibull';
import { percentLabel } from '../drawing/axes.ts';
import type { Style } from '../drawing/style.ts';

/** A chart of lines draws no more than this many: the first ones. */
export const MOST_CURVES = 8;

/** One fitted distribution: a design, a mode, a temperature or the whole motor. */
export interface Curve {
  readonly label: string;
  readonly style: Style;
  readonly model: LifeModel | SeriesModel;
  /** Null for a curve that was not fitted by itself. */
  readonly fit: Fit | null;
  /** The units that were observed under this curve, if any were. */
  readonly sample: Sample | null;
  readonly hasBand: boolean;
  /** The verdicts that the result gives on this curve. */
  readonly verdicts: readonly TargetResult[];
}

/** What the charts of an analysis show. Each curve keeps its colour and marker in all of them. */
export interface Subject {
  readonly curves: readonly Curve[];
  readonly timeUnit: string;
  readonly confidence: { readonly level: number; readonly sides: 'two' | 'lower' };
  readonly ranking: Pick<Fit['options'], 'ranks' | 'ties'>;
  readonly targets: readonly Pick<TargetResult, 'percent' | 'life'>[];
}

export function curveOf(label: string, analysis: FitAnalysis, style: Style, hasBand: boolean): Curve {
  const { fit, model } = analysis;
  // A sample whose ages the model has carried to other conditions was not observed.
  const sample = analysis.isAsTested ? analysis.sample : null;
  return { label, style, model, fit, sample, hasBand, verdicts: summaryOf(analysis.result).targets };
}

/** The subject that draws these curves, with the unit and targets of `result`. */
export function subjectWith(curves: readonly Curve[], result: AnalysisResult): Subject {
  const { confidence_level: level, sides, time_unit: timeUnit } = result;
  const { ranks, ties } = result.provenance.settings;
  const { targets } = summaryOf(result);
  return { curves, timeUnit, confidence: { level, sides }, ranking: { ranks, ties }, targets };
}

export const isWholeMotor = ({ model }: Curve): boolean => model instanceof SeriesModel;

/** Past this time the curve is an extrapolation. */
export const observedUntil = ({ sample }: Curve): number => sample?.longest ?? 0;

/** With a known shape and no failure, there is only a lower bound. */
export const hasEstimate = ({ model }: Curve): boolean => model instanceof SeriesModel || model.scale !== null;

/** Such as "90% two-sided bounds". */
export const boundsLabel = ({ level, sides }: Subject['confidence'], language: Language): string =>
  chartLabels[language].bounds[sides](percentLabel(level));

/** The label of a chart's only curve, which the legend leaves out and the subtitle gives. */
export const loneLabel = (curves: readonly Curve[]): string | undefined =>
  curves.length === 1 && curves[0]!.label !== '' ? curves[0]!.label : undefined;
