import { isFromLogs, readShapeRange, type Result, type SampleCounts } from '@motorlife/domain';
import { carriageLabels, distributionLabels } from '@motorlife/messages/labels';
import type { Sample } from '@motorlife/weibull';
import type { Fact } from './blocks.ts';
import { criteriaText } from './criteria.ts';
import { formatGiven, withUnit } from './numbers.ts';
import type { Voice } from './voice.ts';

function estimationName({ estimation_method, provenance }: Result, { words, language }: Voice): string {
  const { shape, shape_range } = provenance.settings;
  if (shape !== undefined) return words.knownShape(formatGiven(shape));
  if (shape_range === undefined) return words.methods[estimation_method];
  const { low, high } = readShapeRange(shape_range)!;
  return distributionLabels[language].rangeMethod(formatGiven(low), formatGiven(high));
}

/** @param modelName names the model in place of the distribution. A plain Weibull goes without saying. */
export function methodText(result: Result, voice: Voice, modelName?: string): string {
  const { words, language } = voice;
  const { distribution, estimation_method, provenance } = result;
  const { ranks, ties } = provenance.settings;
  const model = modelName ?? (distribution !== 'weibull' && distributionLabels[language].named(distribution));
  const ranking = estimation_method === 'mle' ? [] : [words.ranks[ranks], ties === 'highest' && words.highestTies];
  return [model, estimationName(result, voice), ...ranking].filter(Boolean).join(', ');
}

export function countsText(counts: SampleCounts, { intervals, entered }: Sample, { words, language }: Voice): string {
  const inspected = intervals.reduce((sum, { count }) => sum + count, 0);
  const late = entered.counts.reduce((sum, count) => sum + count, 0);
  const notes = [
    inspected > 0 && words.inspected(inspected),
    late > 0 && distributionLabels[language].enteredLate(late),
  ];
  return words.counts(counts) + (notes.some(Boolean) ? ` (${notes.filter(Boolean).join('; ')})` : '');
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
  const methods = new Set(fits.map((fit) => methodText(fit, voice, modelName)));
  lines.push([words.method, [...methods].join(' / ')]);
  const boundsMethods = new Set(fits.map(({ bounds_method }) => words.boundsMethods[bounds_method]));
  lines.push([words.bounds, `${[...boundsMethods].join(' / ')}, ${voice.confidence}`]);
  if (terms.equivalent) {
    const { factor, unit } = terms.equivalent;
    const one = withUnit('1', terms.time_unit);
    // A mission's factor is a mean, and was not typed.
    const [time, amount] = voice.mission
      ? [carriageLabels[voice.language].ofMission(one), formatGiven(Number(factor.toPrecision(5)))]
      : [one, formatGiven(factor)];
    lines.push([words.equivalent, `${time} = ${withUnit(amount, unit)}`]);
  }
  return lines;
}
