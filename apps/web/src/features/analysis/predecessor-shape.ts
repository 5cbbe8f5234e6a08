import { namesOneMode } from '@motorlife/analysis';
import { fittedPartsOf, SHAPE_LIMITS, summaryOf, type AnalysisResult, type Result } from '@motorlife/domain';
import { normalQuantile } from '@motorlife/weibull';

/** The fit of a result that is about `mode`, or with null about the whole motor. */
function fitOf(result: AnalysisResult, mode: string | null): Result | null | undefined {
  if (mode === null) return summaryOf(result).fit;
  return fittedPartsOf(result).find(({ label }) => namesOneMode(label, mode))?.result;
}

/**
 * The text of `shape_range` that says what a predecessor's headline fit found of β. Undefined if it has no interval on a
 * Weibull's β. A range is a 90 % interval, so one at another level is scaled about the estimate, on the scale of ln β.
 */
export function rangeFrom(result: AnalysisResult, mode: string | null): string | undefined {
  const fit = fitOf(result, mode);
  if (fit?.distribution !== 'weibull' || fit.sides !== 'two') return undefined;
  const { estimate, lower, upper } = fit.shape;
  if (estimate === null || lower === null || upper === null) return undefined;
  const stretch = normalQuantile(0.95) / normalQuantile((1 + fit.confidence_level) / 2);
  const atNinety = (bound: number) => Number((estimate * (bound / estimate) ** stretch).toPrecision(3));
  const low = atNinety(lower);
  const high = atNinety(upper);
  return low >= SHAPE_LIMITS.min && high > low && high <= SHAPE_LIMITS.max ? `${low}..${high}` : undefined;
}
