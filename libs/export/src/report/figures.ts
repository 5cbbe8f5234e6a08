import type { Analysis, Comparison } from '@motorlife/analysis';
import { CHARTS, monteCarloChart, MOST_CURVES, type Figure } from '@motorlife/charts';
import { fittedPartsOf, modeIn } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { Markup, markup } from './markup.ts';
import { svgOf } from './svg.ts';

export const HALF_WIDTH = 326;

const FURTHER_CHARTS = ['reliability', 'hazard', 'density', 'contour', 'monte_carlo_shape', 'monte_carlo_b10'] as const;

export function furtherFigures(analysis: Analysis | Comparison, language: Language): Figure[] {
  const options = { language, width: HALF_WIDTH, height: 170 };
  const ofParts = fittedPartsOf(analysis.result, (mode) => modeIn(language, mode))
    .slice(0, MOST_CURVES)
    .flatMap(({ label, result }) => [
      monteCarloChart(result, 'shape', { ...options, subtitle: label }),
      monteCarloChart(result, 10, { ...options, subtitle: label }),
    ]);
  const specs = [...FURTHER_CHARTS.map((name) => CHARTS[name](analysis, options)), ...ofParts];
  return specs.filter((spec) => spec !== null).map((spec) => ({ spec }));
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
