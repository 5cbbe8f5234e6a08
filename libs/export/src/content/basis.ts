import type { Result, SampleCounts } from '@motorlife/domain';
import type { Sample } from '@motorlife/weibull';
import type { Fact } from './blocks.ts';
import { criteriaText } from './criteria.ts';
import { formatGiven, withUnit } from './numbers.ts';
import type { Voice } from './voice.ts';

function methodText({ estimation_method, arrhenius, provenance }: Result, { words }: Voice): string {
  const { shape, ranks, ties } = provenance.settings;
  const parts = [shape === undefined ? words.methods[estimation_method] : words.knownShape(formatGiven(shape))];
  if (estimation_method !== 'mle') parts.push(words.ranks[ranks], ...(ties === 'highest' ? [words.highestTies] : []));
  return [...(arrhenius ? [words.arrhenius] : []), ...parts].join(', ');
}

export function countsText(counts: SampleCounts, { intervals }: Sample, { words }: Voice): string {
  const inspected = intervals.reduce((sum, { count }) => sum + count, 0);
  return words.counts(counts) + (inspected > 0 ? ` (${words.inspected(inspected)})` : '');
}

/** What the figures rest on: the sample, the failure criteria and the methods of one or more fits. */
export function basisOf(sample: string, fits: readonly Result[], voice: Voice): Fact[] {
  const { words, terms } = voice;
  const lines: Fact[] = [[words.sample, sample]];
  const fromLogs = fits.find(({ provenance }) => provenance.inputs.some(({ kind }) => kind === 'log'));
  if (fromLogs)
    lines.push([words.criteria, criteriaText(fromLogs.provenance.settings.failure_criteria, voice.language)]);
  const methods = new Set(fits.map(({ bounds_method }) => words.boundsMethods[bounds_method]));
  lines.push([words.method, methodText(fits[0]!, voice)]);
  lines.push([words.bounds, `${[...methods].join(' / ')}, ${voice.confidence}`]);
  if (terms.equivalent) {
    const { factor, unit } = terms.equivalent;
    lines.push([words.equivalent, `${withUnit('1', terms.time_unit)} = ${withUnit(formatGiven(factor), unit)}`]);
  }
  return lines;
}
