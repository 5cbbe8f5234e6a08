import type { JudgedLife } from '@motorlife/domain';
import { graphql, lower, type ResultOf } from '../../shared/api/graphql.ts';

/** A verdict on a target, with all that the bound beside it is chosen by. */
export const Judged = graphql(`
  fragment Judged on TargetResult {
    percent
    life
    confidenceLevel
    verdict
    isStale
    barredBy
    estimate
    lower
    upper
  }
`);
export type Judged = ResultOf<typeof Judged>;

/** The verdict as it was when the fit was made. */
export const asItWas = ({ verdict, barredBy, confidenceLevel, ...life }: Judged): JudgedLife => ({
  ...life,
  verdict: lower(verdict),
  barred_by: barredBy,
  confidence_level: confidenceLevel,
});

/** The verdict as it holds today: a stale fit meets nothing, so the bound by which it passed is overruled. */
export function asItHolds(judged: Judged): JudgedLife {
  const stored = asItWas(judged);
  return judged.isStale && stored.verdict === 'met' ? { ...stored, verdict: 'not_shown' } : stored;
}
