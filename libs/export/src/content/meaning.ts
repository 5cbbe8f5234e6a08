import { isCompound, plottedTimes, type FitAnalysis } from '@motorlife/analysis';
import { bLifeOf, withSetBounds } from '@motorlife/domain';
import { meaningLabels } from '@motorlife/messages/labels';
import { list, section, type Section } from './blocks.ts';
import { formatGiven, formatShape } from './numbers.ts';
import { promiseAdvice } from './promise.ts';
import type { Voice } from './voice.ts';

const GOOD_CORRELATION = 0.95;
const SMALL_SAMPLE = 30;
/** With fewer points, the correlation of a true Weibull sample is often below 0.95, and that of another above. */
const TELLING_POINTS = 8;
/** An interval on β that includes 1 says "near 1" only if it stays within this factor of 1. */
const NEAR_ONE = 1.5;

function shapeMeaning({ result, model, fit }: FitAnalysis, voice: Voice): string {
  const words = meaningLabels[voice.language];
  if (fit.options.shape !== undefined) return words.assumed(formatGiven(fit.options.shape));
  const { lower, upper } = withSetBounds(
    voice.sides === 'two' ? result.shape : model.withConfidence({ sides: 'two' }).shapeEstimate(),
  );
  const ends = [lower === null ? '0' : formatShape(lower), upper === null ? '∞' : formatShape(upper)] as const;
  const pattern = result.failure_pattern;
  if (pattern === null) return '';
  const shape = result.shape.estimate!;
  const agrees = {
    early: shape < 1,
    wear_out: shape > 1,
    random: shape >= (lower ?? 0) && shape <= (upper ?? Infinity),
  };
  if (!agrees[pattern]) return words.disputedShape(formatShape(shape), ...ends);
  if (pattern !== 'random') return words[pattern];
  if ((lower ?? 0) >= 1 / NEAR_ONE && (upper ?? Infinity) <= NEAR_ONE) return words.nearOne;
  return words.unclear(...ends);
}

function correlationMeaning({ result: { correlation }, fit }: FitAnalysis, { language }: Voice): string {
  const words = meaningLabels[language];
  if (correlation === null) return words.noCorrelation;
  const points = isCompound(fit) ? Infinity : plottedTimes(fit);
  if (points === 2) return words.twoPoints;
  // The printed value is judged, so that 0.950 is never called "below 0.95".
  const printed = correlation.toFixed(3);
  const verdict = Number(printed) >= GOOD_CORRELATION ? words.goodCorrelation : words.poorCorrelation;
  return verdict(printed) + (points < TELLING_POINTS ? ` ${words.fewPoints}` : '');
}

function methodAdvice({ result, fit, isAsTested }: FitAnalysis, { language, messages }: Voice): string[] {
  const words = meaningLabels[language];
  const { units, failures, suspensions } = result.sample;
  // With a known shape, or across test conditions, maximum likelihood is the only method.
  if (fit.options.shape !== undefined || !isAsTested) return [];
  if (fit.sample.intervals.length > 0) return [words.intervals];
  if (result.estimation_method === 'mle') {
    // Rank regression is refused with fewer than two failure times, so there is no choice to advise on.
    if (fit.sample.failed.times.length < 2) return [];
    if (units < SMALL_SAMPLE) return [words.smallSample(messages)];
    return [failures < SMALL_SAMPLE ? words.fewFailures : words.largeSample];
  }
  if (suspensions > 0) return [words.regressionWithSuspensions(messages)];
  return [units < SMALL_SAMPLE ? words.regressionSmall : words.regressionLarge(messages)];
}

export function meaningSection(analysis: FitAnalysis, voice: Voice): Section {
  const words = meaningLabels[voice.language];
  const promise = promiseAdvice(bLifeOf(analysis.result.b_lives, 10), voice);
  const points = [shapeMeaning(analysis, voice), correlationMeaning(analysis, voice), `${words.bLives} ${promise}`];
  return section(voice.words.meaning, list([...points, ...methodAdvice(analysis, voice)]));
}
