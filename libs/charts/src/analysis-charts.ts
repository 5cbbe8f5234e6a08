import { fitsOf, type Analysis, type Comparison } from '@motorlife/analysis';
import type { Language } from '@motorlife/messages';
import { reportLabels } from '@motorlife/messages/labels';
import { paperFor } from './curves/paper-choice.ts';
import { MOST_CURVES } from './curves/subject.ts';
import type { ChartOptions, Spec } from './drawing/frame.ts';
import { arrheniusChart } from './kinds/arrhenius-chart.ts';
import { arrhenius } from './kinds/arrhenius.ts';
import { comparison } from './kinds/comparison.ts';
import type { Figure, KindCharts } from './kinds/kind.ts';
import { life } from './kinds/life.ts';
import { modes } from './kinds/modes.ts';
import { contourChart } from './plots/contour.ts';
import { livesChart } from './plots/lives.ts';
import { monteCarloChart } from './plots/monte-carlo.ts';
import { isOnPaper, probabilityChart } from './plots/probability.ts';
import { rateChart } from './plots/rates.ts';
import { reliabilityChart } from './plots/reliability.ts';

type Charted = Analysis | Comparison;

const KINDS: Readonly<Record<Charted['kind'], KindCharts<Charted>>> = {
  life,
  modes,
  arrhenius,
  stress: life,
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
    onPaper?.note,
  ];
  return { spec: probabilityChart(subject, options), caption: notes.filter(Boolean).join(' ') };
}

/** The figure that answers the analysis's own question. Null where that is the probability plot. */
export const leadFigure = (analysis: Charted, language: Language): Figure | null =>
  KINDS[analysis.kind].leadFigure?.(analysis, language) ?? null;

const percentsOf = (analysis: Charted) => fitsOf(analysis)[0]!.analysis.result.b_lives.map(({ percent }) => percent);

/** The charts of an analysis, by their names in the API. Each is null when it has nothing to show. */
export const CHARTS = {
  probability: (analysis, options) => probabilityFigure(analysis, options).spec,
  reliability: (analysis, options) => reliabilityChart(subjectOf(analysis, options), options),
  hazard: (analysis, options) => rateChart('hazard', subjectOf(analysis, options), options),
  density: (analysis, options) => rateChart('density', subjectOf(analysis, options), options),
  contour: (analysis, options) => contourChart(subjectOf(analysis, options), options),
  lives: (analysis, options) => livesChart(subjectOf(analysis, options), percentsOf(analysis), options),
  arrhenius: (analysis, options) => (analysis.kind === 'arrhenius' ? arrheniusChart(analysis, options) : null),
  monte_carlo_shape: (analysis, options) => analysis.fit && monteCarloChart(analysis.result, 'shape', options),
  monte_carlo_b10: (analysis, options) => analysis.fit && monteCarloChart(analysis.result, 10, options),
} satisfies Record<string, (analysis: Charted, options: ChartOptions) => Spec | null>;

export type ChartName = keyof typeof CHARTS;
