import { logAgeOf, type Data, type Term } from '../data/terms.ts';
import { climb, highestFirst, isDistinct, type Peak } from '../search/climb.ts';
import { spotAt, type Point, type Spot } from '../search/surface.ts';
import type { Compound, Effort, Estimated } from './compound.ts';
import { defective, defectivePeaks, plainPeak } from './defective.ts';
import { mixture, ODDS } from './mixture.ts';
import { scatterAbove } from './mixture-scatter.ts';
import { isOffWalls, roughWeibull, WeibullTerm } from './weibull-part.ts';

/** A population is a spike if its shape reaches 50, or ten times that of the plain fit if that is more. */
const SPIKE_SHAPE = 50;
const SPIKE_RATIO = 10;

/** Or if it accounts for fewer failures than this, apart from those at the one time where it has most. */
const LEAST_OTHER_FAILURES = 1.5;

/** Each start gives one population the failures between two of their quantiles, and the other all that is left. */
const QUICK_WINDOWS = [
  [0, 0.15],
  [0, 0.5],
  [0, 0.85],
  [0.4, 1],
] as const;
const WINDOWS = [
  ...QUICK_WINDOWS,
  ...[0.03, 0.07, 0.25, 0.35, 0.65, 0.75, 0.95].map((to) => [0, to] as const),
  ...[0.1, 0.25, 0.4, 0.55, 0.7].map((from) => [from, from + 0.3] as const),
  ...[0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9].map((from) => [from, from + 0.1] as const),
  [0.2, 0.8] as const,
];

/** A quick search takes this many steps from each start, and goes on from the highest alone. */
const QUICK_STEPS = 6;

/** A quick search that gains this much in log-likelihood may lead to advice, so the full one takes its place. */
const CLEAR_GAIN = 4;

/** The most spikes that are climbed in the search for bounds. */
const SPIKES = 24;

function windowStart({ failed, terms, failures, units }: Data, from: number, to: number, mostShape: number): Point {
  const inside: Term[] = [];
  const outside = terms.filter(({ kind }) => kind === 'survived');
  let before = 0;
  for (const term of failed) {
    const count = Math.max(0, Math.min(before + term.count, to * failures) - Math.max(before, from * failures));
    if (count > 0) inside.push({ ...term, count });
    if (count < term.count) outside.push(count > 0 ? { ...term, count: term.count - count } : term);
    before += term.count;
  }
  const share = ((to - from) * failures) / units;
  return [...roughWeibull(inside, mostShape), ...roughWeibull(outside, mostShape), Math.log(share / (1 - share))];
}

/** Whether each population is off the walls, and has failures at several times. */
function hasTwoPopulations({ data, high }: Compound, point: Point): boolean {
  const part = new WeibullTerm();
  const logChanceOf = ({ kind, logTime, logStart }: Term, at: number): number => {
    part.set(kind, logTime, logStart, point[at]!, point[at + 1]!, Math.log(point[at + 1]!));
    return part.value;
  };
  const leads = data.failed.map((term) => point[ODDS]! + logChanceOf(term, 0) - logChanceOf(term, 2));
  return [0, 2].every((at) => {
    const counts = data.failed.map(({ count }, i) => count / (1 + Math.exp((at - 1) * leads[i]!)));
    const others = counts.reduce((sum, count) => sum + count) - counts.reduce((most, count) => Math.max(most, count));
    return others >= LEAST_OTHER_FAILURES && isOffWalls(point, at, high[1]);
  });
}

/** A population with the log odds `logOdds` and this shape and ln η, beside the Weibull part of another fit. */
const beside = ({ point }: Spot, logScale: number, shape: number, logOdds: number): Point => [
  shape * logScale,
  shape,
  point[0]!,
  point[1]!,
  logOdds,
];

/** Peaks with a small population on a few failures. They are no estimates, but a bound has to allow for them. */
function spikesOf(compound: Compound, plain: Spot): Peak[] {
  const { failed, units } = compound.data;
  const shape = compound.high[1]!;
  const starts = failed.map((term) => spotAt(compound, beside(plain, logAgeOf(term), shape, -Math.log(units))));
  const likeliest = starts.filter(({ value }, i) => [i - 1, i + 1].every((j) => value >= (starts[j]?.value ?? value)));
  const chosen = [starts[0]!, starts.at(-1)!, ...likeliest.sort(highestFirst).slice(0, SPIKES)];
  return chosen.map(({ point }) => climb(compound, point));
}

/** The highest peak with two populations, or undefined where none is above the plain and the defective fit. */
export function estimateMixture(data: Data, effort: Effort): Estimated | undefined {
  const single = defective(data);
  const plain = plainPeak(single);
  const limited = defectivePeaks(single, plain, effort)[0]!;
  const mostShape = Math.max(SPIKE_SHAPE, SPIKE_RATIO * plain.point[1]!);
  const compound = mixture(data, mostShape);
  // The log odds of the units that outlive the test, in the defective fit.
  const soundOdds = Math.log(Math.max(Math.expm1(-limited.point[2]!), 0.05 / data.units));
  const windows = effort === 'full' ? WINDOWS : QUICK_WINDOWS;
  const starts = windows.map(([from, to]) => windowStart(data, from, to, mostShape));
  if (effort === 'full') starts.push(...[0.5, 2, 8].map((shape) => beside(limited, 4 / shape, shape, soundOdds)));
  const peaks = starts.map((start) => climb(compound, start, effort === 'full' ? undefined : QUICK_STEPS));
  peaks.sort(highestFirst);
  if (!peaks[0]!.isReached) peaks[0] = climb(compound, peaks[0]!.point, 5 * QUICK_STEPS);
  const ofOnePopulation = Math.max(plain.value, limited.value);
  if (effort === 'quick' && peaks[0]!.value > ofOnePopulation + CLEAR_GAIN) return estimateMixture(data, 'full');
  const best = peaks.find(
    (peak) => isDistinct(compound, peak, [0, 1, 2, 3]) && hasTwoPopulations(compound, peak.point),
  );
  if (best === undefined || best.value < ofOnePopulation + 1e-6) return undefined;
  const slightOdds = Math.log(0.02 / data.units);
  const firstLogAge = logAgeOf(data.failed[0]!);
  return {
    compound,
    peak: { ...spotAt(compound, compound.ordered(best.point)), isReached: true },
    seeds() {
      const edges = [
        beside(plain, firstLogAge, 0.1, slightOdds),
        beside(plain, firstLogAge - 3, 2, slightOdds),
        beside(limited, 200, 0.1, soundOdds),
        beside(limited, 12 / mostShape, mostShape, soundOdds),
      ];
      const atEdges = edges.flatMap((point) => [spotAt(compound, point), climb(compound, point)]);
      return [...peaks, ...atEdges, ...spikesOf(compound, plain)];
    },
    seedsAt(time, cut) {
      const points: Point[] = [];
      const shape = time > 1 ? Math.min(mostShape, 50 / Math.log(time)) : mostShape;
      if (plain.value >= cut) points.push(beside(plain, Math.log(time), shape, slightOdds));
      if (limited.value >= cut && time > 1) points.push(beside(limited, Math.log(time), shape, soundOdds));
      return points.map((point) => spotAt(compound, point));
    },
    scatterAbove: (cut) => scatterAbove(compound, cut),
    isUnidentified: (cut) => plain.value >= cut,
  };
}
