import type { PairResult, Settings } from '@motorlife/domain';
import { message, type Message } from '@motorlife/messages';
import { holm, lifeRatio } from '@motorlife/weibull';
import type { LabelledFit } from '../fit/analysis.ts';
import { barsAmong } from '../verdict/targets.ts';
import { differencesAmong, type LabelledSet } from './differences.ts';
import { contradictionOfShape, contradictionOfWinner, doubtsOfPair, withVariants, type Agrees } from './objections.ts';

type Ratio = ReturnType<typeof lifeRatio>;

interface Comparing {
  readonly sets: readonly LabelledSet[];
  /** One for each set. */
  readonly fits: readonly LabelledFit[];
  readonly settings: Settings;
  readonly percent: number;
  /** Warnings that hold for all designs. */
  readonly sharedWarnings: readonly Message[];
}

/** These bars are about one target of a design, and say nothing against a comparison. */
const OF_A_TARGET = ['contradicts_data', 'verdict_in_doubt', 'shape_contradicted', 'other_distribution_misses'];

const pValueOf = ({ probabilityLonger }: Ratio): number => 2 * Math.min(probabilityLonger, 1 - probabilityLonger);

function sideOf({ ratio }: Ratio, { estimation_method }: Settings): PairResult['verdict'] {
  const isLonger = (ratio.lower ?? 0) > 1;
  const isShorter = (ratio.upper ?? Infinity) < 1;
  if (!isLonger && !isShorter) return 'undecided';
  // A regression estimate need not agree with the bounds, which come from the likelihood.
  const isEstimateLonger = (ratio.estimate ?? 1) > 1;
  if (estimation_method !== 'mle' && isEstimateLonger !== isLonger) return 'undecided';
  return isLonger ? 'longer' : 'shorter';
}

/** Judges every pair of designs. A verdict needs tests that were alike, and neither doubts nor data that speak against it. */
export function judgePairs({ sets, fits, settings, percent, sharedWarnings }: Comparing) {
  const differences = differencesAmong(sets, settings);
  const designs = fits.map((fit, index) => ({ ...withVariants(fit, settings), index }));
  const couples = designs.flatMap((first) =>
    designs
      .slice(first.index + 1)
      .map((second) => ({ first, second, ratio: lifeRatio(first.analysis.fit, second.analysis.fit, percent) })),
  );
  const rawPValues = couples.map(({ ratio }) => pValueOf(ratio));
  const pValues = holm(rawPValues);
  const verdictOf = (ratio: Ratio, pairIndex: number): PairResult['verdict'] => {
    if (couples.length === 1) return sideOf(ratio, settings);
    const adjusted = holm(rawPValues.with(pairIndex, pValueOf(ratio)))[pairIndex]!;
    return adjusted < 1 - settings.confidence_level ? sideOf(ratio, settings) : 'undecided';
  };

  // With many designs, one warning for each reason is enough to read. Each pair still names its own bars.
  const unlikeByReason = new Map<string, Message>();
  const pairWarnings: Message[] = [];
  const pairs = couples.map(({ first, second, ratio }, pairIndex): PairResult => {
    const labels = { first: first.label, second: second.label };
    const objections: Message[] = [];
    for (const reason of differences(first.index, second.index)) {
      const warning = message('not_comparable', { reason, ...labels });
      objections.push(warning);
      if (!unlikeByReason.has(reason)) unlikeByReason.set(reason, warning);
    }
    const byBounds = verdictOf(ratio, pairIndex);
    if (byBounds !== 'undecided') {
      const agrees: Agrees = (a, b) => verdictOf(lifeRatio(a, b, percent), pairIndex) === byBounds;
      const winner = byBounds === 'longer' ? second : first;
      const loser = byBounds === 'longer' ? first : second;
      const warnings = [
        ...contradictionOfWinner(winner, loser, percent, settings),
        ...contradictionOfShape(first, second, settings, agrees),
        ...doubtsOfPair(first, second, agrees),
      ];
      pairWarnings.push(...warnings);
      objections.push(...warnings);
    }
    const fitWarnings = [first, second]
      .flatMap(({ analysis }) => analysis.result.warnings)
      .filter(({ code }) => !OF_A_TARGET.includes(code));
    const barred_by = barsAmong([...objections, ...sharedWarnings, ...fitWarnings]);
    return {
      ...labels,
      ratio: ratio.ratio,
      bounds_method: ratio.method,
      probability_longer: ratio.probabilityLonger,
      p_value: pValues[pairIndex]!,
      verdict: barred_by.length > 0 ? 'undecided' : byBounds,
      barred_by,
    };
  });
  return { pairs, warnings: [...unlikeByReason.values(), ...pairWarnings] };
}
