import { formatLevel, formatShape } from '@motorlife/export/content';
import { resultLabels } from '@motorlife/messages/labels';
import type { Input } from '../../shared/api/graphql.ts';
import { DASH } from '../../shared/words/formats.ts';
import { currentLanguage } from '../../shared/words/language.ts';
import type { Estimate } from './fragments.ts';

export interface Confidence {
  readonly confidenceLevel: number;
  readonly sides: 'TWO' | 'LOWER';
  /** CHI_SQUARE goes with a β that was given. */
  readonly boundsMethod?: Input<'BoundsMethod'> | null;
}

/** A value, and under it its bounds with their level. Without an estimate, the lower bound stands in and says so. */
export function figureOf(
  value: Estimate | null,
  { confidenceLevel, sides, boundsMethod }: Confidence,
  format: (value: number) => string,
): { value: string; range: string } {
  const words = resultLabels[currentLanguage()];
  const { estimate = null, lower = null, upper = null } = value ?? {};
  // One end of a two-sided interval has half of the risk.
  const lone = formatLevel(sides === 'TWO' ? (1 + confidenceLevel) / 2 : confidenceLevel);
  if (estimate === null) {
    if (lower === null) return { value: DASH, range: value ? words.noEstimate : '' };
    return { value: `≥\u00a0${format(lower)}`, range: words.sides.lower(lone) };
  }
  const shown = format(estimate);
  if (format === formatShape && boundsMethod === 'CHI_SQUARE') return { value: shown, range: words.assumed };
  if (lower === null && upper === null) return { value: shown, range: words.unbounded };
  if (lower !== null && upper !== null) {
    const dash = currentLanguage() === 'ko' ? '~' : DASH;
    return { value: shown, range: `${format(lower)} ${dash} ${format(upper)} (${formatLevel(confidenceLevel)})` };
  }
  return { value: shown, range: `${lower === null ? '≤' : '≥'}\u00a0${format(lower ?? upper!)} (${lone})` };
}
