import { withSetBounds, type ComparisonResult, type Estimate, type PairResult } from '@motorlife/domain';
import { formatList, type Language } from '@motorlife/messages';
import { barReasons, comparisonLabels } from '@motorlife/messages/labels';
import { givenTermText } from '../content/assumptions.ts';
import { formatApart, formatGiven } from '../content/numbers.ts';
import { Voice } from '../content/voice.ts';

/** With more pairs than this, the answer names only those that differ. */
const MOST_PAIR_SENTENCES = 3;
const MOST_WINNERS = 5;

export const formatRatio = (ratio: number): string => formatApart(ratio, 1);

/** A ratio's interval is two-sided whatever the fits' are. */
export const ratioVoice = ({ time_unit, confidence_level }: ComparisonResult, language: Language): Voice =>
  new Voice({ time_unit, confidence_level }, language);

/** A regression's estimate can lie on the other side of `point` from its bounds, which come from the likelihood. */
const isAgainstBounds = ({ estimate, lower, upper }: Estimate, point = 1): boolean =>
  estimate !== null && (estimate > point ? (upper ?? Infinity) < point : (lower ?? 0) > point);

/** Why a pair is undecided whatever its bounds seem to say. Null where the bounds give the verdict. */
export function whyOverruled(pair: PairResult, margin: number | undefined, language: Language): string | null {
  const { ratio, against_margin, verdict, barred_by } = pair;
  const { overruled } = comparisonLabels[language];
  if (barred_by.length > 0) return barReasons(barred_by, language);
  if (verdict !== 'undecided') return null;
  const lower = against_margin?.lower ?? 0;
  if (margin !== undefined && lower >= margin) {
    return overruled[isAgainstBounds({ ...ratio, lower }, margin) ? 'disputed' : 'manyPairs'];
  }
  const excludesOne = (ratio.lower ?? 0) > 1 || (ratio.upper ?? Infinity) < 1;
  return excludesOne ? overruled[isAgainstBounds(ratio) ? 'disputed' : 'manyPairs'] : null;
}

/** What the two-sided interval says. */
function differenceAnswer(result: PairResult, name: string, voice: Voice): string {
  const words = comparisonLabels[voice.language];
  const { first, second, ratio, barred_by } = result;
  const pair = { first, second, name, bounds: voice.bounds(withSetBounds(ratio), formatRatio) };
  const isDisputed = isAgainstBounds(ratio);
  const reason = whyOverruled(result, undefined, voice.language);
  if (reason !== null) {
    const isOnlyDisputed = isDisputed && barred_by.length === 0;
    return isOnlyDisputed ? words.disputed(pair, formatRatio(ratio.estimate!)) : words.barred(pair, reason);
  }
  const verdict = result.verdict === 'not_worse' ? 'undecided' : result.verdict;
  if (ratio.estimate === null || isDisputed) return words.withoutRatio[verdict](pair);
  return words[verdict](pair, formatRatio(ratio.estimate));
}

function marginAnswer(result: PairResult, name: string, margin: number, voice: Voice): string[] {
  const words = comparisonLabels[voice.language];
  const { first, second, ratio, verdict } = result;
  const bound = result.against_margin!.lower;
  const lower = bound === null ? null : formatApart(bound, margin);
  const question = { first, second, name, margin: formatGiven(margin), level: voice.level, lower };
  const reason = whyOverruled(result, margin, voice.language);
  if (verdict === 'longer') return [differenceAnswer(result, name, voice), words.notWorse(question)];
  if (verdict === 'shorter') return [differenceAnswer(result, name, voice), words.marginNotShown(question)];
  if (verdict === 'not_worse') return [words.notWorse(question), (ratio.upper ?? 1) < 1 ? words.withinMargin : ''];
  const isOverruled = result.barred_by.length > 0 || (bound ?? 0) >= margin;
  return [isOverruled ? words.marginBarred(question, reason!) : words.marginNotShown(question)];
}

