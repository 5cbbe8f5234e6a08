import type { ComparisonResult, PairResult, TestResult } from '@motorlife/domain';
import { formatList, type Language } from '@motorlife/messages';
import { barReasons, comparisonLabels } from '@motorlife/messages/labels';
import { paragraph, section, table, type Section } from '../content/blocks.ts';
import { formatApart, formatChance, formatProbability, formatPValue } from '../content/numbers.ts';
import { Voice } from '../content/voice.ts';

/** With more pairs than this, the answer names only those that differ. */
const MOST_PAIR_SENTENCES = 3;
const MOST_WINNERS = 5;

const formatRatio = (ratio: number): string => formatApart(ratio, 1);

/** A ratio's interval is two-sided whatever the fits' are. */
const ratioVoice = ({ time_unit, confidence_level }: ComparisonResult, language: Language): Voice =>
  new Voice({ time_unit, confidence_level }, language);

function pairAnswer({ first, second, ratio, verdict, barred_by }: PairResult, name: string, voice: Voice): string {
  const words = comparisonLabels[voice.language];
  const pair = { first, second, name, bounds: voice.bounds(ratio, formatRatio) };
  if (barred_by.length > 0) return words.barred(pair, barReasons(barred_by, voice.language));
  const { estimate, lower, upper } = ratio;
  if (estimate === null) return words.withoutRatio[verdict](pair);
  // A regression's estimate can lie on the other side of 1 from its bounds, which come from the likelihood.
  const isAgainstBounds = estimate > 1 ? (upper ?? Infinity) < 1 : (lower ?? 0) > 1;
  if (!isAgainstBounds) return words[verdict](pair, formatRatio(estimate));
  return verdict === 'undecided' ? words.disputed(pair, formatRatio(estimate)) : words.withoutRatio[verdict](pair);
}

export function pairAnswers(result: ComparisonResult, language: Language): string[] {
  const words = comparisonLabels[language];
  const { pairs, fits } = result;
  const name = `B${result.percent}`;
  const decided = pairs.filter(({ verdict }) => verdict !== 'undecided');
  const barred = pairs.filter(({ barred_by }) => barred_by.length > 0);
  const reasons = barReasons([...new Set(barred.flatMap(({ barred_by }) => barred_by))], language);
  const onBarred = barred.length > 0 ? [words.someBarred(barred.length, reasons)] : [];
  if (decided.length === 0 && pairs.length > 1) return [words.noneDiffer(fits.length, name), ...onBarred];
  if (pairs.length <= MOST_PAIR_SENTENCES) {
    return pairs.map((pair) => pairAnswer(pair, name, ratioVoice(result, language)));
  }
  const beaten = new Map<string, string[]>();
  for (const { first, second, verdict } of decided) {
    const winner = verdict === 'longer' ? second : first;
    const loser = verdict === 'longer' ? first : second;
    beaten.set(winner, [...(beaten.get(winner) ?? []), `"${loser}"`]);
  }
  const winners = [...beaten].sort(([, a], [, b]) => b.length - a.length).slice(0, MOST_WINNERS);
  return [
    words.someDiffer(decided.length, pairs.length, name),
    ...winners.map(([winner, losers]) => words.outlives(winner, formatList(losers, 6))),
    ...onBarred,
  ];
}

export function pairsSection(result: ComparisonResult, language: Language): Section {
  const words = comparisonLabels[language];
  const voice = ratioVoice(result, language);
  function finding(test: TestResult | null, same: (p: string) => string, different: (p: string) => string): string {
    if (test === null) return '';
    const sentence = test.p_value < 1 - result.confidence_level ? different : same;
    return sentence(formatPValue(test.p_value));
  }
  const head = [words.first, words.second, ...voice.head(words.ratio), words.probabilityLonger, 'p', words.verdict];
  const rows = result.pairs.map(({ first, second, ratio, probability_longer, p_value, verdict }) => [
    first,
    second,
    ...voice.cells(ratio, formatRatio),
    formatChance(probability_longer),
    formatProbability(p_value),
    words.verdicts[verdict],
  ]);
  return section(
    words.pairs(`B${result.percent}`, voice.level),
    table(head, rows, [0, 1, head.length - 1]),
    paragraph(
      words.pairsNote,
      result.pairs.length > 1 ? words.holm : '',
      finding(result.common_shape, words.sameShape, words.differentShape),
      finding(result.common_distribution, words.sameDistribution, words.differentDistribution),
    ),
  );
}
