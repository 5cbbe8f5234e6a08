import { formatLevel, formatShape } from '@motorlife/export/content';
import { resultLabels } from '@motorlife/messages/labels';
import type { Input } from '../../shared/api/graphql.ts';
import { DASH, lifeIn } from '../../shared/words/formats.ts';
import { currentLanguage } from '../../shared/words/language.ts';
import type { Estimate, FitSummary } from './fragments.ts';

export interface Confidence {
  readonly confidenceLevel: number;
  readonly sides: 'TWO' | 'LOWER';
  /** CHI_SQUARE means that β was assumed, not estimated. */
  readonly boundsMethod?: Input<'BoundsMethod'> | null;
}

/** Words an estimate and its bounds with their level. Without an estimate, the lower bound stands in and says so. */
export function figureOf(
  value: Estimate | null,
  { confidenceLevel, sides, boundsMethod }: Confidence,
  format: (value: number) => string,
): { value: string; range: string } {
  const words = resultLabels[currentLanguage()];
  const { estimate = null, lower = null, upper = null } = value ?? {};
  // One end of a two-sided interval carries half of its risk, so 90% becomes 95%.
  const oneSidedLevel = formatLevel(sides === 'TWO' ? (1 + confidenceLevel) / 2 : confidenceLevel);
  if (estimate === null) {
    if (lower === null) return { value: DASH, range: value ? words.noEstimate : '' };
    return { value: `≥\u00a0${format(lower)}`, range: words.sides.lower(oneSidedLevel) };
  }
  const shown = format(estimate);
  if (format === formatShape && boundsMethod === 'CHI_SQUARE') return { value: shown, range: words.assumed };
  if (lower !== null && upper !== null) {
    const dash = currentLanguage() === 'ko' ? '~' : DASH;
    return { value: shown, range: `${format(lower)} ${dash} ${format(upper)} (${formatLevel(confidenceLevel)})` };
  }
  if (lower !== null) return { value: shown, range: `≥\u00a0${format(lower)} (${oneSidedLevel})` };
  if (upper !== null) return { value: shown, range: `≤\u00a0${format(upper)} (${oneSidedLevel})` };
  return { value: shown, range: words.unbounded };
}

export const b10Figure = (fit: FitSummary) => figureOf(fit.b10, fit, lifeIn(fit.timeUnit));
