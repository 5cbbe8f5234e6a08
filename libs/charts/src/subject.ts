import type { Analysis, Comparison, FitAnalysis } from '@motorlife/analysis';
import { targetResultsOf } from '@motorlife/domain';
import type { TargetResult } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { chartLabels, modeLabels } from '@motorlife/messages/labels';
import type { Confidence, Fit, LifeModel, Sample, SeriesModel } from '@motorlife/weibull';
import { PRINCIPAL, styleAt } from './drawing/style.ts';
import type { Style } from './drawing/style.ts';

/** A chart of lines draws no more than this many: the first ones. */
export const MOST_CURVES = 8;
/** Beyond this many, bands hide one another. */
const MOST_BANDS = 3;

/** One fitted distribution: a design, a mode, a temperature or the whole motor. */
export interface Curve {
  readonly label: string;
  readonly style: Style;
  readonly model: LifeModel | SeriesModel;
  /** Null for a curve that was not fitted by itself. */
  readonly fit: Fit | null;
  /** The units that were observed under this curve, if any were. */
  readonly sample: Sample | null;
  /** Past this time the curve is an extrapolation. */
  readonly observedUntil: number;
  readonly hasBand: boolean;
}

/** What the charts of an analysis show. Each curve keeps its colour and marker in all of them. */
export interface Subject {
  readonly curves: readonly Curve[];
  readonly timeUnit: string;
  readonly confidence: Confidence;
  readonly ranking: Pick<Fit['options'], 'ranks' | 'ties'>;
  readonly targets: readonly Pick<TargetResult, 'percent' | 'life'>[];
}

function curveOf(label: string, { fit, model, isAsTested }: FitAnalysis, style: Style, hasBand: boolean): Curve {
  // An Arrhenius fit's own sample was not observed: it is carried to the use temperature by the model.
  const sample = isAsTested ? fit.sample : null;
  return { label, style, model, fit, sample, observedUntil: sample?.longest ?? 0, hasBand };
}

function curvesOf(analysis: Analysis | Comparison, language: Language): Curve[] {
  if (analysis.fit !== null) {
    const { arrhenius } = analysis.result;
    if (arrhenius === undefined) return [curveOf('', analysis, styleAt(0), true)];
    return [curveOf(chartLabels[language].inUse(`${arrhenius.use_temperature} °C`), analysis, PRINCIPAL, true)];
  }
  const hasBands = analysis.kind === 'comparison' && analysis.parts.length <= MOST_BANDS;
  const parts = analysis.parts.map(({ label, analysis }, index) => curveOf(label, analysis, styleAt(index), hasBands));
  if (analysis.kind === 'comparison') return parts;
  const whole = {
    label: modeLabels[language].wholeMotor,
    style: PRINCIPAL,
    model: analysis.model,
    fit: null,
    sample: analysis.sample,
  };
  return [{ ...whole, observedUntil: analysis.sample.longest, hasBand: true }, ...parts];
}

export function subjectOf(analysis: Analysis | Comparison, language: Language): Subject {
  const { result, model, fit } = analysis.fit !== null ? analysis : analysis.parts[0]!.analysis;
  return {
    curves: curvesOf(analysis, language),
    timeUnit: result.time_unit,
    confidence: model.confidence,
    ranking: fit.options,
    targets: targetResultsOf(analysis.kind === 'modes' ? analysis.result.system : result),
  };
}

/** An Arrhenius fit with a curve for each test temperature, hottest first, after that of the use temperature. */
export function temperaturesOf(analysis: Analysis, language: Language): Subject {
  const subject = subjectOf(analysis, language);
  if (analysis.kind !== 'stress') return subject;
  const { fit } = analysis;
  const use = analysis.result.arrhenius!.use_temperature;
  const sample = fit.groups.find(({ conditions }) => conditions.temperature === use)?.sample ?? null;
  const inUse = { ...subject.curves[0]!, sample, observedUntil: sample?.longest ?? 0 };
  const tested = fit.groups
    .filter(({ conditions }) => conditions.temperature !== use)
    .toReversed()
    .slice(0, MOST_CURVES - 1)
    .map(({ conditions, sample }, index): Curve => {
      const [label, model] = [`${conditions.temperature} °C`, fit.modelAt(conditions)];
      return { label, style: styleAt(index), model, fit: null, sample, observedUntil: sample.longest, hasBand: false };
    });
  return { ...subject, curves: [inUse, ...tested] };
}

export const isWholeMotor = ({ model }: Curve): boolean => 'modes' in model;

export const hasEstimate = ({ model }: Curve): boolean => !('scale' in model) || model.scale !== null;
