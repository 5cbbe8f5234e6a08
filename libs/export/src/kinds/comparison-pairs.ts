import {
  withSetBounds,
  type ComparisonResult,
  type Estimate,
  type PairResult,
  type TestResult,
} from '@motorlife/domain';
import { formatList, type Language } from '@motorlife/messages';
import { barReasons, comparisonLabels } from '@motorlife/messages/labels';
import { list, paragraph, section, table, type Section } from '../content/blocks.ts';
import { formatApart, formatChance, formatProbability, formatPValue } from '../content/numbers.ts';
import { Voice } from '../content/voice.ts';

/** With more pairs than this, the answer names only those that differ. */
const MOST_PAIR_SENTENCES = 3;
const MOST_WINNERS = 5;

const formatRatio = (ratio: number): string => formatApart(ratio, 1);

/** A ratio's interval is two-sided whatever the fits' are. */
const ratioVoice = ({ time_unit, confidence_level }: ComparisonResult, language: Language): Voice =>
  new Voice({ time_unit, confidence_level }, language);

/** A regression's estimate can lie on the other side of 1 from its bounds, which come from the likelihood. */
const isAgainstBounds = ({ estimate, lower, upper }: Estimate): boolean =>
  estimate !== null && (estimate > 1 ? (upper ?? Infinity) < 1 : (lower ?? 0) > 1);

/** Why a pair is undecided whatever its interval seems to say. Null where the interval gives the verdict. */
export function whyOverruled({ ratio, verdict, barred_by }: PairResult, language: Language): string | null {
  if (barred_by.length > 0) return barReasons(barred_by, language);
  const excludesOne = (ratio.lower ?? 0) > 1 || (ratio.upper ?? Infinity) < 1;
  if (verdict !== 'undecided' || !excludesOne) return null;
  return comparisonLabels[language].overruled[isAgainstBounds(ratio) ? 'disputed' : 'manyPairs'];
}

function pairAnswer(result: PairResult, name: string, voice: Voice): string {
  const words = comparisonLabels[voice.language];
  const { first, second, ratio, verdict, barred_by } = result;
  const pair = { first, second, name, bounds: voice.bounds(withSetBounds(ratio), formatRatio) };
  const isDisputed = isAgainstBounds(ratio);
  const reason = whyOverruled(result, voice.language);
  if (reason !== null) {
    const isOnlyDisputed = isDisputed && barred_by.length === 0;
    return isOnlyDisputed ? words.disputed(pair, formatRatio(ratio.estimate!)) : words.barred(pair, reason);
  }
  if (ratio.estimate === null || isDisputed) return words.withoutRatio[verdict](pair);
  return words[verdict](pair, formatRatio(ratio.estimate));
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
  const overruled = result.pairs.flatMap((pair) => {
    const reason = whyOverruled(pair, language);
    return reason === null ? [] : `${pair.first} – ${pair.second}: ${words.verdicts.undecided} (${reason})`;
  });
  return section(
    words.pairs(`B${result.percent}`, voice.level),
    table(head, rows, [0, 1, head.length - 1]),
    overruled.length > 0 && list(overruled),
    paragraph(
      words.pairsNote,
      result.pairs.length > 1 ? words.holm : '',
      finding(result.common_shape, words.sameShape, words.differentShape),
      finding(result.common_distribution, words.sameDistribution, words.differentDistribution),
    ),
  );
}
