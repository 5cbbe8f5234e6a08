import type { AnyFit, FitAnalysis } from '@motorlife/analysis';
import {
  summaryOf,
  type AnalysisResult,
  type Distribution,
  type Equivalent,
  type NamedEstimate,
  type TargetResult,
} from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { chartLabels } from '@motorlife/messages/labels';
import { plotOptionsOf, type Fit, type Lives, type Sample } from '@motorlife/weibull';
import { percentLabel } from '../drawing/axes.ts';
import type { Style } from '../drawing/style.ts';

/** A chart of lines draws no more than this many: the first ones. */
export const MOST_CURVES = 8;

/** One fitted distribution: a design, a mode, a temperature or the whole motor. */
export interface Curve {
  readonly label: string;
  readonly style: Style;
  readonly model: Lives;
  /** Null for the whole motor, which joins those of its modes. */
  readonly distribution: Distribution | null;
  /** Empty for a curve that was not fitted by itself, whose `fit` is null. */
  readonly parameters: readonly NamedEstimate[];
  readonly fit: AnyFit | null;
  /** The units behind this curve, in its own time: as they were observed, or with their ages carried to a mission. */
  readonly sample: Sample | null;
  /** Past this time the curve is an extrapolation. */
  readonly observedUntil: number;
  readonly hasBand: boolean;
  /** The verdicts that the result gives on this curve. */
  readonly verdicts: readonly TargetResult[];
}

/** What the charts of an analysis show. Each curve keeps its colour and marker in all of them. */
export interface Subject {
  readonly curves: readonly Curve[];
  readonly timeUnit: string;
  /** Whether its times are those of a mission, and not of the bench. */
  readonly isInMission: boolean;
  /** The further unit in which a mission's lives are given. */
  readonly equivalent: Equivalent | undefined;
  readonly confidence: { readonly level: number; readonly sides: 'two' | 'lower' };
  readonly ranking: Pick<Fit['options'], 'ranks' | 'ties'>;
  readonly targets: readonly Pick<TargetResult, 'percent' | 'life'>[];
}

export function curveOf(label: string, analysis: FitAnalysis, style: Style, hasBand: boolean): Curve {
  const { fit, model, result } = analysis;
  const { distribution, parameters = [] } = result;
  // An Arrhenius analysis shows its units at their own temperatures.
  const sample = result.arrhenius ? null : analysis.sample;
  const observedUntil = sample?.longest ?? 0;
  const verdicts = summaryOf(result).targets;
  return { label, style, model, distribution, parameters, fit, sample, observedUntil, hasBand, verdicts };
}

/** The subject that draws these curves, with the unit and targets of `result`. */
export function subjectWith(curves: readonly Curve[], result: AnalysisResult): Subject {
  const { confidence_level: level, sides, time_unit: timeUnit } = result;
  const { ranks, ties } = result.provenance.settings;
  const { targets, conditions, equivalent } = summaryOf(result);
  const isInMission = conditions.mission !== null;
  return {
    curves,
    timeUnit,
    isInMission,
    equivalent: isInMission ? equivalent : undefined,
    confidence: { level, sides },
    ranking: { ranks, ties },
    targets,
  };
}

export const isWholeMotor = ({ distribution }: Curve): boolean => distribution === null;

/** A B-life at the estimates, which costs no search for its bounds. Infinity where there is none. */
export const lifeAt = ({ model }: Curve, percent: number): number => Math.exp(model.logLife(percent).estimate);

/** With no failure, there is only a lower bound. */
export const hasEstimate = ({ model }: Curve): boolean => model.cumulativeHazard(1) !== null;

/** How the sample of a curve that has one is plotted. */
export const plotOptions = ({ model, sample }: Curve, { ranking }: Subject) =>
  plotOptionsOf({ model, sample: sample!, options: ranking });

/** The title of an axis of ages, or of lives. */
export function timeTitle(name: 'age' | 'life', { timeUnit, isInMission }: Subject, language: Language): string {
  const words = chartLabels[language];
  return (isInMission ? words.inMission : words)[name](timeUnit);
}

/** Such as "90% two-sided bounds". */
export const boundsLabel = ({ level, sides }: Subject['confidence'], language: Language): string =>
  chartLabels[language].bounds[sides](percentLabel(level));

/** Such as "95% lower bound", for a bound that is drawn alone. One end of a two-sided interval carries half of the risk. */
export const loneBoundLabel = ({ level, sides }: Subject['confidence'], language: Language): string =>
  chartLabels[language].bounds.lower(percentLabel(sides === 'two' ? (1 + level) / 2 : level));

/** The label of a chart's only curve, which the legend leaves out and the subtitle gives. */
export const loneLabel = (curves: readonly Curve[]): string | undefined =>
  curves.length === 1 && curves[0]!.label !== '' ? curves[0]!.label : undefined;
