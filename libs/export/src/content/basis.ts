import { isFromLogs, type Result, type SampleCounts } from '@motorlife/domain';
import type { Sample } from '@motorlife/weibull';
import type { Fact } from './blocks.ts';
import { criteriaText } from './criteria.ts';
import { formatGiven, withUnit } from './numbers.ts';
import type { Voice } from './voice.ts';

function methodNames({ estimation_method, provenance }: Result, { words }: Voice): string[] {
  const { shape, ranks, ties } = provenance.settings;
  const estimation = shape === undefined ? words.methods[estimation_method] : words.knownShape(formatGiven(shape));
  if (estimation_method === 'mle') return [estimation];
  return [estimation, words.ranks[ranks], ...(ties === 'highest' ? [words.highestTies] : [])];
}

export function countsText(counts: SampleCounts, { intervals }: Sample, { words }: Voice): string {
  const inspected = intervals.reduce((sum, { count }) => sum + count, 0);
  return words.counts(counts) + (inspected > 0 ? ` (${words.inspected(inspected)})` : '');
}

/**
 * What the figures rest on: the sample, the failure criteria and the methods of one or more fits.
 * @param modelName names a model that is more than a plain Weibull distribution
 */
export function basisOf(sample: string, fits: readonly Result[], voice: Voice, modelName?: string): Fact[] {
  const { words, terms } = voice;
  const lines: Fact[] = [[words.sample, sample]];
  const criteria = fits.find(({ provenance }) => isFromLogs(provenance))?.provenance.settings.failure_criteria;
  if (criteria) lines.push([words.criteria, criteriaText(criteria, voice.language)]);
  lines.push([words.method, [modelName, ...methodNames(fits[0]!, voice)].filter(Boolean).join(', ')]);
  const boundsMethods = new Set(fits.map(({ bounds_method }) => words.boundsMethods[bounds_method]));
  lines.push([words.bounds, `${[...boundsMethods].join(' / ')}, ${voice.confidence}`]);
  if (terms.equivalent) {
    const { factor, unit } = terms.equivalent;
    lines.push([words.equivalent, `${withUnit('1', terms.time_unit)} = ${withUnit(formatGiven(factor), unit)}`]);
  }
  return lines;
}
