import type { PairResult, Settings } from '@motorlife/domain';
import { formatLife, message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { holm, lifeRatio } from '@motorlife/weibull';
import type { Fit } from '@motorlife/weibull';
import type { FitAnalysis } from '../fit/analysis.ts';
import { fitRecords } from '../fit/method.ts';
import { lifeMethod } from '../kinds/life/life.ts';
import { doubtWarning, otherReadings } from '../verdict/doubts.ts';
import type { OtherReading } from '../verdict/doubts.ts';
import { contradiction, deadOnArrival, failuresSeen } from '../verdict/failures-seen.ts';
import { orNull, shapeRejection } from '../verdict/refits.ts';
import { barsAmong } from '../verdict/targets.ts';

type Ratio = ReturnType<typeof lifeRatio>;

interface Design {
  readonly label: string;
  readonly analysis: FitAnalysis;
}

/** Whether two other fits of a pair's designs give its verdict. */
type Agrees = (first: Fit, second: Fit) => boolean;

interface Comparing {
  readonly fits: readonly Design[];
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
    fit: orNull(() => fitRecords(lifeMethod, reading.records, settings)),
  }));
  return [{ reading: null, fit }, ...others];
}

/** The readings under which two designs no longer give the verdict. Each design's doubts may fall either way. */
function disagreeingReadings(
  [firsts, seconds]: readonly [readonly Version[], readonly Version[]],
  agrees: Agrees,
): OtherReading[] {
  const combinations = firsts.flatMap((first) => seconds.map((second) => [first, second] as const)).slice(1);
  const failing = combinations
    .filter(([first, second]) => first.fit === null || second.fit === null || !agrees(first.fit, second.fit))
    .map((versions) => versions.flatMap(({ reading }) => reading ?? []));
  const alone = failing.filter((readings) => readings.length === 1);
  return (alone.length > 0 ? alone : failing).flat();
}

const nameOf = ([first, second]: readonly [Design, Design]): string => `"${first.label}" / "${second.label}"`;

/** To outlive another design is to meet its B-life as a target, which the winner's own failures may contradict. */
function contradictionOfWinner(winner: Design, loser: Design, percent: number, { mode }: Settings): Message[] {
  const life = loser.analysis.model.bLife(percent).estimate;
  if (life === null) return [];
  const { fit, result } = winner.analysis;
  const name = `B${percent} ("${winner.label}") ≥ ${formatLife(life)} ${result.time_unit}`;
  return contradiction(name, { percent, life }, failuresSeen(fit.sample, life, deadOnArrival(result.warnings, mode)));
}

/**
 * Where a design's failures reject the assumed β, the verdict must hold without it: with each design's own β, or if
 * one has too few failures for that, with the β that the failures give.
 */
function contradictionOfShape(pair: readonly [Design, Design], settings: Settings, agrees: Agrees): Message[] {
  const rejection = shapeRejection({ fits: pair.map(({ analysis }) => analysis.fit) });
  if (rejection === null) return [];
  const { estimate, pValue } = rejection;
  const fitsWith = (shape: number | undefined) =>
    orNull(() => pair.map(({ analysis }) => fitRecords(lifeMethod, analysis.records, { ...settings, shape })));
  const others = fitsWith(undefined) ?? fitsWith(estimate);
  if (others !== null && agrees(others[0]!, others[1]!)) return [];
  return [message('shape_contradicted', { target: nameOf(pair), shape: settings.shape!, estimate, p_value: pValue })];
}

/** Every pair of designs, with a verdict only where the tests were alike, and neither doubts nor data speak against it. */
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
  const ofPairs: Message[] = [];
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
      const agrees: Agrees = (a, b) => verdictOf(lifeRatio(a, b, percent), index) === plain;
      const disagreeing = disagreeingReadings([versions[firstAt]!, versions[secondAt]!], agrees);
      const [winner, loser] = plain === 'longer' ? [second, first] : [first, second];
      const own = [
        ...contradictionOfWinner(winner, loser, percent, settings),
        ...contradictionOfShape([first, second], settings, agrees),
        ...(disagreeing.length > 0 ? [doubtWarning(nameOf([first, second]), disagreeing)] : []),
      ];
      ofPairs.push(...own);
      objections.push(...own);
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
  return { pairs, warnings: [...unlike.values(), ...ofPairs] };
}