/** The other coefficients under which a pair loses its verdict. A design that is longer is also not worse. */
const undoingCoefficients = ({ verdict, other_coefficients = [] }: PairResult) =>
  other_coefficients.filter(
    (other) => other.verdict !== verdict && !(verdict === 'not_worse' && other.verdict === 'longer'),
  );

/** Whether a verdict holds with its given coefficients a fifth off. Empty where it rests on none. */
function coefficientAnswer(pair: PairResult, language: Language): string {
  const words = comparisonLabels[language];
  if (pair.other_coefficients === undefined) return '';
  const undoing = undoingCoefficients(pair).map(
    (other) => `${givenTermText(other, language)} → ${words.verdicts[other.verdict]}`,
  );
  return undoing.length === 0 ? words.holdsForCoefficients : words.hangsOnCoefficients(formatList(undoing, 4));
}

function pairAnswer(pair: PairResult, result: ComparisonResult, language: Language): string {
  const name = `B${result.percent}`;
  const voice = ratioVoice(result, language);
  const { margin } = result;
  const sentences =
    margin === undefined ? [differenceAnswer(pair, name, voice)] : marginAnswer(pair, name, margin, voice);
  return [...sentences, coefficientAnswer(pair, language)].filter(Boolean).join(' ');
}

/** A sentence for each of the designs that stand most often first in these couples, which names their partners. */
function byLeader(couples: readonly (readonly [string, string])[], say: (leader: string, others: string) => string) {
  const partners = new Map<string, string[]>();
  for (const [leader, other] of couples) partners.set(leader, [...(partners.get(leader) ?? []), `"${other}"`]);
  const leaders = [...partners].sort(([, a], [, b]) => b.length - a.length).slice(0, MOST_WINNERS);
  return leaders.map(([leader, others]) => say(leader, formatList(others, 6)));
}

function differencesInShort({ pairs, fits, percent }: ComparisonResult, language: Language): string[] {
  const words = comparisonLabels[language];
  const apart = pairs.filter(({ verdict }) => verdict === 'longer' || verdict === 'shorter');
  if (apart.length === 0) return [words.noneDiffer(fits.length, `B${percent}`)];
  const winnerFirst = apart.map(({ first, second, verdict }): [string, string] =>
    verdict === 'longer' ? [second, first] : [first, second],
  );
  return [words.someDiffer(apart.length, pairs.length, `B${percent}`), ...byLeader(winnerFirst, words.outlives)];
}

function marginsInShort({ pairs }: ComparisonResult, margin: number, language: Language): string[] {
  const words = comparisonLabels[language];
  const reached = pairs.filter(({ verdict }) => verdict === 'longer' || verdict === 'not_worse');
  const couples = reached.map(({ first, second }) => [first, second] as const);
  return [words.someNotWorse(reached.length, pairs.length, formatGiven(margin)), ...byLeader(couples, words.reach)];
}

export function pairAnswers(result: ComparisonResult, language: Language): string[] {
  const words = comparisonLabels[language];
  const { pairs, margin } = result;
  const isAnyDecided = pairs.some(({ verdict }) => verdict !== 'undecided');
  if (pairs.length === 1 || (isAnyDecided && pairs.length <= MOST_PAIR_SENTENCES)) {
    return pairs.map((pair) => pairAnswer(pair, result, language));
  }
  const barred = pairs.filter(({ barred_by }) => barred_by.length > 0);
  const reasons = barReasons([...new Set(barred.flatMap(({ barred_by }) => barred_by))], language);
  const hanging = pairs.filter((pair) => undoingCoefficients(pair).length > 0);
  // A pair that is not worse may yet differ, so beside a margin a count of the differences would mislead.
  return [
    ...(margin === undefined ? differencesInShort(result, language) : marginsInShort(result, margin, language)),
    ...(hanging.length > 0 ? [words.someHang(hanging.length)] : []),
    ...(barred.length > 0 ? [words.someBarred(barred.length, reasons)] : []),
  ];
}
