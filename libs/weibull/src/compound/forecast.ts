import { countInterval, type Prospect } from '../forecast/counts.ts';
import type { Forecast } from '../forecast/forecast.ts';
import { deviateOf } from '../inference/confidence.ts';
import { normalProbability } from '../numerics/normal.ts';
import { firstWhole } from '../numerics/root.ts';
import { sumOf } from '../numerics/sums.ts';
import { toPoints, type Points } from '../samples/log-sample.ts';
import type { Tally } from '../samples/sample.ts';
import { condenseBetween } from './data/condensed.ts';
import type { CompoundFit } from './fit.ts';
import { toward } from './goals.ts';
import type { CompoundModel } from './model.ts';
import type { Point } from './search/surface.ts';

/** The normal deviates at which the expected count is bounded, besides that of the confidence. */
const DEVIATES = [0.8, 2.4, 3.3];
/** The width of a prospect, as a normal deviate. */
const STEP = 0.02;
const AGE_BINS = 24;

/** The chance of failing within the horizon at each age, at the point where the expected count has its bound for `z`. */
interface Outlook {
  readonly z: number;
  readonly chances: Float64Array;
}

function chancesAt({ compound }: CompoundModel, point: Point, ages: Float64Array, horizon: number): Float64Array {
  return ages.map((age) => -Math.expm1(-compound.hazardWithin(point, age, horizon)));
}

const expectedOf = (chances: Float64Array, { counts }: Points): number =>
  chances.reduce((sum, chance, i) => sum + chance * counts[i]!, 0);

/** Bins that are even in the rank of the age, and others that are even in its logarithm. */
function fewerAges(ages: Points): Points {
  const { logs } = ages;
  if (logs.length <= 4 * AGE_BINS) return ages;
  const edges = Array.from({ length: AGE_BINS }, (_, i) => i / AGE_BINS).flatMap((share) => [
    logs[Math.floor(share * logs.length)]!,
    logs[0]! + share * (logs.at(-1)! - logs[0]!),
  ]);
  edges.sort((a, b) => a - b);
  return condenseBetween(ages, edges);
}

/** In rising order of z. */
function outlooksOf(model: CompoundModel, survivors: Points, horizon: number): Outlook[] {
  const ages = survivors.logs.map(Math.exp);
  const logExpected = (point: Point) => Math.log(expectedOf(chancesAt(model, point, ages, horizon), survivors));
  const deviates = [...new Set([...DEVIATES, deviateOf(model.confidence)])];
  const bounds = [-1, 1].flatMap((side) =>
    deviates.map((z) => {
      const { spot, isLost } = model.regionAt(z).extreme(toward(side, logExpected), ages.at(-1)! + horizon);
      const chances = chancesAt(model, spot.point, ages, horizon);
      return { z: side * z, chances: isLost ? chances.fill(side > 0 ? 1 : 0) : chances };
    }),
  );
  return [...bounds, { z: 0, chances: chancesAt(model, model.point, ages, horizon) }].sort((a, b) => a.z - b.z);
}

/** Between two outlooks, the chances change geometrically, or evenly where they begin at 0. */
function chancesBetween(outlooks: readonly Outlook[], z: number): Float64Array {
  const next = firstWhole(1, outlooks.length - 1, (i) => outlooks[i]!.z >= z);
  const from = outlooks[next - 1]!;
  const to = outlooks[next]!;
  const share = Math.min(1, Math.max(0, (z - from.z) / (to.z - from.z)));
  return from.chances.map((low, i) => {
    const high = to.chances[i]!;
    return low > 1e-3 * high ? low * (high / low) ** share : low + share * (high - low);
  });
}

/** Even steps of a standard normal z, with the tails in the first and the last. */
function* prospectsOf(outlooks: readonly Outlook[]): Generator<Prospect> {
  const last = Math.ceil(outlooks.at(-1)!.z / STEP);
  const below = (step: number): number => (Math.abs(step) > last ? Number(step > 0) : normalProbability(step * STEP));
  for (let step = -last; step <= last; step++) {
    yield { chances: chancesBetween(outlooks, step * STEP), weight: below(step + 0.5) - below(step - 0.5) };
  }
}

/**
 * Expected failures are Σ(1 − R(horizon | age)) at the estimates. The likelihood-ratio bounds on that sum, at all levels,
 * are taken as its distribution, and the interval holds the quantiles of the count averaged over it. That needs no prior,
 * of which no flat one has a finite sum along the ridges of these likelihoods.
 */
export function forecastCompound({ model }: CompoundFit, survivors: Tally, horizons: readonly number[]): Forecast[] {
  const { origin, confidence } = model;
  const ages = toPoints(survivors, origin);
  const units = sumOf(ages.counts);
  const fewer = fewerAges(ages);
  return horizons.map((horizon) => {
    if (units === 0 || horizon === 0) return { horizon, expected: 0, lower: 0, upper: 0 };
    const prospects = prospectsOf(outlooksOf(model, fewer, horizon / origin));
    return {
      horizon,
      expected: expectedOf(chancesAt(model, model.point, ages.logs.map(Math.exp), horizon / origin), ages),
      ...countInterval(fewer, confidence, prospects),
    };
  });
}
