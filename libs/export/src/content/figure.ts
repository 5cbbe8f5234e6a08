import { decidingBound, withSetBounds, type Estimate, type JudgedLife } from '@motorlife/domain';
import { distributionLabels } from '@motorlife/messages/labels/figures';
import { boundText } from './bound.ts';
import { formatBound, NOTHING } from './numbers.ts';
import type { Voice } from './voice.ts';

/** A number that stands by itself, in a tile or a cell, above a line on its bounds. */
export interface Figure {
  readonly value: string;
  readonly range: string;
}

/** Where room is narrow, the level, and a remark after it, each take a line. */
export const linesOf = ({ range }: Figure): string[] => range.split(/ (?=\(\d)|; /);

/**
 * An estimate and its bounds with their level. Without an estimate, the one bound that there is stands in and says so.
 * @param formatNumber for what is no life, such as β or a chance
 */
export function figureOf(given: Estimate, voice: Voice, formatNumber?: (value: number) => string): Figure {
  if (formatNumber) return shownFigure(withSetBounds(given), voice, formatNumber);
  const figure = shownFigure(voice.shownLife(given), voice, voice.life);
  if (!voice.isNeverReached(given)) return figure;
  const { doesNotExist } = distributionLabels[voice.language];
  return {
    value: NOTHING,
    range: given.lower === null ? doesNotExist : `${doesNotExist}; ${figure.value} (${figure.range})`,
  };
}

/** The figure of a value whose bounds are all to be shown. */
export function shownFigure(shown: Estimate, voice: Voice, format: (value: number) => string): Figure {
  const { words } = voice;
  const { estimate, lower, upper } = shown;
  const oneSided = words.sides.lower(voice.loneLevel);
  const end = lower ?? upper;
  const bound = end !== null && `${lower === null ? '≤' : '≥'}\u00a0${format(end)}`;
  if (estimate === null) return bound ? { value: bound, range: oneSided } : { value: NOTHING, range: words.noEstimate };
  const value = format(estimate);
  if (lower !== null && upper !== null) {
    return { value, range: `${words.range(format(lower), format(upper))} (${voice.confidence})` };
  }
  if (!bound) return { value, range: words.noBounds };
  return { value, range: [`${bound} (${oneSided})`, voice.missingEnd(shown)].filter(Boolean).join('; ') };
}

/** A B-life with the bounds of the verdicts on it, in place of its own. Without such a verdict, it keeps its own. */
export function lifeFigure(
  life: Estimate & { readonly percent: number },
  verdicts: readonly JudgedLife[],
  voice: Voice,
): Figure {
  const judged = verdicts.filter(({ percent }) => percent === life.percent);
  const [first] = judged;
  if (first === undefined) return figureOf(life, voice);
  const bounds = new Set(judged.map((verdict) => boundText(verdict, voice)));
  const range = [...bounds].join('; ');
  if (life.estimate !== null) return { value: voice.life(life.estimate), range };
  const { side, value, isOverruled } = decidingBound(first);
  if (bounds.size > 1 || isOverruled || side === 'upper' || value === null) return { value: NOTHING, range };
  return { value: `≥\u00a0${voice.life(value, (bound) => formatBound(bound, first.life))}`, range };
}
