import type { Analysis, Comparison, LabelledFit } from '@motorlife/analysis';
import * as charts from '@motorlife/charts';
import type { Spec } from '@motorlife/charts';
import type { Language } from '@motorlife/messages';
import { reportLabels } from '@motorlife/messages/labels';
import { Markup, markup } from './markup.ts';
import { svgOf } from './svg.ts';

export interface Figure {
  readonly spec: Spec;
  readonly caption?: string;
}

export const HALF_WIDTH = 326;
/** With more rows than this, the chart of B-lives shows only the one that the answer is about. */
const MOST_LIFE_ROWS = 27;

export const fitsOf = (analysis: Analysis | Comparison): readonly LabelledFit[] =>
  analysis.fit !== null ? [{ label: '', analysis }] : analysis.parts;

export function probabilityFigure(
  analysis: Analysis | Comparison,
  language: Language,
  subtitle: readonly string[] = [],
): Figure {
  const { captions } = reportLabels[language];
  const subject =
    analysis.fit !== null ? charts.temperaturesOf(analysis, language) : charts.subjectOf(analysis, language);
  const results = fitsOf(analysis).map((fit) => fit.analysis.result);
  const notes = [
    results.some(({ sample }) => sample.failures > 0) && captions.probability,
    subject.curves.some(({ sample }) => sample?.intervals.length) && captions.intervals,
    results.some(({ sample }) => sample.failures === 0) && captions.bound,
    subject.targets.length > 0 && subject.confidence.sides === 'two' && captions.target,
    subject.curves.length > charts.MOST_CURVES && captions.firstCurves(charts.MOST_CURVES),
    (results[0]!.arrhenius?.temperatures.length ?? 0) >= charts.MOST_CURVES && captions.hottest,
  ];
  const spec = charts.probabilityChart(subject, { language, height: 310, ...(subtitle.length > 0 && { subtitle }) });
  return { spec, caption: notes.filter(Boolean).join(' ') };
}

/** The chart that answers the analysis's own question, where that is not the probability plot. */
export function questionFigures(analysis: Analysis | Comparison, language: Language): Figure[] {
  const { captions } = reportLabels[language];
  if (analysis.fit !== null) {
    const spec = charts.arrheniusChart(analysis, { language, height: 280 });
    return spec ? [{ spec, caption: captions.arrhenius }] : [];
  }
  const subject = charts.subjectOf(analysis, language);
  const all = analysis.parts[0]!.analysis.result.b_lives.map(({ percent }) => percent);
  const main = analysis.kind === 'comparison' ? analysis.result.percent : 10;
  const shown = { ...subject, curves: subject.curves.slice(0, 50) };
  const spec = charts.livesChart(shown, all.length * subject.curves.length > MOST_LIFE_ROWS ? [main] : all, {
    language,
  });
  return spec ? [{ spec, caption: captions.lives }] : [];
}

export function furtherFigures(analysis: Analysis | Comparison, language: Language): Figure[] {
  const subject = charts.subjectOf(analysis, language);
  const half = { language, width: HALF_WIDTH, height: 170 };
  const specs = [
    charts.reliabilityChart(subject, half),
    charts.hazardChart(subject, half),
    charts.densityChart(subject, half),
    charts.contourChart(subject, half),
    ...(analysis.fit !== null
      ? (['shape', 10] as const).map((quantity) => charts.monteCarloChart(analysis, quantity, half))
      : []),
  ];
  return specs.flatMap((spec) => (spec ? [{ spec }] : []));
}

/** `name` sets these charts' ids apart from the others in the page. */
export async function figuresMarkup(figures: readonly Figure[], name: string): Promise<Markup[]> {
  const drawn: Markup[] = [];
  for (const [index, { spec, caption }] of figures.entries()) {
    const svg = new Markup(await svgOf(spec, `${name}${index}`));
    const picture = markup`<div role="img" aria-label="${spec.description}">${svg}</div>`;
    drawn.push(markup`<figure>${picture}${caption && markup`<figcaption>${caption}</figcaption>`}</figure>\n`);
  }
  return drawn;
}
