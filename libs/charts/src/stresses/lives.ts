import type { Carriage, FitAnalysis } from '@motorlife/analysis';
import { valueIn, type Estimate } from '@motorlife/domain';
import type { Lives, Sample } from '@motorlife/weibull';
import { evenly, rangeOf, type Range } from '../drawing/axes.ts';
import type { StressScale } from './scale.ts';
import type { StressView } from './view.ts';

const MOST_TESTS = 200;
const MOST_NAMES = 30;

/** A test at its level of one stress. Its times multiplied by `factor` are those with all else as in service. */
export interface PlacedTest {
  readonly place: number;
  readonly sample: Sample;
  readonly factor: number;
}

export interface LivesAt {
  readonly place: number;
  readonly b10: Estimate;
  readonly b50: number | null;
}

/** What a chart of life against one stress shows, by places on its scale. */
export interface StressLives {
  readonly tests: readonly PlacedTest[];
  readonly rows: readonly LivesAt[];
  /** Where the tests place the line. One in which nothing failed only bounds it, unless none did. */
  readonly tested: Range;
  readonly inService: Range;
  /** The one steady level that gives the life of the mission. Undefined where there is none. */
  readonly equivalent: number | undefined;
}

/** A life that is in proportion to all others of its model. With no failure, that is a bound. */
function logSizeOf(model: Lives): number {
  const { estimate, limit } = model.logLife(10);
  return estimate === Infinity ? limit(-1) : estimate;
}

/** Too many are evenly thinned, but every one with a failure stays while those are few. */
export function testsToDraw({ tests }: Carriage): Carriage['tests'] {
  const thinned = (some: Carriage['tests']) => some.filter((_, i) => i % Math.ceil(some.length / MOST_TESTS) === 0);
  return [
    ...thinned(tests.filter(({ sample }) => sample.failures > 0)),
    ...thinned(tests.filter(({ sample }) => sample.failures === 0)),
  ];
}

/** Null where no test has a place on the scale. */
export function stressLives(
  { carriage, model }: FitAnalysis,
  view: StressView,
  scale: StressScale,
): StressLives | null {
  const { column, relation, service } = view;
  const models = new Map<number, Lives | null>();
  function modelAt(place: number): Lives | null {
    if (!models.has(place)) models.set(place, carriage!.modelAt({ [column]: scale.levelAt(place) }));
    return models.get(place)!;
  }
  const inMission = logSizeOf(model);
  const logRatioAt = (place: number) => logSizeOf(modelAt(place)!) - inMission;

  const tests = testsToDraw(carriage!).flatMap(({ levels, sample, acceleration }) => {
    const place = scale.placeOf(valueIn(levels, column)!);
    if (!Number.isFinite(place) || acceleration === 0 || modelAt(place) === null) return [];
    return [{ place, sample, factor: acceleration * Math.exp(logRatioAt(place)) }];
  });
  const servicePlaces = service.map((level) => scale.placeOf(level)).filter(Number.isFinite);
  if (tests.length === 0 || servicePlaces.length === 0) return null;
  // Levels near 0 use up nothing, and on a log scale would squeeze the others.
  const leftmost = relation === 'power' ? rangeOf(servicePlaces)[1] - Math.LN10 : -Infinity;
  const served = servicePlaces.map((place) => Math.max(leftmost, place));
  const failing = tests.filter(({ sample }) => sample.failures > 0);
  const tested = rangeOf((failing.length > 0 ? failing : tests).map(({ place }) => place));
  const known = [...tests.map(({ place }) => place), ...served];

  function equivalentPlace(): number | undefined {
    if (service.length === 1) return served[0];
    const [low, high] = rangeOf(known);
    if (relation === 'factor' || low === high) return undefined;
    const share = logRatioAt(low) / (logRatioAt(low) - logRatioAt(high));
    // Time at rest can put it below every level of the mission, though not far.
    return Math.abs(share) < 3 ? low + share * (high - low) : undefined;
  }
  const equivalent = equivalentPlace();
  const places =
    relation === 'factor'
      ? [...new Set(known)].slice(0, MOST_NAMES)
      : [...evenly(rangeOf([...known, equivalent ?? known[0]!]), 10), ...tested];
  const rows = [...new Set(places)]
    .sort((a, b) => a - b)
    .flatMap((place) => {
      const held = modelAt(place);
      const median = Math.exp(held?.logLife(50).estimate ?? NaN);
      return held === null ? [] : [{ place, b10: held.bLife(10), b50: Number.isFinite(median) ? median : null }];
    });
  return { tests, rows, tested, inService: rangeOf(served), equivalent };
}
