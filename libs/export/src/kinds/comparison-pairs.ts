import { summaryOf, type ComparisonResult, type PairResult, type TestResult } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { comparisonLabels } from '@motorlife/messages/labels';
import { list, paragraph, section, table, type Section } from '../content/blocks.ts';
import { givenTermText } from '../content/assumptions.ts';
import { formatApart, formatChance, formatGiven, formatProbability, formatPValue } from '../content/numbers.ts';
import { formatRatio, ratioVoice, whyOverruled } from './comparison-answers.ts';

/** What the tests of one shape and one distribution found. */
function samenessFindings(result: ComparisonResult, language: Language): string[] {
  const words = comparisonLabels[language];
  const isLognormal = summaryOf(result.fits[0]!.result).conditions.distribution === 'lognormal';
  const family = words.families[isLognormal ? 'lognormal' : 'weibull'];
  type Sentence = (p: string, subject: string) => string;
  function finding(test: TestResult | null, subject: string, same: Sentence, different: Sentence): string {
    if (test === null) return '';
    const sentence = test.p_value < 1 - result.confidence_level ? different : same;
    return sentence(formatPValue(test.p_value), subject);
  }
  return [
    finding(result.common_shape, family.shape, words.sameShape, words.differentShape),
    finding(result.common_distribution, family.name, words.sameDistribution, words.differentDistribution),
  ];
}

function pairsSection(result: ComparisonResult, language: Language): Section {
  const words = comparisonLabels[language];
  const voice = ratioVoice(result, language);
  const { pairs, margin } = result;
  function evidenceCells({ against_margin, probability_longer, p_value }: PairResult): string[] {
    if (margin === undefined) return [formatChance(probability_longer), formatProbability(p_value)];
    const { lower, p_value: pOfMargin } = against_margin!;
    return [lower === null ? voice.words.undetermined : formatApart(lower, margin), formatProbability(pOfMargin)];
  }
  const evidence = margin === undefined ? words.probabilityLonger : words.oneSidedLower;
  const head = [words.first, words.second, ...voice.head(words.ratio), evidence, 'p', words.verdict];
  const rows = pairs.map((pair) => [
    pair.first,
    pair.second,
    ...voice.cells(pair.ratio, formatRatio),
    ...evidenceCells(pair),
    words.verdicts[pair.verdict],
  ]);
  const overruled = pairs.flatMap((pair) => {
    const reason = whyOverruled(pair, margin, language);
    return reason === null ? [] : `${pair.first} – ${pair.second}: ${words.verdicts.undecided} (${reason})`;
  });
  return section(
    words.pairs(`B${result.percent}`, voice.level),
    table(head, rows, [0, 1, head.length - 1]),
    overruled.length > 0 && list(overruled),
    paragraph(
      margin === undefined ? words.pairsNote : words.marginNote(formatGiven(margin)),
      pairs.length > 1 ? words.holm[margin === undefined ? 'interval' : 'margin'] : '',
      ...samenessFindings(result, language),
    ),
  );
}

function coefficientSections(result: ComparisonResult, language: Language): Section[] {
  const words = comparisonLabels[language];
  const voice = ratioVoice(result, language);
  const head = [words.first, words.second, words.coefficient, ...voice.head(words.ratio), words.verdict];
  const rows = result.pairs.flatMap(({ first, second, other_coefficients = [] }) =>
    other_coefficients.map((other) => [
      first,
      second,
      givenTermText(other, language),
      ...voice.cells(other.ratio, formatRatio),
      words.verdicts[other.verdict],
    ]),
  );
  return rows.length === 0 ? [] : [section(words.otherCoefficients, table(head, rows, [0, 1, 2, head.length - 1]))];
}

/** Every pair's ratio and verdict, and then the same with other coefficients. */
export const pairSections = (result: ComparisonResult, language: Language): Section[] => [
  pairsSection(result, language),
  ...coefficientSections(result, language),
];
