import { fitsOf, type Analysis, type Comparison, type FitAnalysis } from '@motorlife/analysis';
import { modeIn } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { reportLabels } from '@motorlife/messages/labels';
import { paperFor } from './curves/paper-choice.ts';
import { MOST_CURVES } from './curves/subject.ts';
import type { ChartOptions, Spec } from './drawing/frame.ts';
import { arrhenius } from './kinds/arrhenius.ts';
import { comparison } from './kinds/comparison.ts';
import type { Figure, KindCharts } from './kinds/kind.ts';
import { life } from './kinds/life.ts';
import { modes } from './kinds/modes.ts';
import { stress } from './kinds/stress.ts';
import { stressPlotsOf } from './plot-list.ts';
import { contourChart } from './plots/contour.ts';
import { livesChart } from './plots/lives.ts';
import { monteCarloChart } from './plots/monte-carlo.ts';
import { isOnPaper, probabilityChart } from './plots/probability.ts';
import { rateChart } from './plots/rates.ts';
import { reliabilityChart } from './plots/reliability.ts';
import { damageChart } from './stresses/damage-chart.ts';
import { stressChart } from './stresses/life-chart.ts';
import { stressViewsOf } from './stresses/view.ts';

type Charted = Analysis | Comparison;

const KINDS: Readonly<Record<Charted['kind'], KindCharts<Charted>>> = {
  life,
  modes,
  arrhenius,
  stress,
  comparison,
};

const subjectOf = (analysis: Charted, { language }: ChartOptions) => KINDS[analysis.kind].subject(analysis, language);

/** The probability plot, with a caption that explains what this one shows. */
export function probabilityFigure(analysis: Charted, options: Parameters<typeof probabilityChart>[1]): Figure {
  const { captions } = reportLabels[options.language];
  const onPaper = KINDS[analysis.kind].onPaper?.(analysis, options.language);
  const subject = onPaper?.subject ?? subjectOf(analysis, options);
  const failures = fitsOf(analysis).map((fit) => fit.analysis.result.sample.failures);
  const paper = paperFor(subject.curves.slice(0, MOST_CURVES));
  const samples = subject.curves.flatMap(({ sample }) => sample ?? []);
  const notes = [
    failures.some((count) => count > 0) && `${captions.papers[paper.distribution]} ${captions.probability}`,
    paper.isShared && captions.sharedPaper,
    samples.some(({ intervals }) => intervals.length > 0) && captions.intervals,
    samples.some(({ entered }) => entered.times.length > 0) && captions.entries,
    failures.includes(0) && captions.bound,
    subject.targets.length > 0 && captions.target,
    subject.targets.some((target) => !isOnPaper(target, paper)) && captions.targetOffPaper,
    subject.curves.length > MOST_CURVES && captions.firstCurves(MOST_CURVES),
    onPaper?.note ?? (subject.isInMission && captions.carried),
  ];
  return { spec: probabilityChart(subject, options), caption: notes.filter(Boolean).join(' ') };
}

/** The figure that answers the analysis's own question. Null where that is the probability plot. */
export const leadFigure = (analysis: Charted, language: Language): Figure | null =>
  KINDS[analysis.kind].leadFigure?.(analysis, language) ?? null;

const percentsOf = (analysis: Charted) => fitsOf(analysis)[0]!.analysis.result.b_lives.map(({ percent }) => percent);

/** The first chart that the fit of the asked mode has, or else any fit. */
function firstChart(
  analysis: Charted,
  options: ChartOptions,
  chartOf: (fit: FitAnalysis, options: ChartOptions) => Spec | null,
) {
  for (const { label, analysis: fit } of fitsOf(analysis)) {
    const spec =
      (options.mode ?? label) === label
        ? chartOf(fit, { ...options, mode: modeIn(options.language, label) || undefined })
        : null;
    if (spec !== null) return spec;
  }
  return null;
}

function lifeAgainstStress(analysis: Charted, asked: ChartOptions): Spec | null {
  return firstChart(analysis, asked, (fit, options) => {
    const view = stressViewsOf(fit.result).find(({ column }) => (options.column ?? column) === column);
    return view ? stressChart(fit, view, options) : null;
  });
}

const sharesOfDamage = (analysis: Charted, asked: ChartOptions): Spec | null =>
  firstChart(analysis, asked, ({ result }, options) => (result.stress ? damageChart(result.stress, options) : null));

/** The charts of an analysis, by their names in the API. Each is null when it has nothing to show. */
export const CHARTS = {
  probability: (analysis, options) => probabilityFigure(analysis, options).spec,
  reliability: (analysis, options) => reliabilityChart(subjectOf(analysis, options), options),
  hazard: (analysis, options) => rateChart('hazard', subjectOf(analysis, options), options),
  density: (analysis, options) => rateChart('density', subjectOf(analysis, options), options),
  contour: (analysis, options) => contourChart(subjectOf(analysis, options), options),
  lives: (analysis, options) => livesChart(subjectOf(analysis, options), percentsOf(analysis), options),
  arrhenius: (analysis, options) => (analysis.kind === 'arrhenius' ? lifeAgainstStress(analysis, options) : null),
  stress: lifeAgainstStress,
  damage: sharesOfDamage,
  monte_carlo_shape: (analysis, options) => analysis.fit && monteCarloChart(analysis.result, 'shape', options),
  monte_carlo_b10: (analysis, options) => analysis.fit && monteCarloChart(analysis.result, 10, options),
} satisfies Record<string, (analysis: Charted, options: ChartOptions) => Spec | null>;

export type ChartName = keyof typeof CHARTS;

const MOST_STRESS_FIGURES = 12;

/** The figures of a fit's stresses and mission, or of its modes'. That of an Arrhenius analysis is its `leadFigure`. */
export function stressFigures(analysis: Charted, language: Language): Figure[] {
  if (analysis.kind === 'comparison' || analysis.kind === 'arrhenius') return [];
  return stressPlotsOf(analysis.result, language)
    .slice(0, MOST_STRESS_FIGURES)
    .flatMap(({ name, column, mode, note }) => {
      const spec = CHARTS[name](analysis, { language, column, mode, ...(name === 'stress' && { height: 220 }) });
      return spec === null ? [] : [{ spec, caption: note }];
    });
}
