import { betaLogOdds } from '../numerics/beta.ts';
import type { LogSample } from '../samples/log-sample.ts';

export interface RankOptions {
  readonly ranks: 'benard' | 'exact';
  readonly ties: 'each' | 'highest';
}

/** For many samples of one size, `cache` keeps y at the whole ranks, which recur from sample to sample. */
export interface CachedRankOptions extends RankOptions {
  readonly cache?: Float64Array;
}

/** Takes a point of Weibull paper, x = ln(t/origin) and y = ln(−ln(1 − F)), which stands for `weight` failures. */
export type PointVisitor = (x: number, y: number, weight: number) => void;

/** y at the median rank of the `rank`-th failure among `units`. */
function ordinate(rank: number, units: number, method: RankOptions['ranks']): number {
  if (method === 'benard') return Math.log(-Math.log1p(-(rank - 0.3) / (units + 0.4)));
  const reverseRank = units + 1 - rank;
  // This far from both ends, (i − ⅓)/(n + ⅓) is the median of the beta distribution to eight digits.
  if (Math.min(rank, reverseRank) > 1000) return Math.log(Math.log1p((rank - 1 / 3) / (reverseRank - 1 / 3)));
  return Math.log(Math.log1p(Math.exp(betaLogOdds(0.5, rank, reverseRank))));
}

function cachedOrdinate(rank: number, units: number, { ranks, cache }: CachedRankOptions): number {
  if (cache === undefined || rank >= cache.length || rank !== (rank | 0)) return ordinate(rank, units, ranks);
  cache[rank] ||= ordinate(rank, units, ranks);
  return cache[rank]!;
}

/**
 * Visits the plotting positions of right-censored data in time order, by Johnson's adjusted ranks: each failure adds
 * (n + 1 − the rank before)/(1 + the units at risk). At equal times failures come before suspensions.
 */
export function visitRanks(data: LogSample, options: CachedRankOptions, visit: PointVisitor): void {
  const { ranks, ties } = options;
  const { failed, suspended, units } = data;
  let atRisk = units;
  let rank = 0;
  let next = 0;
  for (let i = 0; i < failed.logs.length; i++) {
    const x = failed.logs[i]!;
    const count = failed.counts[i]!;
    for (; next < suspended.logs.length && suspended.logs[next]! < x; next++) atRisk -= suspended.counts[next]!;
    const increment = (units + 1 - rank) / (1 + atRisk);
    for (let done = ties === 'highest' ? count - 1 : 0; done < count;) {
      // Inside a long run of ties y is nearly straight, so two points stand for a block (a two-point Gauss rule).
      const block = count < 400 ? 1 : Math.max(1, Math.floor(Math.min(done, count - done) / 100));
      const middle = rank + increment * (done + (block + 1) / 2);
      if (block === 1) visit(x, cachedOrdinate(middle, units, options), 1);
      else {
        const reach = increment * Math.sqrt((block * block - 1) / 12);
        visit(x, ordinate(middle - reach, units, ranks), block / 2);
        visit(x, ordinate(middle + reach, units, ranks), block / 2);
      }
      done += block;
    }
    rank += increment * count;
    atRisk -= count;
  }
}
