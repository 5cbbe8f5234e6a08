import type { Analysis, Comparison } from '@motorlife/analysis';
import type { Language } from '@motorlife/messages';
import { methodLabels } from '@motorlife/messages/labels';
import { list, section } from '../content/blocks.ts';
import type { Section } from '../content/blocks.ts';
import { inputsOf } from '../content/inputs.ts';
import { fitsOf } from './figures.ts';

/** Only the methods that this analysis used. */
export function methodsSection(analysis: Analysis | Comparison, language: Language): Section {
  const words = methodLabels[language];
  const points = fitsOf(analysis).flatMap(({ analysis: { result, fit } }) => [
    words.model,
    inputsOf(analysis).some(({ kind }) => kind === 'log') && words.logs,
    result.sample.suspensions > 0 && words.suspensions,
    result.arrhenius !== undefined && words.arrhenius,
    fit.options.shape === undefined ? words.estimation[result.estimation_method] : words.knownShape,
    words.bounds[result.bounds_method],
    result.sample.failures > 0 && (fit.sample.intervals.length > 0 ? words.turnbull : words.ranks),
    analysis.kind === 'modes' && words.modes,
    analysis.kind === 'comparison' && words.comparison,
    result.target !== undefined && words.target,
    result.forecast !== undefined && words.forecast,
    result.monte_carlo !== undefined && words.monteCarlo,
  ]);
  return section(words.title, list([...new Set(points.filter((point) => point !== false))]));
}
