import { isCompound, plottedTimes, type FitAnalysis } from '@motorlife/analysis';
import { bLifeOf, summaryOf, withSetBounds, type Result } from '@motorlife/domain';
import { formatLife } from '@motorlife/messages';
import { distributionLabels, meaningLabels } from '@motorlife/messages/labels';
import { list, section, type Section } from './blocks.ts';
import { formatGiven, formatShape, NOTHING } from './numbers.ts';
import { estimateText, parameterNamed, type ParameterName } from './parameters.ts';
import { promiseAdvice } from './promise.ts';
import type { Voice } from './voice.ts';

const GOOD_CORRELATION = 0.95;
const SMALL_SAMPLE = 30;
/** With fewer points, the correlation of a true Weibull sample is often below 0.95, and that of another above. */
const TELLING_POINTS = 8;
/** An interval on β that includes 1 says "near 1" only if it stays within this factor of 1. */
const NEAR_ONE = 1.5;

/** Φ⁻¹(0.9) − Φ⁻¹(0.1). */
const B10_TO_B90 = 2.5631031310892;

/** What a distribution other than the plain Weibull assumes, and what its parameters say. */
function distributionMeaning(result: Result, { language }: Voice): string | false {
  const { meanings } = distributionLabels[language];
  const textOf = (name: ParameterName) => estimateText(parameterNamed(result, name)) ?? NOTHING;
  switch (result.distribution) {
    case 'weibull':
      return false;
    case 'exponential':
      return meanings.exponential;
    case 'lognormal':
      return meanings.lognormal(formatLife(Math.exp(B10_TO_B90 * parameterNamed(result, 'sigma').value.estimate!)));
    case 'weibull3':
      return meanings.weibull3(textOf('location'));
    case 'defective':
      return meanings.defective(textOf('fraction'));
    case 'mixture':
      return meanings.mixture({ share: textOf('fraction'), first: textOf('scale_1'), second: textOf('scale_2') });
  }
}

function assumptionMeaning(result: Result, { language }: Voice): string | false {
  const { assumedShape, shapeRange } = summaryOf(result).conditions;
  if (assumedShape !== null) return meaningLabels[language].assumed(formatGiven(assumedShape));
  if (shapeRange === null) return false;
  return distributionLabels[language].meanings.range(formatGiven(shapeRange.low), formatGiven(shapeRange.high));
}

/** What an estimated β says of the failures. */
function shapeMeaning({ result, model }: FitAnalysis, voice: Voice): string | false {
  const words = meaningLabels[voice.language];
  const pattern = result.failure_pattern;
  if (pattern === null || result.distribution === 'exponential') return false;
  const { lower, upper } = withSetBounds(
    voice.sides === 'two' ? result.shape : model.withConfidence({ sides: 'two' }).shapeEstimate(),
  );
  const ends = [lower === null ? '0' : formatShape(lower), upper === null ? '∞' : formatShape(upper)] as const;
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

function correlationMeaning({ result, fit }: FitAnalysis, { language, mission }: Voice): string | false {
  const words = meaningLabels[language];
  const { correlation, distribution } = result;
  // A compound fit straightens its own paper, so a correlation would flatter it.
  if (isCompound(fit)) return false;
  if (correlation === null) return mission === null && words.noCorrelation;
  const points = plottedTimes(fit);
  if (points === 2) return words.twoPoints;
  // The printed value is judged, so that 0.950 is never called "below 0.95".
  const printed = correlation.toFixed(3);
  const verdict = Number(printed) >= GOOD_CORRELATION ? words.goodCorrelation : words.poorCorrelation;
  const paper = distributionLabels[language].names[distribution === 'lognormal' ? distribution : 'weibull'];
  return verdict(printed, paper) + (points < TELLING_POINTS ? ` ${words.fewPoints}` : '');
}

function methodAdvice({ result, fit, isAsTested }: FitAnalysis, { language, messages }: Voice): string[] {
  const words = meaningLabels[language];
  const { units, failures, suspensions } = result.sample;
  if (fit.sample.entered.times.length > 0) return [distributionLabels[language].meanings.entries];
  // Only a plain Weibull fit that estimates its shape has a choice of methods.
  const { shape, shapeRange } = fit.options;
  if (result.distribution !== 'weibull' || (shape ?? shapeRange) !== undefined || !isAsTested) return [];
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
  const points = [
    distributionMeaning(analysis.result, voice),
    assumptionMeaning(analysis.result, voice) || shapeMeaning(analysis, voice),
    correlationMeaning(analysis, voice),
    `${words.bLives} ${promise}`,
    ...methodAdvice(analysis, voice),
  ];
  return section(voice.words.meaning, list(points.filter((point) => point !== false)));
}
