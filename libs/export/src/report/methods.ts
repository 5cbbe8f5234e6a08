import type { LabelledFit } from '@motorlife/analysis';
import { isFromLogs } from '@motorlife/domain';
import { methodLabels } from '@motorlife/messages/labels';
import { list, section, type Section } from '../content/blocks.ts';
import type { Story } from '../content/story.ts';

/** Describes only the methods that these fits used. */
export function methodsSection(fits: readonly LabelledFit[], { voice, methods }: Story): Section {
  const words = methodLabels[voice.language];
  const hasLogs = fits.some(({ analysis }) => isFromLogs(analysis.result.provenance));
  const points = fits.flatMap(({ analysis: { result, fit } }) => [
    words.model,
    hasLogs && words.logs,
    result.sample.suspensions > 0 && words.suspensions,
    methods.model,
    fit.options.shape === undefined ? words.estimation[result.estimation_method] : words.knownShape,
    words.bounds[result.bounds_method],
    result.sample.failures > 0 && (fit.sample.intervals.length > 0 ? words.turnbull : words.ranks),
    methods.combination,
    result.target !== undefined && words.target,
    result.forecast !== undefined && words.forecast,
    result.monte_carlo !== undefined && words.monteCarlo,
  ]);
  return section(words.title, list([...new Set(points.filter((point) => typeof point === 'string'))]));
}
