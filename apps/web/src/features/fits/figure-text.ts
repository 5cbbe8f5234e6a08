import type { JudgedLife } from '@motorlife/domain';
import {
  figureOf as figureIn,
  formatLevel,
  formatShape,
  lifeFigure,
  NOTHING,
  Voice,
  type Figure,
} from '@motorlife/export/figures';
import { lower, type Input } from '../../shared/api/graphql.ts';
import { DASH, lifeIn } from '../../shared/words/formats.ts';
import { currentLanguage } from '../../shared/words/language.ts';
import type { Estimate, FitSummary } from './fragments.ts';
import { fitWords } from './words.ts';

export interface Confidence {
  readonly confidenceLevel: number;
  readonly sides: 'TWO' | 'LOWER';
  readonly timeUnit?: string;
  /** CHI_SQUARE means that β was assumed, not estimated. */
  readonly boundsMethod?: Input<'BoundsMethod'> | null;
  /** With a defective fraction, a life that has no estimate does not exist. */
  readonly conditions?: Pick<FitSummary['conditions'], 'distribution'>;
}

type JudgedFit = Confidence & Pick<FitSummary, 'b10' | 'timeUnit'>;

/** Words a fit's numbers as its report does. */
export function fitVoice(fit: Confidence, equivalent?: FitSummary['equivalent']): Voice {
  const { confidenceLevel, sides, timeUnit = '' } = fit;
  const terms = { time_unit: timeUnit, confidence_level: confidenceLevel, sides: lower(sides) };
  const distribution = fit.conditions?.distribution ? lower(fit.conditions.distribution) : undefined;
  return new Voice({ ...terms, distribution, equivalent: equivalent ?? undefined }, currentLanguage());
}

/** Words an estimate and its bounds with their level. Without a `format`, it is a life in the fit's unit. */
export function figureOf(value: Estimate | null, fit: Confidence, format?: (value: number) => string): Figure {
  if (value === null) return { value: DASH, range: '' };
  const voice = fitVoice(fit);
  const figure = figureIn(value, voice, format);
  const isAssumed = format === formatShape && fit.boundsMethod === 'CHI_SQUARE';
  return isAssumed ? { ...figure, range: voice.words.assumed } : figure;
}

/** Beside a verdict, which has its own bound, a life is its estimate alone. */
export function lifeBeside(isJudged: boolean, life: Estimate, fit: Confidence & { readonly timeUnit: string }): Figure {
  if (!isJudged) return figureOf(life, fit);
  if (life.estimate === null) return figureOf({ estimate: null, lower: null, upper: null }, fit);
  return { value: lifeIn(fit.timeUnit)(life.estimate), range: fitWords.estimate };
}

/**
 * B10 beside the verdicts on it. Without an estimate, the bound that they were decided by stands in, unless it was
 * overruled. Where no verdict is on B10, its own bound does.
 */
export function b10Beside(isJudged: boolean, verdicts: readonly JudgedLife[], fit: JudgedFit): Figure {
  const { b10 } = fit;
  const voice = fitVoice(fit);
  if (b10.estimate !== null || voice.isNeverReached(b10)) return lifeBeside(isJudged, b10, fit);
  const verdict = verdicts.find(({ percent }) => percent === 10);
  if (!verdict) return figureOf(b10, fit);
  const { value } = lifeFigure({ ...b10, percent: 10 }, verdicts, voice);
  if (value === NOTHING) return lifeBeside(true, b10, fit);
  const level = formatLevel(verdict.confidence_level ?? fit.confidenceLevel);
  return { value, range: voice.words.sides.lower(level) };
}

/** A fit in a few words, which leave no room for a bound and its confidence. */
export function b10InShort({ b10, timeUnit, sample }: FitSummary): string {
  if (b10.estimate === null) return fitWords.failedOf(sample.failures, sample.units);
  return `B10 ${lifeIn(timeUnit)(b10.estimate)}`;
}
