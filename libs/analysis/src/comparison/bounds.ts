import type { PairVerdict } from '@motorlife/domain';
import { holm, lifeRatio, ratioAgainst, type LifeRatio, type RatioAgainstMargin } from '@motorlife/weibull';
import type { Subject } from '../verdict/subject.ts';

export interface Question {
  readonly percent: number;
  readonly confidence: number;
  readonly margin: number | undefined;
}

/** What the bounds alone say of a pair. */
export interface Measure extends LifeRatio {
  readonly againstMargin: RatioAgainstMargin | undefined;
  /** A regression's estimate need not agree with the bounds, which come from the likelihood. */
  readonly isByRegression: boolean;
}

/** What a verdict says of the second design. */
export type Claim = Exclude<PairVerdict, 'undecided'>;

const comparedOf = ({ fits, model }: Subject) => (fits.length === 1 ? fits[0]! : { model });

export function measure(first: Subject, second: Subject, { percent, margin }: Question): Measure {
  const pair = [comparedOf(first), comparedOf(second)] as const;
  return {
    ...lifeRatio(...pair, percent),
    againstMargin: margin === undefined ? undefined : ratioAgainst(...pair, percent, margin),
    isByRegression: [...first.fits, ...second.fits].some(({ options }) => options.method !== 'mle'),
  };
}

const pOfDifference = ({ probabilityLonger }: Measure): number =>
  2 * Math.min(probabilityLonger, 1 - probabilityLonger);
const pOfMargin = ({ againstMargin }: Measure): number => 1 - (againstMargin?.probability ?? 0);

function isWithinBounds(
  claim: Claim,
  { ratio, againstMargin, isByRegression }: Measure,
  { margin }: Question,
): boolean {
  const estimate = isByRegression ? ratio.estimate : null;
  if (claim === 'longer') return (ratio.lower ?? 0) > 1 && (estimate ?? Infinity) > 1;
  if (claim === 'shorter') return (ratio.upper ?? Infinity) < 1 && (estimate ?? 0) <= 1;
  return margin !== undefined && (againstMargin!.lower ?? 0) >= margin && (estimate ?? Infinity) >= margin;
}

/**
 * Allows for the number of pairs by Holm's method, once for the differences and once for the margin.
 * @param measures those of every pair
 */
export function amongPairs(measures: readonly Measure[], question: Question) {
  const ofDifferences = measures.map(pOfDifference);
  const ofMargins = measures.map(pOfMargin);
  return {
    pValues: holm(ofDifferences),
    marginPValues: holm(ofMargins),
    /** Whether a claim is shown if the pair at `index` measures so, while the others stay as they are. */
    shows(claim: Claim, measured: Measure, index: number): boolean {
      if (!isWithinBounds(claim, measured, question)) return false;
      if (measures.length === 1) return true;
      const pValues =
        claim === 'not_worse'
          ? ofMargins.with(index, pOfMargin(measured))
          : ofDifferences.with(index, pOfDifference(measured));
      return holm(pValues)[index]! < 1 - question.confidence;
    },
  };
}
