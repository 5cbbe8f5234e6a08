import type { Message } from '@motorlife/messages';
import { holm, lifeRatio } from '@motorlife/weibull';
import type { Fit } from '@motorlife/weibull';
import type { FitAnalysis } from '../analyze-fit.ts';
import type { PairResult } from '../documents.ts';
import { fitRecords } from '../fit-records.ts';
import type { Settings } from '../settings/index.ts';
import { doubtWarning, otherReadings } from './doubts.ts';
import type { OtherReading } from './doubts.ts';
import { orNull } from './refits.ts';
import { barsAmong } from './targets.ts';

type Ratio = ReturnType<typeof lifeRatio>;

interface Comparing {
  readonly fits: readonly { readonly label: string; readonly analysis: FitAnalysis }[];
  readonly settings: Settings;
  readonly percent: number;
  /** Warnings that hold for all designs. */
  readonly shared: readonly Message[];
  /** How the tests of two designs differed, by their places in `fits`. */
  readonly differences: (first: number, second: number) => Message[];
}

/** A design's fit under one reading of its records. The plain reading has none. */
interface Version {
  readonly reading: OtherReading | null;
  readonly fit: Fit | null;
}

/** These speak of one target, and say nothing against a comparison. */
const OF_A_TARGET = ['contradicts_data', 'verdict_in_doubt', 'shape_contradicted', 'other_distribution_misses'];

const pValueOf = ({ probabilityLonger }: Ratio): number => 2 * Math.min(probabilityLonger, 1 - probabilityLonger);

function sideOf({ ratio }: Ratio, { estimation_method }: Settings): PairResult['verdict'] {
  const side = (ratio.lower ?? 0) > 1 ? 'longer' : (ratio.upper ?? Infinity) < 1 ? 'shorter' : 'undecided';
  // A regression estimate need not agree with the bounds, which come from the likelihood.
  const isDisputed = estimation_method !== 'mle' && (ratio.estimate ?? 1) > 1 !== (side === 'longer');
  return isDisputed ? 'undecided' : side;
}

function versionsOf({ records, fit }: FitAnalysis, settings: Settings): Version[] {
  const others = otherReadings(records, settings.mode).map((reading) => ({
    reading,
    fit: orNull(() => fitRecords(reading.records, settings)),
  }));
  return [{ reading: null, fit }, ...others];
}

/** The readings under which two designs no longer give the verdict. Each design's doubts may fall either way. */
function disagreeingReadings(
  [firsts, seconds]: readonly [readonly Version[], readonly Version[]],
  agrees: (first: Fit, second: Fit) => boolean,
): OtherReading[] {
  const combinations = firsts.flatMap((first) => seconds.map((second) => [first, second] as const)).slice(1);
  const failing = combinations
    .filter(([first, second]) => first.fit === null || second.fit === null || !agrees(first.fit, second.fit))
    .map((versions) => versions.flatMap(({ reading }) => reading ?? []));
  const alone = failing.filter((readings) => readings.length === 1);
  return (alone.length > 0 ? alone : failing).flat();
}

/** Every pair of designs, with a verdict only where it holds under the doubts and the tests were alike. */
export function judgePairs({ fits, settings, percent, shared, differences }: Comparing) {
  const places = fits.flatMap((_, first) =>
    fits.slice(first + 1).map((_, after) => [first, first + 1 + after] as const),
  );
  const ratios = places.map(([first, second]) =>
    lifeRatio(fits[first]!.analysis.fit, fits[second]!.analysis.fit, percent),
  );
  const rawPValues = ratios.map(pValueOf);
  const pValues = holm(rawPValues);
  const versions = fits.map(({ analysis }) => versionsOf(analysis, settings));
  const verdictOf = (ratio: Ratio, index: number): PairResult['verdict'] => {
    const holds =
      places.length === 1 || holm(rawPValues.with(index, pValueOf(ratio)))[index]! < 1 - settings.confidence_level;
    return holds ? sideOf(ratio, settings) : 'undecided';
  };

  // With many designs, one warning of each reason is enough to read. Each pair names its own bars.
  const unlike = new Map<string, Message>();
  const doubts: Message[] = [];
  const pairs = places.map(([firstAt, secondAt], index): PairResult => {
    const [first, second] = [fits[firstAt]!, fits[secondAt]!];
    const ratio = ratios[index]!;
    const plain = verdictOf(ratio, index);
    const objections = differences(firstAt, secondAt);
    for (const warning of objections) {
      if (warning.code === 'not_comparable' && !unlike.has(warning.params.reason))
        unlike.set(warning.params.reason, warning);
    }
    if (plain !== 'undecided') {
      const agrees = (a: Fit, b: Fit) => verdictOf(lifeRatio(a, b, percent), index) === plain;
      const disagreeing = disagreeingReadings([versions[firstAt]!, versions[secondAt]!], agrees);
      if (disagreeing.length > 0) {
        const warning = doubtWarning(`"${first.label}" / "${second.label}"`, disagreeing);
        doubts.push(warning);
        objections.push(warning);
      }
    }
    const ofFits = [first, second].flatMap(({ analysis }) => analysis.result.warnings);
    const barred_by = barsAmong([
      ...objections,
      ...shared,
      ...ofFits.filter(({ code }) => !OF_A_TARGET.includes(code)),
    ]);
    return {
      first: first.label,
      second: second.label,
      ratio: ratio.ratio,
      bounds_method: ratio.method,
      probability_longer: ratio.probabilityLonger,
      p_value: pValues[index]!,
      verdict: barred_by.length > 0 ? 'undecided' : plain,
      barred_by,
    };
  });
  return { pairs, warnings: [...unlike.values(), ...doubts] };
}
