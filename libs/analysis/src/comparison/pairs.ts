import { summaryOf, type PairResult, type PairVerdict } from '@motorlife/domain';
import { message, type Message } from '@motorlife/messages';
import { barsAmong, isOfTarget } from '../verdict/targets.ts';
import { amongPairs, measure, type Claim, type Measure, type Question } from './bounds.ts';
import type { Design } from './design.ts';
import { differencesAmong } from './differences.ts';
import { contradictionOfWinner, contradictionsOfAssumptions, doubtsOfPair, type Agrees } from './objections.ts';
import { contenderOf, type Contender, type Side } from './side.ts';

/** A ratio that moves by less than this does not rest on the coefficient: the designs were tested alike. */
const LEAST_MOVE = 1e-3;

/** How one pair is judged. */
interface Judge {
  readonly question: Question;
  shows(claim: Claim, measured: Measure): boolean;
}

/**
 * The strongest claim of the bounds against which nothing speaks. A pair that may be longer, but only if its doubts fall
 * well, can still be not worse. With no such claim, the objections are those to the weakest.
 * @param further finds objections beyond the doubts and the failures seen
 */
function verdictOf(
  first: Side,
  second: Side,
  measured: Measure,
  judge: Judge,
  further?: (agrees: Agrees) => Message[],
) {
  const { question, shows } = judge;
  const favourable = (['longer', 'not_worse'] as const).filter((claim) => shows(claim, measured));
  const claims: Claim[] = favourable.length === 0 && shows('shorter', measured) ? ['shorter'] : favourable;
  let objections: Message[] = [];
  for (const claim of claims) {
    const margin = claim === 'not_worse' ? question.margin : undefined;
    const agrees: Agrees = (a, b) => shows(claim, measure(a, b, { ...question, margin }));
    const [winner, loser] = claim === 'shorter' ? [first, second] : [second, first];
    objections = [
      ...contradictionOfWinner(winner, loser, question.percent, margin ?? 1),
      ...(further?.(agrees) ?? []),
      ...doubtsOfPair(first, second, agrees),
    ];
    if (objections.length === 0) return { verdict: claim as PairVerdict, objections };
  }
  return { verdict: 'undecided' as PairVerdict, objections };
}

function hasMoved({ ratio: before }: Measure, { ratio: after }: Measure): boolean {
  const ends = ['estimate', 'lower', 'upper'] as const;
  return ends.some((end) => Math.abs(Math.log((after[end] ?? 1) / (before[end] ?? 1))) > LEAST_MOVE);
}

/** The verdict with each given coefficient a fifth off, in every design of the pair that has it. */
function otherCoefficientsOf(first: Contender, second: Contender, plain: Measure, judge: Judge) {
  const changes = [...first.otherCoefficients, ...second.otherCoefficients].map(({ change }) => change);
  const distinct = new Map(changes.map((change) => [JSON.stringify(change), change]));
  return [...distinct].flatMap(([key, change]) => {
    const [a, b] = [first, second].map((contender) => {
      const other = contender.otherCoefficients.find(({ change }) => JSON.stringify(change) === key);
      return other === undefined ? contender : other.side;
    });
    if (!a || !b)
      return { ...change, ratio: { estimate: null, lower: null, upper: null }, verdict: 'undecided' as const };
    const measured = measure(a.subject, b.subject, judge.question);
    if (!hasMoved(plain, measured)) return [];
    return { ...change, ratio: measured.ratio, verdict: verdictOf(a, b, measured, judge).verdict };
  });
}

/** What is about one of a design's own targets says nothing against a comparison. */
const ownWarningsOf = ({ design }: Side): Message[] =>
  summaryOf(design.analysis.result).warnings.filter((warning) => !isOfTarget(warning));

/**
 * Judges every pair of designs. A verdict needs tests that were alike or are accounted for, and neither doubts nor data
 * that speak against it.
 * @param sharedWarnings those that hold for all designs
 */
export function judgePairs(designs: readonly Design[], question: Question, sharedWarnings: readonly Message[]) {
  const differences = differencesAmong(designs);
  const contenders = designs.map((design, index) => ({ ...contenderOf(design), index }));
  const couples = contenders.flatMap((first) => contenders.slice(first.index + 1).map((second) => ({ first, second })));
  const measures = couples.map(({ first, second }) => measure(first.subject, second.subject, question));
  const { pValues, marginPValues, shows } = amongPairs(measures, question);

  // With many designs, one warning for each reason is enough to read. Each pair still names its own bars.
  const unlikeByReason = new Map<string, Message>();
  const pairWarnings: Message[] = [];
  const pairs = couples.map(({ first, second }, index): PairResult => {
    const labels = { first: first.design.label, second: second.design.label };
    const unlike = differences(first.index, second.index).map((reason) => {
      const warning = message('not_comparable', { reason, ...labels });
      if (!unlikeByReason.has(reason)) unlikeByReason.set(reason, warning);
      return warning;
    });
    const measured = measures[index]!;
    const judge: Judge = { question, shows: (claim, other) => shows(claim, other, index) };
    const { verdict, objections } = verdictOf(first, second, measured, judge, (agrees) =>
      contradictionsOfAssumptions(first, second, agrees),
    );
    pairWarnings.push(...objections);
    const barred_by = barsAmong([
      ...unlike,
      ...objections,
      ...sharedWarnings,
      ...[first, second].flatMap(ownWarningsOf),
    ]);
    const isDecided = verdict !== 'undecided' && barred_by.length === 0;
    const other_coefficients = isDecided ? otherCoefficientsOf(first, second, measured, judge) : [];
    const { againstMargin } = measured;
    return {
      ...labels,
      ratio: measured.ratio,
      bounds_method: measured.method,
      probability_longer: measured.probabilityLonger,
      p_value: pValues[index]!,
      ...(againstMargin && { against_margin: { lower: againstMargin.lower, p_value: marginPValues[index]! } }),
      verdict: isDecided ? verdict : 'undecided',
      barred_by,
      ...(other_coefficients.length > 0 && { other_coefficients }),
    };
  });
  return { pairs, warnings: [...unlikeByReason.values(), ...pairWarnings] };
}
